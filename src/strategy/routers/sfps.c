/* Sorted feasible paths searching (Wang et al., Algorithm 1): A* over the feasible partial paths.
 * It finds the best feasible path, and blocks only if there is none.
 *
 * As printed it is exponential. Here a label leaving the queue gives up the start slots already
 * settled at its node by labels that have travelled no further since regeneration. The best walk
 * may then visit a node twice, on a detour to a regenerator; such a node is allowed one visit, and
 * the search is repeated. */
#include "network/live_distances.h"
#include "strategy/search/flood.h"
#include "strategy/search/label_queue.h"

/* What a search returns in place of a label. */
enum {
    NO_LABEL = -1,
    OVER_BUDGET = -2,
};

/* Of a label that has left the queue with start slots to spare. */
typedef struct {
    uint64_t visited; /* the bits of the visit-once nodes on its path */
    bool may_repeat;  /* a node: only one that had been settled before can be repeated */
    int earlier;      /* the label settled before it at the same node */
} settlement;

typedef struct {
    eon_search search;
    eon_distances fixed_costs_to;
    eon_live_distances *live_costs_to;
    eon_distances lengths_to;
    eon_cost **to_stop_rows; /* by target, once needed */

    eon_flood flood;
    int expansions_to_flood; /* at 0 the flood is made, and from then on it prunes */

    /* Of the request, by node. */
    const eon_cost *from_stop; /* the source or a regenerator, whichever is nearer */
    const eon_cost *to_target;
    const eon_cost *to_stop; /* the target or a regenerator, whichever is nearer */
    uint64_t *once_bit;      /* 0 unless the node may be visited only once */
    int *last_settled;
    bool *on_walk;

    /* By label. Labels outlast a search, so that the best of several can be chosen. */
    int label_count;
    int room;
    settlement *settlements;
    size_t settlement_capacity;
    eon_chunk *starts;
    size_t starts_capacity;
    eon_label_queue queue;
} sfps;

static void *start(const eonsim_context *context) {
    const eon_graph *graph = context->network->graph;
    eon_arena *arena = context->arena;
    sfps *self = EON_NEW(arena, sfps, 1);
    if (!self) {
        return NULL;
    }
    eon_search_start(&self->search, context);
    if (context->settings->cost == EON_COST_LBR) {
        self->live_costs_to = eon_live_distances_create(graph, self->search.arc_costs, arena);
    } else {
        self->fixed_costs_to = eon_distances_create(graph, self->search.arc_costs, arena);
    }
    self->lengths_to = eon_distances_create(graph, eon_length_costs(graph, arena), arena);
    self->to_stop_rows = EON_NEW(arena, eon_cost *, graph->node_count);
    self->flood = eon_flood_create(context);
    self->once_bit = EON_NEW(arena, uint64_t, graph->node_count);
    self->last_settled = EON_NEW(arena, int, graph->node_count);
    self->on_walk = EON_NEW(arena, bool, graph->node_count);

    return self;
}

EON_COLD static bool make_room(sfps *self, int labels) {
    eon_search *search = &self->search;
    eon_arena *arena = search->context.arena;
    const size_t chunks = (size_t)eon_spectrum_chunks(search->context.spectrum);
    const bool made =
        eon_search_reserve(search, labels) &&
        EON_RESERVE(arena, self->queue.heap, self->queue.heap_capacity, labels) &&
        EON_RESERVE(arena, self->settlements, self->settlement_capacity, labels) &&
        EON_RESERVE(arena, self->starts, self->starts_capacity, (size_t)labels * chunks);
    self->room = made ? labels : self->room;
    return made;
}

/* Works out a label's start slots, less those dominated. Returns whether any are left. */
EON_INLINE bool settle(sfps *self, int index, eon_mode mode) {
    const eon_spectrum *spectrum = self->search.context.spectrum;
    const int chunks = eon_spectrum_chunks(spectrum);
    const eon_label *labels = self->search.labels;
    const eon_label label = labels[index];
    const uint64_t visited = self->settlements[label.parent].visited;
    if (visited & self->once_bit[label.node]) {
        return false;
    }
    const int earlier = self->last_settled[label.node];
    const settlement own = {visited | self->once_bit[label.node],
                            self->settlements[label.parent].may_repeat | (earlier != NO_LABEL),
                            earlier};
    const eon_length travelled = mode.reach == EON_UNLIMITED ? EON_UNLIMITED : label.travelled;
    eon_chunk starts[EON_MAX_CHUNKS];
    eon_slots_starts(starts, eon_spectrum_row(spectrum, label.fibre), mode.slots, chunks);
    eon_slots_and(starts, starts, self->starts + (ptrdiff_t)label.parent * chunks, chunks);
    if (self->expansions_to_flood <= 0) {
        eon_slots_and(starts, starts, eon_flood_viable(&self->flood, label.node), chunks);
    }
    for (int i = own.earlier; i != NO_LABEL; i = self->settlements[i].earlier) {
        if (labels[i].travelled <= travelled &&
            (self->settlements[i].visited & ~own.visited) == 0) {
            eon_slots_minus(starts, starts, self->starts + (ptrdiff_t)i * chunks, chunks);
        }
    }
    if (!eon_slots_any(starts, chunks)) {
        return false;
    }
    self->settlements[index] = own;
    self->last_settled[label.node] = index;
    eon_slots_copy(self->starts + (ptrdiff_t)index * chunks, starts, chunks);
    return true;
}

/* Queues the extensions that can still get to the target or to a regenerator. Their slots wait
 * until they leave the queue, which most never do. */
EON_INLINE void expand(sfps *self, int index, eon_length reach) {
    /* Copies, which the compiler can keep in registers across the stores. */
    const eon_search search = self->search;
    const eon_cost *to_target = self->to_target;
    const eon_cost *to_stop = self->to_stop;
    const eon_label from = search.labels[index];
    /* Turning back is dominated, unless the signal has just been regenerated. */
    const int back = search.labels[from.travelled > 0 ? from.parent : index].node;
    const eon_arc *end = search.arcs[from.node + 1];
    int count = self->label_count;
    for (const eon_arc *arc = search.arcs[from.node]; arc < end; arc++) {
        const eon_label next = eon_search_extend(&search, &from, index, arc);
        const bool wanted = (next.node != back) & (arc->length + (eon_length)to_stop[next.node] <=
                                                   reach - from.travelled);
        const eon_queued entry = {next.cost + to_target[next.node], count};
        search.labels[count] = next;
        eon_label_queue_push(&self->queue, &self->search, entry, wanted);
        count += wanted;
    }
    self->label_count = count;
}

EON_INLINE eon_cost estimate_of(const sfps *self, int index) {
    const eon_label *label = &self->search.labels[index];
    return label->cost + self->to_target[label->node];
}

/* A long search is mostly spent on start slots that cannot get to the target. Finds those that
 * might, and returns whether the source has any. */
static bool flood(sfps *self, int target, eon_mode mode) {
    eon_flood_fill(&self->flood, target, mode, self->from_stop, self->to_stop);
    return eon_slots_any(eon_flood_viable(&self->flood, self->search.labels[0].node),
                         eon_spectrum_chunks(self->search.context.spectrum));
}

/* The best walk in one mode that heeds the visit-once nodes. Label 0 is the source's. */
static int best_walk(sfps *self, int target, eon_mode mode, eon_cost limit) {
    const eon_graph *graph = self->search.context.network->graph;
    memset(self->last_settled, NO_LABEL, (size_t)graph->node_count * sizeof(int));
    self->last_settled[self->search.labels[0].node] = 0;
    eon_label_queue_clear(&self->queue);
    int index = 0;
    while (index != NO_LABEL && self->search.labels[index].node != target) {
        const int needed =
            self->label_count + eon_graph_degree(graph, self->search.labels[index].node);
        if (needed > self->room && !make_room(self, needed)) {
            return OVER_BUDGET;
        }
        if (--self->expansions_to_flood == 0 && !flood(self, target, mode)) {
            return NO_LABEL;
        }
        expand(self, index, mode.reach);
        do {
            index = eon_label_queue_pop(&self->queue, &self->search);
        } while (index != NO_LABEL && !settle(self, index, mode));
        if (index != NO_LABEL && estimate_of(self, index) > limit) {
            return NO_LABEL;
        }
    }
    return index;
}

/* A node that the walk visits twice, or -1. */
static int repeated_node(sfps *self, int index) {
    const eon_label *labels = self->search.labels;
    int repeated = -1;
    if (!self->settlements[index].may_repeat) {
        return repeated;
    }
    for (int at = index; at >= 0; at = labels[at].parent) {
        repeated = self->on_walk[labels[at].node] ? labels[at].node : repeated;
        self->on_walk[labels[at].node] = true;
    }
    for (int at = index; at >= 0; at = labels[at].parent) {
        self->on_walk[labels[at].node] = false;
    }
    return repeated;
}

/* The best simple path in one mode that costs at most `limit`. */
static int best_path(sfps *self, int target, eon_mode mode, eon_cost limit) {
    const int node_count = self->search.context.network->graph->node_count;
    eon_slots_fill(self->starts, eon_spectrum_chunks(self->search.context.spectrum));
    self->expansions_to_flood = node_count;
    int index = best_walk(self, target, mode, limit);
    uint64_t bit = 1;
    for (int node = 0; index >= 0 && (node = repeated_node(self, index)) >= 0; bit <<= 1) {
        self->once_bit[node] = bit;
        index = bit == 0 ? OVER_BUDGET : best_walk(self, target, mode, limit);
    }
    if (bit != 1) {
        memset(self->once_bit, 0, (size_t)node_count * sizeof *self->once_bit);
    }
    return index;
}

/* A path that is feasible in some mode is feasible in its own, which is no wider. So the best path
 * is the best of each mode's. */
static int best_over_modes(sfps *self, int target, const eon_rate *rate) {
    int best = NO_LABEL;
    for (int mode = rate->mode_count - 1; mode >= 0; mode--) {
        const eon_cost limit = best >= 0 ? self->search.labels[best].cost : EON_NO_PATH;
        const int found = best_path(self, target, rate->modes[mode], limit);
        if (found == OVER_BUDGET) {
            return found;
        }
        if (found >= 0 && (best < 0 || eon_search_precedes(&self->search, found, best))) {
            best = found;
        }
    }
    return best;
}

static const eon_cost *lengths_to_stop(sfps *self, int target) {
    const eonsim_context *context = &self->search.context;
    eon_cost **row = &self->to_stop_rows[target];
    if (!*row && (*row = EON_NEW(context->arena, eon_cost, context->network->graph->node_count))) {
        eon_distances_to_nearest(&self->lengths_to, target, context->network->regenerates, *row);
    }
    return *row;
}

static bool begin_request(sfps *self, const eonsim_request *request) {
    self->to_stop = lengths_to_stop(self, request->target);
    self->from_stop = lengths_to_stop(self, request->source);
    self->to_target = self->live_costs_to
                          ? eon_live_distances_to(self->live_costs_to, request->target)
                          : eon_distances_to(&self->fixed_costs_to, request->target);
    if (!self->to_stop || !self->from_stop || !self->to_target ||
        (self->room == 0 && !make_room(self, 1))) {
        return false;
    }
    self->label_count = 1;
    self->search.least_to_target = self->to_target;
    self->search.labels[0] = (eon_label){.parent = -1, .node = request->source};
    self->settlements[0] = (settlement){.earlier = NO_LABEL};

    return true;
}

static eonsim_outcome find_route(void *state, const eonsim_request *request, eonsim_route *route) {
    sfps *self = state;
    eon_search *search = &self->search;
    const eon_rate *rate = &search->context.network->transmission.rates[request->rate];
    if (!begin_request(self, request)) {
        return eon_search_abort(search, request);
    }
    /* One search with the narrowest width and the longest reach usually settles the matter. */
    const eon_mode ideal = {rate->modes[0].slots, eon_rate_reach(rate)};
    int best = best_path(self, request->target, ideal, EON_NO_PATH);
    if (best >= 0 && !eon_search_route(search, best, rate, route)) {
        best = best_over_modes(self, request->target, rate);
        if (best >= 0) {
            eon_search_route(search, best, rate, route);
        }
    }
    if (best == OVER_BUDGET) {
        return eon_search_abort(search, request);
    }
    return best >= 0 ? EONSIM_ACCEPTED : EONSIM_BLOCKED_SPECTRUM;
}

const eon_algorithm EON_KERNEL(eon_sfps) = {
    .name = "sfps",
    .summary = "the feasible path of least cost; blocks only if there is none",
    .calls = {.start = start, .route = find_route, .changed = eon_search_changed},
    .layered = EON_SEARCH_EACH_VIEW,
    .uses_costs = true,
    .uses_budget = true,
    .typical_ns = 500,
};
