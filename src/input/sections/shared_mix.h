/* A scenario's traffic mix, which is slow to build and takes memory in the square of the nodes. So
 * scenarios that differ in nothing that it depends on, such as their slots, hold the same one. */
#pragma once

#include "input/config/config.h"

typedef struct eon_shared_mix eon_shared_mix;

/* Gives the experiment its mix, from `last` if that will do, and otherwise from a new one that
 * takes its place. `last` may be NULL, and counts as one holder. */
bool eon_read_shared_mix(eon_experiment *experiment, const eon_config *config,
                         eon_shared_mix **last, eon_error *error);

eon_shared_mix *eon_shared_mix_hold(eon_shared_mix *shared);

/* Frees it when its last holder lets go. Harmless on NULL. */
void eon_shared_mix_drop(eon_shared_mix *shared);
