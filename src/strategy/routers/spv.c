/* Spectrum-constrained path vector search (Wan, Hua and Zheng, 2012, as Wang et al. use it): every
 * feasible simple path from the source is extended, breadth first, and the best that ends at the
 * target is taken. Exact, exponential, and meant as the slow baseline. */
#include "strategy/search/search.h"

typedef struct {
    eon_search search;
    eon_length *stretches; /* by label */
    size_t stretch_capacity;
    bool *on_path; /* by node */
} spv;

static void *start(const eonsim_context *context) {
    spv *self = EON_NEW(context->arena, spv, 1);
    if (self) {
        eon_search_start(&self->search, context);
        self->on_path = EON_NEW(context->arena, bool, context->network->graph->node_count);
    }
    return self;
}

static bool reserve(spv *self, int count) {
    return eon_search_reserve(&self->search, count) &&
           EON_RESERVE(self->search.context.arena, self->stretches, self->stretch_capacity, count);
}

/* Adds a label's feasible extensions after the first `count` labels, and returns the new count.
 * Labels hold no slots, so that a search that passes its budget has not filled the memory. */
static int expand(spv *self, int label, const eon_rate *rate, int count) {
    eon_search *search = &self->search;
    const eon_graph *graph = search->context.network->graph;
    const eon_spectrum *spectrum = search->context.spectrum;
    const int chunks = eon_spectrum_chunks(spectrum);
    eon_label *labels = search->labels;

    eon_chunk common[EON_MAX_CHUNKS];
    eon_slots_fill(common, chunks);
    for (int at = label; labels[at].parent >= 0; at = labels[at].parent) {
        eon_slots_and(common, common, eon_spectrum_row(spectrum, labels[at].fibre), chunks);
        self->on_path[labels[labels[at].parent].node] = true;
    }
    const int node = labels[label].node;
    for (const eon_arc *arc = graph->arcs[node]; arc < graph->arcs[node + 1]; arc++) {
        const eon_length stretch =
            EON_MAX(self->stretches[label], labels[label].travelled + arc->length);
        const int slots = eon_rate_slots(rate, stretch);
        if (self->on_path[arc->head] || slots == 0) {
            continue;
        }
        labels[count] = eon_search_extend(search, &labels[label], label, arc);
        self->stretches[count] = stretch;
        eon_chunk starts[EON_MAX_CHUNKS];
        eon_slots_and(starts, common, eon_spectrum_row(spectrum, labels[count].fibre), chunks);
        count += eon_slots_starts(starts, starts, slots, chunks);
    }
    for (int at = label; at >= 0; at = labels[at].parent) {
        self->on_path[labels[at].node] = false;
    }
    return count;
}

static eonsim_outcome find_route(void *state, const eonsim_request *request, eonsim_route *route) {
    spv *self = state;
    eon_search *search = &self->search;
    const eon_network *network = search->context.network;
    const eon_rate *rate = &network->transmission.rates[request->rate];
    if (!reserve(self, 1)) {
        return eon_search_abort(search, request);
    }
    search->labels[0] = (eon_label){.parent = -1, .node = request->source};
    self->stretches[0] = 0;
    int best = -1;
    for (int label = 0, count = 1; label < count; label++) {
        const int node = search->labels[label].node;
        if (node == request->target) {
            best = best < 0 || eon_search_precedes(search, label, best) ? label : best;
        } else if (reserve(self, count + eon_graph_degree(network->graph, node))) {
            count = expand(self, label, rate, count);
        } else {
            return eon_search_abort(search, request);
        }
    }
    return best >= 0 && eon_search_route(search, best, rate, route) ? EONSIM_ACCEPTED
                                                                    : EONSIM_BLOCKED_SPECTRUM;
}

const eon_algorithm EON_KERNEL(eon_spv) = {
    .name = "spv",
    .summary = "the same path as sfps, by exhaustive search: the slow baseline",
    .calls = {.start = start, .route = find_route, .changed = eon_search_changed},
    .layered = EON_SEARCH_EACH_VIEW,
    .uses_costs = true,
    .uses_budget = true,
    .typical_ns = 400000,
};
