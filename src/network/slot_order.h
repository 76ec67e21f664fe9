/* Paths in the order of their hops over their spectral efficiency, which is that of the most
 * efficient mode of any rate that reaches. Those that no mode reaches come last.
 *
 * Efficiency falls in steps with a path's stretch. Within the reach of each step, paths with fewer
 * hops are no worse, so the best k are among the k with the fewest hops within each. */
#pragma once

#include "network/network.h"

typedef struct {
    eon_length reach;
    double ghz_per_gbps; /* 0 in the last step, if no mode reaches all the way */
} eon_efficiency_step;

typedef struct {
    const eon_network *network;
    eon_arena *arena;
    eon_efficiency_step *steps; /* each reaches further, and the last has no limit */
    int step_count;

    struct eon_ranked_path *ranked;
    size_t count, capacity;
    eon_fibre *fibres;
    size_t fibre_count, fibre_capacity;
} eon_slot_order;

/* For all of these, a failure shows in the arena. */
eon_slot_order eon_slot_order_create(const eon_network *network, eon_arena *arena);

/* Takes copies of those that belong to that step. They must be by hops, length and nodes. */
void eon_slot_order_add(eon_slot_order *self, int step, int source, const eonsim_path *paths,
                        int count);

/* Gives up to k of the best, and forgets all. They last until more are added. */
int eon_slot_order_take(eon_slot_order *self, int k, eonsim_path *paths);
