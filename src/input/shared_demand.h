/* A scenario's demand, which is slow to build and takes memory in the square of the nodes. So
 * scenarios that differ in nothing that it depends on, such as their slots, hold the same one. */
#pragma once

#include "input/config.h"

typedef struct eon_shared_demand eon_shared_demand;

/* Gives the experiment its demand, from `last` if that will do, and otherwise from a new one that
 * takes its place. `last` may be NULL, and counts as one holder. */
bool eon_read_shared_demand(eon_experiment *experiment, const eon_config *config,
                            eon_shared_demand **last, eon_error *error);

eon_shared_demand *eon_shared_demand_hold(eon_shared_demand *shared);

/* Frees it when its last holder lets go. Harmless on NULL. */
void eon_shared_demand_drop(eon_shared_demand *shared);
