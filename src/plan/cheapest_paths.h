/* Cheapest paths under prices that keep changing: set `arc_costs`, find the paths to a target, and
 * follow them from any sources. */
#pragma once

#include "network/distances.h"
#include "network/network.h"

typedef struct {
    const eon_network *network;
    eon_cost *arc_costs; /* by arc id; the caller sets them, above 0 */
    eon_distances distances;
    eon_cost *to_target; /* by node */
} eon_cheapest_paths;

/* A failure shows in the arena. */
eon_cheapest_paths eon_cheapest_paths_create(const eon_network *network, eon_arena *arena);

void eon_cheapest_paths_find(eon_cheapest_paths *paths, int target);

/* To the last target, while the costs are as they were. It is written to `fibres`, and has no hops
 * if there is none. */
eonsim_path eon_cheapest_path_from(const eon_cheapest_paths *paths, int source, eon_fibre *fibres);
