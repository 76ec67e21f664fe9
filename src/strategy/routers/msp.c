/* Modified shortest path (Wan, Hua and Zheng, 2012, as Wang et al. use it): Dijkstra's algorithm,
 * relaxing a link only if spectrum and reach still allow it. A node keeps only its best path, which
 * may not be the one that can go on, so a feasible path can be missed. O(links log nodes). */
#include "base/heap.h"
#include "strategy/search/search.h"

typedef struct {
    int label; /* its best path so far, or -1 */
    bool settled;
    eon_length stretch;
} node_state;

typedef struct {
    eon_search search;
    eon_heap queue; /* labels by cost */
    int label_count;
    node_state *nodes;
    eon_chunk *common; /* by node: the slots free along its best path */
} msp;

static void *start(const eonsim_context *context) {
    const eon_graph *graph = context->network->graph;
    msp *self = EON_NEW(context->arena, msp, 1);
    if (self) {
        eon_search_start(&self->search, context);
        /* An arc is relaxed at most once, so the search needs no budget. */
        self->search.labels = EON_NEW(context->arena, eon_label, 2 * graph->link_count + 1);
        self->queue.arena = context->arena;
        self->nodes = EON_NEW(context->arena, node_state, graph->node_count);
        self->common = EON_NEW(context->arena, eon_chunk,
                               graph->node_count * eon_spectrum_chunks(context->spectrum));
    }
    return self;
}

EON_INLINE void relax(msp *self, int node, const eon_arc *arc, const eon_rate *rate,
                      bool heed_spectrum) {
    eon_search *search = &self->search;
    const eon_spectrum *spectrum = search->context.spectrum;
    const int chunks = eon_spectrum_chunks(spectrum);
    const node_state *from = &self->nodes[node];
    node_state *to = &self->nodes[arc->head];
    if (to->settled) {
        return;
    }
    const int label = self->label_count;
    search->labels[label] =
        eon_search_extend(search, &search->labels[from->label], from->label, arc);
    const eon_length stretch =
        EON_MAX(from->stretch, search->labels[from->label].travelled + arc->length);
    const int slots = eon_rate_slots(rate, stretch);
    if (slots == 0 || (to->label >= 0 && !eon_search_precedes(search, label, to->label))) {
        return;
    }
    if (heed_spectrum) {
        eon_chunk common[EON_MAX_CHUNKS];
        eon_chunk starts[EON_MAX_CHUNKS];
        eon_slots_and(common, self->common + (ptrdiff_t)node * chunks,
                      eon_spectrum_row(spectrum, search->labels[label].fibre), chunks);
        if (!eon_slots_starts(starts, common, slots, chunks)) {
            return;
        }
        eon_slots_copy(self->common + (ptrdiff_t)arc->head * chunks, common, chunks);
    }
    *to = (node_state){.label = self->label_count++, .stretch = stretch};
    eon_heap_push(&self->queue, search->labels[label].cost, label);
}

/* The label that reaches the target, or -1. */
EON_INLINE int run_dijkstra(msp *self, const eonsim_request *request, const eon_rate *rate,
                            bool heed_spectrum) {
    const eon_graph *graph = self->search.context.network->graph;
    const int chunks = eon_spectrum_chunks(self->search.context.spectrum);
    for (int node = 0; node < graph->node_count; node++) {
        self->nodes[node] = (node_state){.label = -1};
    }
    self->search.labels[0] = (eon_label){.parent = -1, .node = request->source};
    self->label_count = 1;
    self->nodes[request->source].label = 0;
    eon_slots_fill(self->common + (ptrdiff_t)request->source * chunks, chunks);
    self->queue.count = 0;
    eon_heap_push(&self->queue, 0, 0);
    while (self->queue.count > 0) {
        const int label = eon_heap_pop(&self->queue).item;
        const int node = self->search.labels[label].node;
        if (self->nodes[node].label != label) {
            continue;
        }
        if (node == request->target) {
            return label;
        }
        self->nodes[node].settled = true;
        for (const eon_arc *arc = graph->arcs[node]; arc < graph->arcs[node + 1]; arc++) {
            relax(self, node, arc, rate, heed_spectrum);
        }
    }
    return -1;
}

static eonsim_outcome find_route(void *state, const eonsim_request *request, eonsim_route *route) {
    msp *self = state;
    const eon_rate *rate = &self->search.context.network->transmission.rates[request->rate];
    const int label = run_dijkstra(self, request, rate, true);
    if (label >= 0 && eon_search_route(&self->search, label, rate, route)) {
        return EONSIM_ACCEPTED;
    }
    /* Reach is the cause if the search would fail even with every slot free. */
    return run_dijkstra(self, request, rate, false) >= 0 ? EONSIM_BLOCKED_SPECTRUM
                                                         : EONSIM_BLOCKED_REACH;
}

const eon_algorithm EON_KERNEL(eon_msp) = {
    .name = "msp",
    .summary = "Dijkstra over the links that spectrum and reach allow; may miss a path",
    .calls = {.start = start, .route = find_route, .changed = eon_search_changed},
    .layered = EON_SEARCH_EACH_VIEW,
    .uses_costs = true,
    .typical_ns = 650,
};
