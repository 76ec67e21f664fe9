#include "strategy/search/search.h"

#include "strategy/search/costs.h"

#include <inttypes.h>

static void set_load_cost(eon_search *search, int fibre) {
    const int shared = search->fibre_shift;
    const eon_cost cost = search->load_costs[search->free_slots[fibre]];
    search->varying_costs[fibre << shared] = search->varying_costs[fibre << shared | shared] = cost;
}

static void start_load_costs(eon_search *search) {
    const eon_network *network = search->context.network;
    eon_arena *arena = search->context.arena;
    search->free_slots = EON_NEW(arena, int, eon_spare_fibre(network) + 1);
    int most = 0;
    for (int fibre = 0; fibre < eon_fibre_count(network); fibre++) {
        most = EON_MAX(most, eon_fibre_slots(network, fibre));
    }
    search->load_costs = eon_load_costs(most, arena);
    search->varying_costs = EON_NEW(arena, eon_cost, 2 * (eon_spare_fibre(network) + 1));
    search->arc_costs = search->varying_costs;
    for (int fibre = 0; !arena->failed && fibre < eon_fibre_count(network); fibre++) {
        search->free_slots[fibre] = eon_fibre_slots(network, fibre);
        set_load_cost(search, fibre);
    }
}

void eon_search_start(eon_search *search, const eonsim_context *context) {
    const int node_count = context->network->graph->node_count;
    *search = (eon_search){
        .context = *context,
        .arcs = context->network->graph->arcs,
        .regenerates = context->network->regenerates,
        .fibre_shift = context->network->shared_spectrum,
        .arc_costs = context->precomputed.arc_costs,
        .fibres = EON_NEW(context->arena, eon_fibre, node_count + EON_HOP_GROUP),
    };
    /* A path is written backward from here, so it always ends at this padding. */
    for (int i = 0; search->fibres && i < EON_HOP_GROUP; i++) {
        search->fibres[node_count + i] = eon_spare_fibre(context->network);
    }
    if (context->settings->cost == EON_COST_LBR) {
        start_load_costs(search);
    }
}

void eon_search_changed(void *state, eonsim_path path, int first_slot, int slots_freed) {
    (void)first_slot;
    eon_search *search = state;
    for (int group = 0; search->free_slots && group < path.hops; group += EON_HOP_GROUP) {
        for (int hop = group; hop < group + EON_HOP_GROUP; hop++) {
            /* The spare fibre stays at no free slots. */
            search->free_slots[path.fibres[hop]] += slots_freed * (hop < path.hops);
            set_load_cost(search, path.fibres[hop]);
        }
    }
}

static int depth_of(const eon_label *labels, int label) {
    int depth = 0;
    for (; labels[label].parent >= 0; label = labels[label].parent) {
        depth++;
    }
    return depth;
}

bool eon_search_nodes_precede(const eon_search *search, int a, int b) {
    const eon_label *labels = search->labels;
    int excess = depth_of(labels, a) - depth_of(labels, b);
    for (; excess > 0; excess--) {
        a = labels[a].parent;
    }
    for (; excess < 0; excess++) {
        b = labels[b].parent;
    }
    /* The difference nearest the source decides. */
    bool precedes = false;
    for (; a != b; a = labels[a].parent, b = labels[b].parent) {
        precedes = labels[a].node == labels[b].node ? precedes : labels[a].node < labels[b].node;
    }
    return precedes;
}

bool eon_search_route(eon_search *search, int label, const eon_rate *rate, eonsim_route *route) {
    const eon_spectrum *spectrum = search->context.spectrum;
    eon_fibre *const end = search->fibres + search->context.network->graph->node_count;
    eon_fibre *first = end;
    eon_length stretch = 0;
    for (const eon_label *at = &search->labels[label]; at->parent >= 0;) {
        const eon_label *parent = &search->labels[at->parent];
        stretch = EON_MAX(stretch, parent->travelled + at->length - parent->length);
        *--first = at->fibre;
        at = parent;
    }
    route->path = (eonsim_path){first, (int)(end - first)};
    route->slots = eon_rate_slots(rate, stretch);
    return route->slots > 0 &&
           eon_spectrum_starts(spectrum, route->path, route->slots, eon_route_starts(route));
}

eonsim_outcome eon_search_abort(const eon_search *search, const eonsim_request *request) {
    const eonsim_context *context = &search->context;
    const char **names = context->network->graph->names;
    if (context->arena->failed) {
        (void)eon_out_of_memory(context->error);
    } else {
        (void)eon_fail(context->error,
                       "the search from %s to %s passed its budget of %" PRId64
                       " partial paths; raise search_budget, or choose a router that searches "
                       "less: sfps finds the same paths as spv",
                       names[request->source], names[request->target],
                       context->settings->search_budget);
    }
    return EONSIM_ABORTED;
}
