/* Crosstalk between cores, as a term of noise. A stretch has that of its lit slot with the greatest
 * exposure: the sum, over its links, of the length times the neighbouring cores with that slot lit.
 * Stretches are numbered from 1. Throughout, a failure shows in the arena. */
#pragma once

#include "features/snr/walk.h"

typedef struct {
    const eon_network *network;
    double coupling;
    eon_arena *arena;
    int32_t *owners; /* [fibre][layer][slot]: the stretch that lights it, or 0 */

    /* By stretch: its first slot, its lit slots, its noise, and each slot's exposure. */
    int64_t *records;
    size_t record_size, record_capacity;

    /* The stretches whose noise eon_leakage_charge last changed. */
    int32_t *touched;
    size_t touched_count, touched_capacity;
} eon_leakage;

eon_leakage *eon_leakage_create(const eon_network *network, double coupling, eon_arena *arena);

/* What the stretch of a walk that starts with `head` would get. */
eon_noise eon_leakage_into(const eon_leakage *leakage, const eon_walk *walk,
                           const eon_line_hop *head);

/* What its worst stretch would get with every core beside it lit. */
eon_noise eon_leakage_at_most(const eon_leakage *leakage, const eon_walk *walk);

/* Gives that stretch its number, and returns its noise. */
eon_noise eon_leakage_add(eon_leakage *leakage, const eon_walk *walk, const eon_line_hop *head,
                          int stretch);

/* Returns the noise that it had. */
eon_noise eon_leakage_remove(eon_leakage *leakage, const eon_walk *walk, const eon_line_hop *head,
                             int stretch);

/* Takes what the walk leaks from the slack of the stretches beside it or, for a sign of -1, gives
 * it back. */
void eon_leakage_charge(eon_leakage *leakage, const eon_walk *walk, int sign, eon_noise *slack);
