/* Which pairs a signal of a given reach can join by some simple path.
 *
 * The best walk may visit a node twice, to get to a regenerator and back, and a lightpath may not.
 * So walks are searched first, from a source to all targets at once; where a target's walk repeats
 * a node, that node is allowed one visit and the search is repeated (decremental state-space
 * relaxation: Righini and Salani, 2008). Exact, and usually one search a source. */
#pragma once

#include "base/fingerprint.h"
#include "network/network.h"

/* Sets joined[source * nodes + target], which must start false, for every such pair. Fails if a
 * search passes its budget. */
bool eon_find_reachable(const eon_network *network, eon_length reach, bool *joined,
                        eon_error *error);

/* 0 if some mode that reaches furthest has room on every link, so that the rate's reach says all.
 * Otherwise a digest of which links have room for which of its modes. */
eon_digest eon_digest_obstacles(const eon_network *network, const eon_rate *rate);

/* As eon_find_reachable, where there are such obstacles: by any mode, in one band and core. */
bool eon_find_reachable_by_rate(const eon_network *network, const eon_rate *rate, bool *joined,
                                eon_error *error);
