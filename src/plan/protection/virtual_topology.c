#include "plan/protection/virtual_topology.h"

#include "plan/cheapest_paths.h"
#include "plan/protection/circuit.h"

#include <math.h>
#include <string.h>

enum {
    STEPS_FOR_A_LINK = 500
};

typedef struct {
    const eon_protecting *task;
    const eon_network *network;
    eon_random *random;
    eon_circuit circuit;
    eon_cheapest_paths cheapest;
} annealer;

eon_plan eon_one_on_every_fibre(const eon_network *network, eon_arena *arena) {
    const int arcs = 2 * network->graph->link_count;
    eon_plan plan = {.lightpaths = EON_NEW(arena, eon_lightpath, arcs)};
    eon_fibre *fibres = EON_NEW(arena, eon_fibre, arcs);
    for (; !arena->failed && plan.count < arcs; plan.count++) {
        const int arc = plan.count;
        const int *ends = network->graph->links[arc / 2].ends;
        fibres[arc] = eon_arc_fibre(network, arc);
        plan.lightpaths[arc] =
            (eon_lightpath){ends[arc % 2], ends[1 - arc % 2], .path = {&fibres[arc], 1}};
    }
    return plan;
}

static eonsim_path path_of(const eon_virtual_link *link) {
    return (eonsim_path){link->fibres, link->hops};
}

/* Short, with some chance in it, and clear of other lightpaths if it can be; failing that, the
 * shortest. Returns whether it is within reach. */
static bool route(annealer *self, const eon_virtual_graph *graph, eon_virtual_link *link) {
    const eon_graph *physical = self->network->graph;
    link->hops = 0;
    eon_count_sharing(&self->circuit, graph);
    for (int tries = 0; tries < 2; tries++) {
        for (int i = 0; i < physical->link_count; i++) {
            const int factor = tries > 0 ? 1
                                         : (2 + eon_random_index(self->random, 6)) *
                                               (1 + 4 * self->circuit.sharing[i]);
            self->cheapest.arc_costs[2 * i] = self->cheapest.arc_costs[2 * i + 1] =
                (eon_cost)EON_MAX(physical->links[i].length, 1) * (eon_cost)factor;
        }
        eon_cheapest_paths_find(&self->cheapest, link->ends[1]);
        link->hops = eon_cheapest_path_from(&self->cheapest, link->ends[0], link->fibres).hops;
        link->slot_gbps =
            eon_slot_gbps(self->task, &(eon_lightpath){link->ends[0], .path = path_of(link)});
        if (link->slot_gbps > 0) {
            break;
        }
    }
    return link->hops > 0 && link->slot_gbps > 0;
}

static bool touches(const eon_virtual_link *link, int node) {
    return link->ends[0] == node || link->ends[1] == node;
}

static void drop(eon_virtual_graph *graph, int link) {
    graph->links[link] = graph->links[--graph->count];
}

/* Drops one of a node's links if it has no room for another. Returns that link's far end, or -1. */
static int make_room(const annealer *self, eon_virtual_graph *graph, int node) {
    int degree = 0;
    int chosen = 0;
    for (int i = 0; i < graph->count; i++) {
        if (touches(&graph->links[i], node) && eon_random_index(self->random, ++degree) == 0) {
            chosen = i;
        }
    }
    if (degree < self->task->protection->virtual_degree) {
        return -1;
    }
    const int far_end = graph->links[chosen].ends[0] + graph->links[chosen].ends[1] - node;
    drop(graph, chosen);
    return far_end;
}

/* Links two nodes, or routes their link anew. Sets those that lose a link by it. */
static void join(annealer *self, eon_virtual_graph *graph, const int ends[2], int bereft[2]) {
    for (int i = 0; i < graph->count; i++) {
        if (touches(&graph->links[i], ends[0]) && touches(&graph->links[i], ends[1])) {
            drop(graph, i);
        }
    }
    bereft[0] = make_room(self, graph, ends[0]);
    bereft[1] = make_room(self, graph, ends[1]);
    eon_virtual_link *link = &graph->links[graph->count];
    link->ends[0] = ends[0];
    link->ends[1] = ends[1];
    link->is_two_way = true;
    graph->count += route(self, graph, link);
}

static int wander(const annealer *self, int node) {
    const eon_graph *graph = self->network->graph;
    do {
        node =
            graph->arcs[node][eon_random_index(self->random, eon_graph_degree(graph, node))].head;
    } while (eon_random_index(self->random, 2) == 0);
    return node;
}

static void change(annealer *self, eon_virtual_graph *graph) {
    const int any = graph->count > 0 ? eon_random_index(self->random, graph->count) : -1;
    if (self->task->protection->virtual_topology.count > 0) {
        if (!graph->links[any].has_given_route) {
            route(self, graph, &graph->links[any]);
        }
        return;
    }
    if (any >= 0 && eon_random_index(self->random, 5) == 0) {
        drop(graph, any);
    }
    int ends[2] = {eon_random_index(self->random, self->network->graph->node_count)};
    ends[1] = wander(self, ends[0]);
    /* Joining those that lost a link keeps every degree as it was. */
    for (int joins = 1 + eon_random_index(self->random, 2);
         joins > 0 && EON_MIN(ends[0], ends[1]) >= 0 && ends[0] != ends[1]; joins--) {
        join(self, graph, (const int[]){ends[0], ends[1]}, ends);
    }
}

/* Two opposite lightpaths whose routes are free take the same links. */
static void take_given(annealer *self, eon_virtual_graph *graph) {
    const eon_plan *given = &self->task->protection->virtual_topology;
    for (int i = 0; i < given->count; i++) {
        const eon_lightpath *own = &given->lightpaths[i];
        eon_virtual_link *link = graph->links;
        while (link < graph->links + graph->count &&
               (own->path.hops > 0 || link->has_given_route || link->ends[0] != own->target ||
                link->ends[1] != own->source)) {
            link++;
        }
        if (link < graph->links + graph->count) {
            link->is_two_way = true;
            continue;
        }
        *link = (eon_virtual_link){{own->source, own->target},
                                   .has_given_route = own->path.hops > 0,
                                   .hops = own->path.hops,
                                   .slot_gbps = eon_slot_gbps(self->task, own)};
        for (int hop = 0; hop < link->hops; hop++) {
            link->fibres[hop] = own->path.fibres[hop];
        }
        graph->count += link->has_given_route || route(self, graph, link);
    }
}

static eon_plan list_lightpaths(const eon_virtual_graph *graph, const eon_network *network,
                                eon_arena *arena) {
    eon_plan plan = {.lightpaths = EON_NEW(arena, eon_lightpath, 2 * graph->count)};
    for (const eon_virtual_link *link = graph->links;
         !arena->failed && link < graph->links + graph->count; link++) {
        plan.lightpaths[plan.count] =
            (eon_lightpath){link->ends[0], link->ends[1], .path = path_of(link)};
        plan.lightpaths[plan.count + 1] =
            eon_reversed(&plan.lightpaths[plan.count], network, arena);
        plan.count += 1 + link->is_two_way;
    }
    return plan;
}

static void copy_graph(eon_virtual_graph *to, const eon_virtual_graph *from) {
    to->count = from->count;
    memcpy(to->links, from->links, (size_t)from->count * sizeof *from->links);
}

eon_plan eon_anneal_topology(const eon_protecting *task, eon_random *random, eon_arena *arena) {
    const eon_network *network = task->problem->network;
    const eon_graph *physical = network->graph;
    const int given = task->protection->virtual_topology.count;
    const int room =
        given +
        physical->node_count * EON_MIN(task->protection->virtual_degree, physical->node_count) + 1;
    annealer self = {task, network, random, eon_circuit_create(task, arena),
                     eon_cheapest_paths_create(network, arena)};
    eon_virtual_graph now = {EON_NEW(arena, eon_virtual_link, room), 0};
    eon_virtual_graph tried = {EON_NEW(arena, eon_virtual_link, room), 0};
    if (arena->failed) {
        return (eon_plan){0};
    }
    take_given(&self, &now);
    for (int i = 0, bereft[2]; given == 0 && i < physical->link_count; i++) {
        join(&self, &now, physical->links[i].ends, bereft);
    }
    const int64_t started = eon_clock_ns();
    const int steps = STEPS_FOR_A_LINK * physical->link_count / (given > 0 ? 4 : 1);
    double energy = eon_circuit_energy(&self.circuit, &now);
    for (int step = 0; step < steps && !eon_is_past(task->deadline); step++) {
        /* It cools by the clock only if it would not otherwise finish. */
        const double late =
            2 * (double)(eon_clock_ns() - started) / (double)(task->deadline.end_ns - started) - 1;
        const double left = 1 - fmax((double)step / steps, late);
        copy_graph(&tried, &now);
        change(&self, &tried);
        const double next = eon_circuit_energy(&self.circuit, &tried);
        if (next - energy <=
            -0.05 * left * left * eon_logarithm(eon_random_unit(eon_random_next(random)))) {
            copy_graph(&now, &tried);
            energy = next;
        }
    }
    return list_lightpaths(&now, network, arena);
}
