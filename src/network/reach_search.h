/* The cheapest way to a target on which no stretch is longer than a reach.
 *
 * It is Dijkstra's search, with a label at each node for every way there that no other beats in
 * both cost and distance since regeneration. So with regenerators the answer may be a walk, which
 * goes out to one and comes back through a node that it has passed. */
#pragma once

#include "network/distances.h"
#include "network/network.h"

typedef struct {
    const eon_network *network;
    const eon_cost *costs; /* by arc; positive */
    int *newest;           /* by node: a label, or -1 */
    struct eon_reach_label *labels;
    size_t count, capacity;
    eon_heap frontier;
    eon_arc *walk;
    size_t walk_capacity;
} eon_reach_search;

typedef struct {
    int start;
    int target;           /* or -1, and then the last three are not read */
    eon_length travelled; /* at the start, since regeneration */
    eon_length reach;
    const eon_cost *to_target; /* by node: no more than the rest of the way would cost */
    bool (*allows)(const void *subject, int tail, const eon_arc *arc);
    const void *subject;
} eon_reach_question;

/* A failure shows in the arena, as for the next. */
eon_reach_search eon_reach_search_create(const eon_network *network, const eon_cost *costs,
                                         eon_arena *arena);

/* Returns the cost, or EON_NO_PATH. Of equal walks, `walk` gets that whose nodes come first. */
eon_cost eon_reach_search_find(eon_reach_search *self, const eon_reach_question *question,
                               int *hops);

/* The same in two steps, for all targets at once. */
void eon_reach_search_everywhere(eon_reach_search *self, int start, eon_length reach);
eon_cost eon_reach_search_trace(eon_reach_search *self, int target, int *hops);
