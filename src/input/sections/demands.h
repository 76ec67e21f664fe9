/* The demands of a static problem, from [demands]: the same between all pairs, drawn at random, or
 * from a file. */
#pragma once

#include "input/config/config.h"
#include "plan/problem.h"

/* Rejects a config that has no source of demands in that scope, or two, or one outside it. */
bool eon_check_demand_source(const eon_config *config, int scope, eon_error *error);

/* Sets the demands of a problem that has its network. Each has a route. */
bool eon_read_demands(eon_problem *problem, const eon_config *config, eon_error *error);

/* Sets them to the pairs that [traffic] gives a weight and a path joins, with the chance of each.
 */
bool eon_read_traffic_pairs(eon_problem *pairs, const double **chances, const eon_config *config,
                            eon_error *error);

/* Of the demands' ends, sizes and routes, or of the conflict graph. */
const char *eon_fingerprint_demands(const eon_problem *problem, eon_arena *arena);
