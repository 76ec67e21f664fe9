#include "plan/route_model.h"

int eon_model_flow(eon_model *model, const eon_graph *graph, int source, const char *name,
                   int *first_node) {
    const int first_arc = model->variable_count;
    *first_node = model->constraint_count;
    for (int node = 0; node < graph->node_count; node++) {
        eon_model_add_row(model, node == source ? EON_AT_MOST : EON_EQUAL, 0, "%s_node%d", name,
                          node);
    }
    for (int arc = 0; arc < 2 * graph->link_count; arc++) {
        const int tail = graph->links[arc / 2].ends[arc % 2];
        const int head = graph->links[arc / 2].ends[1 - arc % 2];
        const int variable =
            eon_model_integer(model, 0, head != source, "%s_arc%d_%d", name, tail, head);
        eon_model_add(model, *first_node + head, variable, 1);
        eon_model_add(model, *first_node + tail, variable, -1);
    }
    return first_arc;
}

void eon_model_add_use(eon_model *model, int constraint, const eon_network *network, int first_arc,
                       int fibre, double coefficient) {
    for (int way = 0; way <= network->shared_spectrum; way++) {
        eon_model_add(model, constraint, first_arc + (fibre << network->shared_spectrum) + way,
                      coefficient);
    }
}

eonsim_path eon_take_path(const eon_network *network, double *flow, int source, int target,
                          eon_arena *arena) {
    const eon_graph *graph = network->graph;
    const eon_arc *onward[EON_MAX_NODES] = {NULL}; /* by node, backward: from its successor */
    int successors[EON_MAX_NODES];
    /* Back from the target. Only a node's first visit is kept, which drops any loop. */
    for (int node = target; node != source;) {
        const eon_arc *arc = graph->arcs[node];
        while (arc < graph->arcs[node + 1] && flow[arc->id ^ 1] < 0.5) {
            arc++;
        }
        if (arc == graph->arcs[node + 1]) {
            return (eonsim_path){0};
        }
        flow[arc->id ^ 1] = 0;
        if (!onward[arc->head]) {
            onward[arc->head] = arc;
            successors[arc->head] = node;
        }
        node = arc->head;
    }
    eon_fibre *fibres = EON_NEW(arena, eon_fibre, graph->node_count);
    eonsim_path path = {fibres, 0};
    for (int node = source; fibres && node != target; node = successors[node]) {
        fibres[path.hops++] = eon_arc_fibre(network, onward[node]->id ^ 1);
    }
    return path;
}

void eon_model_keep_apart(eon_model *model, const eon_problem *problem,
                          const eon_lightpath_variables *lightpaths, int a, int b, int horizon) {
    const eon_network *network = problem->network;
    const bool counts_links = problem->guard_slots == EON_SHARED_LINKS;
    const int guard = counts_links ? 0 : problem->guard_slots;
    const int room = horizon + (counts_links ? network->graph->node_count : guard);
    const int pair[2] = {a, b};
    int below[2];
    int apart[2];
    for (int i = 0; i < 2; i++) {
        below[i] = eon_model_integer(model, 0, 1, "below_%d_%d", pair[i], pair[1 - i]);
        apart[i] = eon_model_add_row(model, EON_AT_MOST, room - guard, "apart_%d_%d", pair[i],
                                     pair[1 - i]);
        eon_model_add(model, apart[i], lightpaths[pair[i]].first_slot, 1);
        eon_model_add(model, apart[i], lightpaths[pair[i]].slots, 1);
        eon_model_add(model, apart[i], lightpaths[pair[1 - i]].first_slot, -1);
        eon_model_add(model, apart[i], below[i], room);
    }
    for (int fibre = 0; fibre < eon_fibre_count(network); fibre++) {
        const int ordered =
            eon_model_add_row(model, EON_AT_MOST, 1, "ordered_%d_%d_%d", a, b, fibre);
        for (int i = 0; i < 2; i++) {
            eon_model_add_use(model, ordered, network, lightpaths[pair[i]].first_arc, fibre, 1);
            eon_model_add(model, ordered, below[i], -1);
        }
        if (counts_links) {
            const int shared = eon_model_real(model, 0, 1, "shared_%d_%d_%d", a, b, fibre);
            const int counted =
                eon_model_add_row(model, EON_AT_MOST, 1, "counted_%d_%d_%d", a, b, fibre);
            eon_model_add(model, counted, shared, -1);
            for (int i = 0; i < 2; i++) {
                eon_model_add_use(model, counted, network, lightpaths[pair[i]].first_arc, fibre, 1);
                eon_model_add(model, apart[i], shared, 1);
            }
        }
    }
}
