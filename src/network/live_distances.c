#include "network/live_distances.h"

#include <stdlib.h>

enum {
    MOST_NODES_SWEPT = 300,
    USES_PER_ORDER = 256,
};

typedef struct {
    uint16_t near; /* to the target */
    uint16_t far;
    uint16_t inward; /* arc ids */
    uint16_t outward;
} oriented_link;

struct eon_live_distances {
    eon_distances dijkstra;
    eon_cost *row;
    oriented_link *orders; /* [target][link], by the cost of the near end; NULL if too large */
    int *uses_left;        /* by target */
};

eon_live_distances *eon_live_distances_create(const eon_graph *graph, const eon_cost *arc_costs,
                                              eon_arena *arena) {
    eon_live_distances *self = EON_NEW(arena, eon_live_distances, 1);
    if (self) {
        self->dijkstra = eon_distances_create(graph, arc_costs, arena);
        self->row = EON_NEW(arena, eon_cost, graph->node_count);
        self->uses_left = EON_NEW(arena, int, graph->node_count);
        if (graph->node_count <= MOST_NODES_SWEPT) {
            self->orders = EON_NEW(arena, oriented_link, graph->node_count * graph->link_count);
        }
    }
    return self;
}

static int compare_links(const void *a, const void *b, void *row) {
    const eon_cost x = ((const eon_cost *)row)[((const oriented_link *)a)->near];
    const eon_cost y = ((const eon_cost *)row)[((const oriented_link *)b)->near];
    return (x > y) - (x < y);
}

static void order_links(const eon_graph *graph, eon_cost *row, oriented_link *order) {
    for (int i = 0; i < graph->link_count; i++) {
        const int *ends = graph->links[i].ends;
        const int near = row[ends[1]] < row[ends[0]];
        order[i] = (oriented_link){(uint16_t)ends[near], (uint16_t)ends[1 - near],
                                   (uint16_t)(2 * i + 1 - near), (uint16_t)(2 * i + near)};
    }
    qsort_r(order, (size_t)graph->link_count, sizeof *order, compare_links, row);
}

static void sweep(const oriented_link *order, const oriented_link *end, const eon_cost *costs,
                  eon_cost *restrict row) {
    for (bool improved = true; improved;) {
        for (const oriented_link *link = order; link < end; link++) {
            const eon_cost via = row[link->near] + costs[link->inward];
            row[link->far] = EON_MIN(row[link->far], via);
        }
        improved = false;
        for (const oriented_link *link = order; link < end; link++) {
            const eon_cost via = row[link->far] + costs[link->outward];
            if (EON_UNLIKELY(via < row[link->near])) {
                row[link->near] = via;
                improved = true;
            }
        }
    }
}

const eon_cost *eon_live_distances_to(eon_live_distances *distances, int target) {
    const eon_graph *graph = distances->dijkstra.graph;
    eon_cost *row = distances->row;
    if (!distances->orders) {
        eon_distances_compute(&distances->dijkstra, target, row);
        return row;
    }
    oriented_link *order = distances->orders + (ptrdiff_t)target * graph->link_count;
    if (distances->uses_left[target]-- == 0) {
        distances->uses_left[target] = USES_PER_ORDER;
        eon_distances_compute(&distances->dijkstra, target, row);
        order_links(graph, row, order);
        return row;
    }
    for (int node = 0; node < graph->node_count; node++) {
        row[node] = EON_NO_PATH;
    }
    row[target] = 0;
    sweep(order, order + graph->link_count, distances->dijkstra.arc_costs, row);
    return row;
}
