#include "network/reachability.h"

#include "base/heap.h"

#include <string.h>

enum {
    MAX_WALKS = 4000000
};

typedef struct {
    eon_length length;
    eon_length travelled; /* since the last regeneration */
    uint64_t visited;     /* the bits of its visit-once nodes */
    int node;
    int parent;
    bool is_simple;   /* known once it is settled */
    int next_settled; /* at the same node */
} walk;

typedef struct {
    const eon_network *network;
    eon_length reach;
    const bool *has_room; /* by fibre; NULL if all have */
    eon_arena arena;
    eon_heap queue;
    walk *walks;
    size_t walk_count, walk_capacity;
    int *settled;       /* by node: its latest settled walk, or -1 */
    uint64_t *once_bit; /* by node: 0 unless it may be visited only once */
    uint64_t *seen_in;  /* by node: the last scan that met it */
    uint64_t scan;
} search;

static bool is_dominated(const search *state, const walk *later) {
    for (int i = state->settled[later->node]; i >= 0; i = state->walks[i].next_settled) {
        const walk *earlier = &state->walks[i];
        if (earlier->travelled <= later->travelled && (earlier->visited & ~later->visited) == 0) {
            return true;
        }
    }
    return false;
}

static void offer(search *state, walk next) {
    if (!is_dominated(state, &next) &&
        EON_RESERVE(&state->arena, state->walks, state->walk_capacity, state->walk_count + 1)) {
        eon_heap_push(&state->queue, (uint64_t)next.length, (int)state->walk_count);
        state->walks[state->walk_count++] = next;
    }
}

static void extend(search *state, int index) {
    const eon_graph *graph = state->network->graph;
    const walk from = state->walks[index];
    for (const eon_arc *arc = graph->arcs[from.node]; arc < graph->arcs[from.node + 1]; arc++) {
        const eon_length travelled = from.travelled + arc->length;
        if (travelled <= state->reach &&
            (!state->has_room || state->has_room[eon_arc_fibre(state->network, arc->id)]) &&
            (from.visited & state->once_bit[arc->head]) == 0) {
            offer(state, (walk){.length = from.length + arc->length,
                                .travelled = state->network->regenerates[arc->head] ||
                                                     state->reach == EON_UNLIMITED
                                                 ? 0
                                                 : travelled,
                                .visited = from.visited | state->once_bit[arc->head],
                                .node = arc->head,
                                .parent = index});
        }
    }
}

/* A node that the walk visits twice, or -1. */
static int repeated_node(search *state, int index) {
    state->scan++;
    for (; index >= 0; index = state->walks[index].parent) {
        const int node = state->walks[index].node;
        if (state->seen_in[node] == state->scan) {
            return node;
        }
        state->seen_in[node] = state->scan;
    }
    return -1;
}

/* Settles every undominated walk from the source, marking the nodes that a simple one ends at. */
static bool explore(search *state, int source, bool *joined) {
    memset(state->settled, -1, (size_t)state->network->graph->node_count * sizeof(int));
    state->walk_count = 0;
    offer(state, (walk){.node = source, .parent = -1});
    while (state->queue.count > 0 && state->walk_count < MAX_WALKS) {
        const int index = eon_heap_pop(&state->queue).item;
        walk *next = &state->walks[index];
        if (!is_dominated(state, next)) {
            next->next_settled = state->settled[next->node];
            state->settled[next->node] = index;
            next->is_simple = (next->parent < 0 || state->walks[next->parent].is_simple) &&
                              (next->next_settled < 0 || repeated_node(state, index) < 0);
            joined[next->node] = joined[next->node] || next->is_simple;
            extend(state, index);
        }
    }
    return state->queue.count == 0 && !state->arena.failed;
}

/* Decides a target that, so far, only walks with a repeated node end at. */
static bool decide(search *state, int source, int target, bool *joined, bool *refuted) {
    const int node_count = state->network->graph->node_count;
    memset(state->once_bit, 0, (size_t)node_count * sizeof *state->once_bit);
    for (uint64_t bit = 1; !joined[target] && state->settled[target] >= 0; bit <<= 1) {
        const int node = repeated_node(state, state->settled[target]);
        state->once_bit[node] = bit;
        if (bit == 0 || !explore(state, source, joined)) {
            return false;
        }
    }
    for (int node = 0; node < node_count; node++) {
        refuted[node] = refuted[node] || state->settled[node] < 0;
    }
    return true;
}

static bool search_from(search *state, int source, bool *joined) {
    const int node_count = state->network->graph->node_count;
    bool refuted[EON_MAX_NODES] = {false};
    memset(state->once_bit, 0, (size_t)node_count * sizeof *state->once_bit);
    bool within_budget = explore(state, source, joined);
    /* Where paths are reversible, the lower nodes have been decided from their side. */
    for (int target = state->has_room ? 0 : source + 1; within_budget && target < node_count;
         target++) {
        if (!joined[target] && !refuted[target]) {
            within_budget = decide(state, source, target, joined, refuted);
        }
    }
    joined[source] = false;
    return within_budget;
}

/* With no limit on reach, a path joins the nodes of each connected part. */
static void join_parts(const eon_graph *graph, bool *joined) {
    int parts[EON_MAX_NODES];
    eon_graph_label_parts(graph, parts);
    for (int source = 0; source < graph->node_count; source++) {
        for (int target = 0; target < graph->node_count; target++) {
            *joined++ = source != target && parts[source] == parts[target];
        }
    }
}

/* With `has_room`, pairs may be joined already. */
static bool join_pairs(const eon_network *network, eon_length reach, const bool *has_room,
                       bool *joined, eon_error *error) {
    if (reach == EON_UNLIMITED && !has_room) {
        join_parts(network->graph, joined);
        return true;
    }
    const ptrdiff_t node_count = network->graph->node_count;
    search state = {
        .network = network, .reach = reach, .has_room = has_room, .queue = {.arena = &state.arena}};
    state.settled = EON_NEW(&state.arena, int, node_count);
    state.once_bit = EON_NEW(&state.arena, uint64_t, node_count);
    state.seen_in = EON_NEW(&state.arena, uint64_t, node_count);
    int source = 0;
    while (!state.arena.failed && source < node_count &&
           search_from(&state, source, joined + source * node_count)) {
        for (int target = source + 1; !has_room && target < node_count; target++) {
            joined[target * node_count + source] = joined[source * node_count + target];
        }
        source++;
    }
    const bool out_of_memory = state.arena.failed;
    eon_arena_free(&state.arena);
    if (out_of_memory) {
        return eon_out_of_memory(error);
    }
    return source == node_count ||
           eon_fail(error,
                    "cannot decide which nodes %s reaches with a reach of %g km: too many detours "
                    "to regenerators cross each other; add regenerators or lengthen the reach",
                    network->graph->names[source], eon_length_in_km(reach));
}

bool eon_find_reachable(const eon_network *network, eon_length reach, bool *joined,
                        eon_error *error) {
    return join_pairs(network, reach, NULL, joined, error);
}

/* One way to carry a rate: a mode in a band, and a core unless those are switched. */
typedef struct {
    eon_length reach; /* negative if the mode cannot use the band */
    bool is_everywhere;
    eon_digest digest;
} way;

static int cores_apart(const eon_layers *layers) {
    return layers->core_switching ? 1 : layers->cores;
}

static int way_count(const eon_network *network, const eon_rate *rate) {
    const eon_layers *layers = network->layers;
    return layers ? rate->named_count * layers->band_count * cores_apart(layers) : 0;
}

/* The modes that reach furthest come last, so they are numbered first. */
static way way_of(const eon_layers *layers, const eon_rate *rate, int number, bool *has_room) {
    const int apart = cores_apart(layers);
    const int band = number / apart % layers->band_count;
    const eon_mode mode =
        rate->named[rate->named_count - 1 - number / apart / layers->band_count].by_band[band];
    const eon_core_set cores =
        layers->core_switching ? UINT64_MAX : (eon_core_set)1 << number % apart;
    way own = {mode.slots > 0 ? mode.reach : -1, true, eon_digest_start()};
    for (int fibre = 0; mode.slots > 0 && fibre < layers->fibre_count; fibre++) {
        has_room[fibre] = eon_has_room(layers, fibre, band, cores, mode.slots);
        own.is_everywhere = own.is_everywhere && has_room[fibre];
    }
    eon_digest_add(&own.digest, &own.reach, sizeof own.reach);
    eon_digest_add(&own.digest, has_room, mode.slots > 0 ? (size_t)layers->fibre_count : 0);
    return own;
}

eon_digest eon_digest_obstacles(const eon_network *network, const eon_rate *rate) {
    bool has_room[2 * EON_MAX_LINKS];
    eon_digest digest = 0;
    for (int number = 0; number < way_count(network, rate); number++) {
        const way own = way_of(network->layers, rate, number, has_room);
        if (own.is_everywhere && own.reach == eon_rate_reach(rate)) {
            return 0;
        }
        eon_digest_add(&digest, &own.digest, sizeof own.digest);
    }
    return digest;
}

bool eon_find_reachable_by_rate(const eon_network *network, const eon_rate *rate, bool *joined,
                                eon_error *error) {
    bool has_room[2 * EON_MAX_LINKS];
    eon_digest recent[EON_MAX_CORES] = {0};
    bool valid = true;
    for (int number = 0, searched = 0; valid && number < way_count(network, rate); number++) {
        const way own = way_of(network->layers, rate, number, has_room);
        bool is_new = own.reach >= 0;
        for (int i = 0; i < EON_COUNT(recent); i++) {
            is_new = is_new && recent[i] != own.digest;
        }
        if (is_new) {
            recent[searched++ % EON_COUNT(recent)] = own.digest;
            valid = join_pairs(network, own.reach, has_room, joined, error);
        }
    }
    return valid;
}
