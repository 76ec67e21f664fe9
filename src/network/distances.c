#include "network/distances.h"

eon_distances eon_distances_create(const eon_graph *graph, const eon_cost *arc_costs,
                                   eon_arena *arena) {
    eon_distances distances = {
        .graph = graph,
        .arc_costs = arc_costs,
        .rows = EON_NEW(arena, eon_cost *, graph->node_count),
        /* A node or an arc adds at most one entry, so no push can fail later. */
        .heap = {.arena = arena, .capacity = (size_t)(graph->node_count + 2 * graph->link_count)},
    };
    distances.heap.entries = EON_NEW(arena, eon_heap_entry, distances.heap.capacity);
    return distances;
}

void eon_distances_compute(eon_distances *distances, int target, eon_cost *row) {
    eon_distances_to_nearest(distances, target, NULL, row);
}

void eon_distances_to_nearest(eon_distances *distances, int target, const bool *marked,
                              eon_cost *row) {
    const eon_graph *graph = distances->graph;
    for (int node = 0; node < graph->node_count; node++) {
        row[node] = EON_NO_PATH;
        if (node == target || (marked && marked[node])) {
            row[node] = 0;
            eon_heap_push(&distances->heap, 0, node);
        }
    }
    while (distances->heap.count > 0) {
        const eon_heap_entry nearest = eon_heap_pop(&distances->heap);
        const int node = nearest.item;
        if (nearest.key > row[node]) {
            continue;
        }
        for (const eon_arc *arc = graph->arcs[node]; arc < graph->arcs[node + 1]; arc++) {
            const eon_cost cost = nearest.key + distances->arc_costs[arc->id ^ 1];
            if (cost < row[arc->head]) {
                row[arc->head] = cost;
                eon_heap_push(&distances->heap, cost, arc->head);
            }
        }
    }
}

const eon_cost *eon_distances_to(eon_distances *distances, int target) {
    if (!distances->rows[target]) {
        eon_cost *row = EON_NEW(distances->heap.arena, eon_cost, distances->graph->node_count);
        if (row) {
            eon_distances_compute(distances, target, row);
        }
        distances->rows[target] = row;
    }
    return distances->rows[target];
}

const eon_arc *eon_distances_next_arc(const eon_distances *distances, const eon_cost *row,
                                      int node) {
    const eon_graph *graph = distances->graph;
    for (const eon_arc *arc = graph->arcs[node]; arc < graph->arcs[node + 1]; arc++) {
        if (distances->arc_costs[arc->id] + row[arc->head] == row[node]) {
            return arc;
        }
    }
    return NULL;
}

eon_cost *eon_length_costs(const eon_graph *graph, eon_arena *arena) {
    eon_cost *costs = EON_NEW(arena, eon_cost, 2 * graph->link_count);
    for (int id = 0; costs && id < 2 * graph->link_count; id++) {
        costs[id] = (eon_cost)graph->links[id / 2].length;
    }
    return costs;
}

eon_cost *eon_positive_length_costs(const eon_graph *graph, eon_arena *arena) {
    eon_cost *costs = eon_length_costs(graph, arena);
    for (int id = 0; costs && id < 2 * graph->link_count; id++) {
        costs[id] += costs[id] == 0;
    }
    return costs;
}
