/* The link costs of the searching routers (Wang et al., Section IV-B), by arc id. */
#pragma once

#include "strategy/settings.h"

/* The costs under a rule other than LBR, whose costs vary. MIR's take a search for every pair's
 * candidates. */
const eon_cost *eon_fixed_costs(const eon_network *network, const eon_strategy *strategy,
                                eon_arena *arena, eon_error *error);

/* LBR's cost for each count of free slots, in units of 2^-48: a relative error below 3e-11, and
 * room to add up any path. NULL if memory ran out. */
const eon_cost *eon_load_costs(int slots, eon_arena *arena);
