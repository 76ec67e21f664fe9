/* Least costs to a target, exactly, under arc costs that drift from one call to the next.
 *
 * Each target keeps the links in the order in which Dijkstra's algorithm last reached them. A pass
 * outward and a pass inward are repeated until nothing improves (Bellman-Ford in Yen's order).
 * While the order is nearly right that is one or two rounds of O(links) with no branch to
 * mispredict, and five times as fast as Dijkstra's algorithm on USNET. A large network's orders
 * would go stale and fill the memory, so it gets Dijkstra's algorithm every time. */
#pragma once

#include "network/distances.h"

typedef struct eon_live_distances eon_live_distances;

/* A failure shows in the arena. The costs must outlive the result. */
eon_live_distances *eon_live_distances_create(const eon_graph *graph, const eon_cost *arc_costs,
                                              eon_arena *arena);

/* The costs by node, EON_NO_PATH where there is none, until the next call. */
const eon_cost *eon_live_distances_to(eon_live_distances *distances, int target);
