/* What traffic asks for: the chance of each source, target and rate.
 *
 * A combination that no path could serve on the empty network is unreachable. If those are left
 * out, the rest keep their proportions, and so share the whole load. Either way, strategies expect
 * only the rest. */
#pragma once

#include "base/alias.h"
#include "network/chances.h"
#include "network/network.h"

typedef struct {
    uint16_t source;
    uint16_t target;
} eon_pair;

typedef struct {
    const eon_pair *pairs;
    uint32_t count;
    double total;       /* of their weights */
    eon_alias alias;    /* no columns if they are equally likely */
    const bool *joined; /* [source][target], whatever the weight */
} eon_pair_list;

typedef enum {
    EON_UNREACHABLE_LEAVE_OUT,
    EON_UNREACHABLE_BLOCK,
} eon_unreachable;

typedef struct {
    /* What can be served. */
    double *rate_chances; /* by rate; they sum to 1 */
    eon_pair_list *pairs; /* by rate: the pairs that it can join */

    /* What is drawn: the same, unless the unreachable is offered too. */
    eon_alias rates;
    double *offered_chances;
    eon_pair_list *offered_pairs;

    const double *weights; /* [source][target], or NULL for equal ones */
    double total_weight;   /* of all pairs */
    int64_t combinations;
    int64_t unreachable;
    int64_t left_out; /* all of those, or none */
} eon_traffic_mix;

/* The weights must outlive the mix, and the network need not. Rejects one on which everything
 * is unreachable. */
bool eon_mix_build(eon_traffic_mix *mix, const eon_network *network, const double *weights,
                   eon_unreachable unreachable, eon_arena *arena, eon_error *error);

/* Sentences on how much of the traffic asked for is unreachable and what becomes of it, or "". */
const char *eon_mix_caveat(const eon_traffic_mix *mix, const eon_transmission *transmission,
                           eon_arena *arena);

/* For each of the network's block widths, the share of requests that take it on their pair's
 * shortest path. A request whose shortest path is out of reach counts under its widest mode.
 * NULL if memory ran out. */
double *eon_mix_width_shares(const eon_traffic_mix *mix, const eon_network *network,
                             eon_arena *arena);

/* A failure shows in the arena. */
eon_request_chances eon_mix_chances(const eon_traffic_mix *mix, const eon_network *network,
                                    eon_arena *arena);
