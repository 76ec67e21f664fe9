/* Reading results back, as tables. Scenarios and strategies come in the order first run. */
#pragma once

#include "store/database.h"

/* Every column of the summary, by scenario, load and strategy. */
eon_table eon_results_summary(eon_database *database, eon_arena *arena);

/* One row: the scenario's columns but for its topology. */
eon_table eon_results_scenario(eon_database *database, const char *scenario, eon_arena *arena);

/* key and value, for a strategy or, if that is "", for the scenario. */
eon_table eon_results_settings(eon_database *database, const char *scenario, const char *strategy,
                               eon_arena *arena);

/* key, value and other: the settings in which one scenario or strategy differs from another. A
 * setting that only one has is null for the other. */
eon_table eon_results_differences(eon_database *database, const char *scenario,
                                  const char *strategy, const char *other_scenario,
                                  const char *other_strategy, eon_arena *arena);

bool eon_results_same_topology(eon_database *database, const char *scenario, const char *other);
