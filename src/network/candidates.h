/* The k candidate paths of every pair and rate, shared by all the runs of a scenario.
 *
 * A pair's paths are found when a run first needs them, so a network of thousands of nodes starts
 * at once. They never change after that, and reading them takes no lock. */
#pragma once

#include "network/k_shortest.h"

#include <pthread.h>
#include <stdatomic.h>

/* A padded path. A pair's list ends with a candidate of no hops. */
typedef struct {
    const eon_fibre *fibres;
    int hops;
    int reach_class;
} eon_candidate;

/* Candidates that a user lists. */
typedef struct {
    const eonsim_path *paths; /* by pair, and then best first */
    const int *firsts;        /* [source * nodes + target]: its first path; and then their number */
} eon_listed_paths;

/* How a strategy wants its candidates. */
typedef struct {
    int k;
    eon_path_order order;
    bool within_reach;              /* of the request's rate */
    const eon_listed_paths *listed; /* in place of those that `order` ranks; or NULL */
} eon_candidate_rule;

typedef _Atomic(const eon_candidate *) eon_candidate_list;

typedef struct {
    const eon_network *network;
    eon_candidate_rule rule;
    int node_count;
    eon_candidate_list **lists; /* [rate][source][target] */

    /* Rates that have the same lists are of one kind. Here is one of each, by rising reach. */
    int *kinds;
    int kind_count;

    pthread_mutex_t lock; /* over the arena */
    eon_arena arena;
} eon_candidates;

/* The longest stretch of a candidate for that rate. */
static inline eon_length eon_candidate_reach(const eon_network *network, eon_candidate_rule rule,
                                             int rate) {
    const eon_rate *own = &network->transmission.rates[rate];
    return rule.within_reach && own->mode_count > 0 ? eon_rate_reach(own) : EON_UNLIMITED;
}

int eon_count_candidate_kinds(const eon_network *network, eon_candidate_rule rule);

static inline bool eon_are_of_a_kind(const eon_candidates *candidates, int rate, int other) {
    return candidates->lists[rate] == candidates->lists[other];
}

/* Padded copies of those paths, and then one of no hops. NULL if memory ran out. */
const eon_candidate *eon_list_candidates(const eon_network *network, int source,
                                         const eonsim_path *paths, int count, eon_arena *arena);

/* NULL if memory ran out. */
eon_candidates *eon_candidates_create(const eon_network *network, eon_candidate_rule rule);
void eon_candidates_free(eon_candidates *candidates);

/* A pair's list, or NULL until eon_candidates_find has made it. */
static inline const eon_candidate *eon_candidates_known(const eon_candidates *candidates,
                                                        int source, int target, int rate) {
    const int pair = source * candidates->node_count + target;
    return atomic_load_explicit(&candidates->lists[rate][pair], memory_order_acquire);
}

/* Makes a pair's list with this thread's finder, of the same k and order. */
const eon_candidate *eon_candidates_find(eon_candidates *candidates, eon_path_finder *finder,
                                         int source, int target, int rate, eon_error *error);
