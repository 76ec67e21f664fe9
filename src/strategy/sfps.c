/* Sorted feasible paths searching (Wang et al., Algorithm 1): A* over the feasible partial paths.
 * It finds the best feasible path, and blocks only if there is none.
 *
 * As printed it is exponential. Here a label leaving the queue gives up the start slots already
 * settled at its node by labels that have travelled no further since regeneration, which leaves
 * at most (slots x distinct distances) labels a node. The best walk may then visit a node twice,
 * on a detour to a regenerator; that node is allowed one visit and the search is repeated. */
#include "strategy/search.h"

enum {
    NO_LABEL = -1,
    OVER_BUDGET = -2,
};

typedef struct {
    eon_cost estimate;
    int label;
} queued;

/* What a label has settled at its node. Its starts follow in the pool. */
typedef struct {
    eon_length travelled;
    uint64_t visited; /* the bits of the visit-once nodes on its path */
    int next;         /* at the same node */
} settlement;

typedef struct {
    eon_search search;
    eon_distances costs_to;
    eon_distances lengths_to;
    eon_length *to_regenerator; /* by node */
    eon_cost *varying_bounds;

    /* One request. */
    const eon_request *request;
    const eon_cost *bounds;  /* by node: on the cost to the target */
    const eon_cost *lengths; /* by node: to the target */
    uint64_t *once_bit;      /* by node: 0 unless it may be visited only once */
    uint64_t *seen_in;       /* by node: the last scan that met it */
    uint64_t scan;

    /* One search. */
    int label_count;
    queued *queue;
    size_t queue_count, queue_capacity;
    int *settled;            /* by node: its latest settlement, or NO_LABEL */
    settlement *settlements; /* by label */
    size_t settlement_capacity;
    eon_chunk *starts; /* by label */
    size_t starts_capacity;
} sfps;

static void find_regenerators(sfps *self, const eon_network *network) {
    const eon_graph *graph = network->graph;
    for (int node = 0; node < graph->node_count; node++) {
        self->to_regenerator[node] = network->regenerates[node] ? 0 : EON_UNLIMITED;
    }
    for (bool changed = true; changed;) {
        changed = false;
        for (int id = 0; id < 2 * graph->link_count; id++) {
            const eon_link *link = &graph->links[id / 2];
            const eon_length via = link->length + self->to_regenerator[link->ends[1 - id % 2]];
            if (via < self->to_regenerator[link->ends[id % 2]]) {
                self->to_regenerator[link->ends[id % 2]] = via;
                changed = true;
            }
        }
    }
}

static void *start(const eon_context *context) {
    const eon_graph *graph = context->network->graph;
    eon_arena *arena = context->arena;
    sfps *self = EON_NEW(arena, sfps, 1);
    if (!self) {
        return NULL;
    }
    eon_search_start(&self->search, context);
    self->costs_to = eon_distances_create(graph, self->search.arc_costs, arena);
    self->lengths_to = eon_distances_create(graph, eon_length_costs(graph, arena), arena);
    self->to_regenerator = EON_NEW(arena, eon_length, graph->node_count);
    self->varying_bounds = EON_NEW(arena, eon_cost, graph->node_count);
    self->once_bit = EON_NEW(arena, uint64_t, graph->node_count);
    self->seen_in = EON_NEW(arena, uint64_t, graph->node_count);
    self->settled = EON_NEW(arena, int, graph->node_count);
    if (!arena->failed) {
        find_regenerators(self, context->network);
    }
    return self;
}

EON_INLINE bool goes_first(const sfps *self, queued a, queued b) {
    if (a.estimate != b.estimate) {
        return a.estimate < b.estimate;
    }
    const eon_label *labels = self->search.labels;
    if (labels[a.label].length != labels[b.label].length) {
        return labels[a.label].length < labels[b.label].length;
    }
    return eon_search_nodes_precede(&self->search, a.label, b.label);
}

EON_INLINE void push(sfps *self, queued entry) {
    size_t hole = self->queue_count++;
    for (; hole > 0 && goes_first(self, entry, self->queue[(hole - 1) / 2]);
         hole = (hole - 1) / 2) {
        self->queue[hole] = self->queue[(hole - 1) / 2];
    }
    self->queue[hole] = entry;
}

EON_INLINE int pop(sfps *self) {
    queued *queue = self->queue;
    const int label = queue[0].label;
    const size_t count = --self->queue_count;
    const queued last = queue[count];
    size_t hole = 0;
    for (size_t child = 1; child < count; child = 2 * hole + 1) {
        child += child + 1 < count && goes_first(self, queue[child + 1], queue[child]);
        if (!goes_first(self, queue[child], last)) {
            break;
        }
        queue[hole] = queue[child];
        hole = child;
    }
    queue[hole] = last;
    return label;
}

EON_INLINE bool reserve(sfps *self, int count) {
    eon_arena *arena = self->search.context.arena;
    const int chunks = eon_spectrum_chunks(self->search.context.spectrum);
    return eon_search_reserve(&self->search, count) &&
           EON_RESERVE(arena, self->queue, self->queue_capacity, count) &&
           EON_RESERVE(arena, self->settlements, self->settlement_capacity, count) &&
           EON_RESERVE(arena, self->starts, self->starts_capacity, (size_t)count * (size_t)chunks);
}

EON_INLINE bool settle(sfps *self, int index, eon_mode mode) {
    const eon_spectrum *spectrum = self->search.context.spectrum;
    const int chunks = eon_spectrum_chunks(spectrum);
    const eon_label *label = &self->search.labels[index];
    const settlement own = {mode.reach == EON_UNLIMITED ? 0 : label->travelled,
                            self->settlements[label->parent].visited | self->once_bit[label->node],
                            self->settled[label->node]};
    eon_chunk starts[EON_MAX_CHUNKS];
    eon_slots_starts(starts, eon_spectrum_row(spectrum, label->fibre), mode.slots, chunks);
    eon_slots_and(starts, starts, self->starts + (ptrdiff_t)label->parent * chunks, chunks);
    for (int i = own.next; i >= 0; i = self->settlements[i].next) {
        const settlement *earlier = &self->settlements[i];
        if (earlier->travelled <= own.travelled && (earlier->visited & ~own.visited) == 0) {
            eon_slots_minus(starts, starts, self->starts + (ptrdiff_t)i * chunks, chunks);
        }
    }
    if (!eon_slots_any(starts, chunks)) {
        return false;
    }
    eon_slots_copy(self->starts + (ptrdiff_t)index * chunks, starts, chunks);
    self->settlements[index] = own;
    self->settled[label->node] = index;
    return true;
}

EON_INLINE void expand(sfps *self, int index, eon_mode mode, eon_cost limit) {
    eon_search *search = &self->search;
    const eon_graph *graph = search->context.network->graph;
    const eon_label from = search->labels[index];
    const int back = from.parent >= 0 && from.travelled > 0 ? search->labels[from.parent].node : -1;
    for (const eon_arc *arc = graph->arcs[from.node]; arc < graph->arcs[from.node + 1]; arc++) {
        const eon_length onward =
            EON_MIN(self->to_regenerator[arc->head], (eon_length)self->lengths[arc->head]);
        const eon_label next = eon_search_extend(search, index, arc);
        const eon_cost estimate = next.cost + self->bounds[arc->head];
        if (arc->head != back && from.travelled + arc->length + onward <= mode.reach &&
            estimate <= limit &&
            (self->settlements[index].visited & self->once_bit[arc->head]) == 0) {
            search->labels[self->label_count] = next;
            push(self, (queued){estimate, self->label_count++});
        }
    }
}

static int best_walk(sfps *self, eon_mode mode, eon_cost limit) {
    const eon_graph *graph = self->search.context.network->graph;
    const int chunks = eon_spectrum_chunks(self->search.context.spectrum);
    memset(self->settled, -1, (size_t)graph->node_count * sizeof(int));
    self->queue_count = 0;
    self->settled[self->request->source] = 0;
    memset(self->starts, 0xff, (size_t)chunks * sizeof(eon_chunk));
    for (int index = 0;;) {
        const int node = self->search.labels[index].node;
        if (node == self->request->target) {
            return index;
        }
        if (!reserve(self, self->label_count + eon_graph_degree(graph, node))) {
            return OVER_BUDGET;
        }
        expand(self, index, mode, limit);
        do {
            if (self->queue_count == 0) {
                return NO_LABEL;
            }
            index = pop(self);
        } while (!settle(self, index, mode));
    }
}

static int repeated_node(sfps *self, int index) {
    self->scan++;
    for (; index >= 0; index = self->search.labels[index].parent) {
        const int node = self->search.labels[index].node;
        if (self->seen_in[node] == self->scan) {
            return node;
        }
        self->seen_in[node] = self->scan;
    }
    return -1;
}

static int best_path(sfps *self, eon_mode mode, eon_cost limit) {
    int index = best_walk(self, mode, limit);
    uint64_t bit = 1;
    for (int node = 0; index >= 0 && (node = repeated_node(self, index)) >= 0; bit <<= 1) {
        self->once_bit[node] = bit;
        index = bit == 0 ? OVER_BUDGET : best_walk(self, mode, limit);
    }
    if (bit != 1) {
        memset(self->once_bit, 0, (size_t)self->search.context.network->graph->node_count * 8);
    }
    return index;
}

static eon_outcome find_route(void *state, const eon_request *request, eon_route *route) {
    sfps *self = state;
    eon_search *search = &self->search;
    const eon_rate *rate = &search->context.network->transmission.rates[request->rate];
    self->request = request;
    self->lengths = eon_distances_to(&self->lengths_to, request->target);
    if (search->load_costs) {
        eon_search_update_costs(search);
        eon_distances_compute(&self->costs_to, request->target, self->varying_bounds);
        self->bounds = self->varying_bounds;
    } else {
        self->bounds = eon_distances_to(&self->costs_to, request->target);
    }
    if (!self->lengths || !self->bounds || !reserve(self, 1)) {
        return eon_search_abort(search, request);
    }
    search->labels[0] = (eon_label){.parent = -1, .node = request->source};
    self->settlements[0] = (settlement){.next = NO_LABEL};
    self->label_count = 1;

    int best = best_path(self, (eon_mode){rate->modes[0].slots, eon_rate_reach(rate)}, EON_NO_PATH);
    if (best >= 0 && !eon_search_route(search, best, rate, route)) {
        best = NO_LABEL;
        for (int mode = rate->mode_count - 1; mode >= 0 && best != OVER_BUDGET; mode--) {
            const int found = best_path(self, rate->modes[mode],
                                        best >= 0 ? search->labels[best].cost : EON_NO_PATH);
            if (found != NO_LABEL &&
                (best < 0 || found < 0 || eon_search_precedes(search, found, best))) {
                best = found;
            }
        }
        if (best >= 0) {
            eon_search_route(search, best, rate, route);
        }
    }
    if (best == OVER_BUDGET) {
        return eon_search_abort(search, request);
    }
    return best >= 0 ? EON_ACCEPTED : EON_BLOCKED_SPECTRUM;
}

const eon_router EON_KERNEL(eon_sfps) = {
    .name = "sfps",
    .summary = "the feasible path of least cost; blocks only if there is none",
    .uses_costs = true,
    .start = start,
    .route = find_route,
};
