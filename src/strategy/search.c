#include "strategy/search.h"

#include "strategy/costs.h"

#include <inttypes.h>

void eon_search_start(eon_search *search, const eon_context *context) {
    const eon_graph *graph = context->network->graph;
    *search = (eon_search){
        .context = *context,
        .arc_costs = context->arc_costs,
        .fibres = EON_NEW(context->arena, eon_fibre, graph->node_count),
    };
    if (context->settings->cost == EON_COST_LBR) {
        search->load_costs = eon_load_costs(context->network->grid.slots, context->arena);
        search->varying_costs = EON_NEW(context->arena, eon_cost, 2 * graph->link_count);
        search->arc_costs = search->varying_costs;
    }
}

void eon_search_update_costs(eon_search *search) {
    const eon_network network = *search->context.network;
    const int *free_counts = search->context.spectrum->free_counts;
    const eon_cost *load_costs = search->load_costs;
    eon_cost *costs = search->varying_costs;
    const int arc_count = load_costs ? 2 * network.graph->link_count : 0;
    for (int id = 0; id < arc_count; id++) {
        costs[id] = load_costs[free_counts[eon_arc_fibre(&network, id)]];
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

bool eon_search_route(eon_search *search, int label, const eon_rate *rate, eon_route *route) {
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
    route->path = (eon_path){first, (int)(end - first)};
    route->path_is_lasting = false;
    route->slots = eon_rate_slots(rate, stretch);
    if (route->slots == 0) {
        return false;
    }
    eon_spectrum_starts(spectrum, route->path, route->slots, route->starts);
    return eon_slots_any(route->starts, eon_spectrum_chunks(spectrum));
}

eon_outcome eon_search_abort(const eon_search *search, const eon_request *request) {
    const eon_context *context = &search->context;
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
    return EON_ABORTED;
}
