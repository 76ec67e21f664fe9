/* The first step: which lightpaths to light, and their routes.
 *
 * With no limit on them, one on every fibre is the best: a bypass can be replaced by grooming at
 * the nodes that it passes, which takes no guard and no weaker modulation. Under a limit, simulated
 * annealing looks for a topology that survives every cut and, taken as an electric circuit, has
 * little resistance between the ends of the demands. Throughout, a failure shows in the arena. */
#pragma once

#include "base/random.h"
#include "plan/protection/protection.h"

eon_plan eon_one_on_every_fibre(const eon_network *network, eon_arena *arena);

/* Within the virtual degree, or else with the given lightpaths. Each call may give another. It may
 * be empty, or fail to protect a demand. */
eon_plan eon_anneal_topology(const eon_protecting *task, eon_random *random, eon_arena *arena);
