/* Reading results back, as tables. Scenarios and strategies come in the order first run. */
#pragma once

#include "store/runs.h"

/* What a database holds of each kind, with every column. */
typedef struct {
    eon_table summary;
    eon_table plans;
    eon_table conflicts;
    eon_table bounds;
    const char *missing; /* a line on what a config asks for and lacks; or NULL */
} eon_stored_results;

/* One row: the scenario's columns. */
eon_table eon_results_scenario(eon_database *database, const char *scenario, eon_arena *arena);

/* key and value, for a strategy or, if that is "", for the scenario. */
eon_table eon_results_settings(eon_database *database, const char *scenario, const char *strategy,
                               eon_arena *arena);

/* The value of one of a scenario's settings, or "". */
const char *eon_results_setting(eon_database *database, const char *scenario, const char *key,
                                eon_arena *arena);

/* key, value and other: the settings in which one scenario or strategy differs from another. A
 * setting that only one has is null for the other. */
eon_table eon_results_differences(eon_database *database, const char *scenario,
                                  const char *strategy, const char *other_scenario,
                                  const char *other_strategy, eon_arena *arena);

/* scenario, strategy, load, and replications: a list of those asked for and not stored, or null
 * where only more for the sake of precision are. For one scenario or, if that is NULL, for all. */
eon_table eon_results_missing(eon_database *database, const char *scenario, eon_arena *arena);

/* strategy, target_bbp, load and load_ci95: those that were found. */
eon_table eon_results_capacities(eon_database *database, const char *scenario, eon_arena *arena);

/* strategy: those of a scenario that have results. */
eon_table eon_results_strategies(eon_database *database, const char *scenario, eon_arena *arena);

/* gbps, requests, and those blocked for each cause, summed over a point's runs. */
eon_table eon_results_rates(eon_database *database, eon_point_key point, eon_arena *arena);

/* fibre, source, target and utilization, averaged over a point's runs. */
eon_table eon_results_fibres(eon_database *database, eon_point_key point, eon_arena *arena);

/* fibre and blocks, as the spectrum table has them, and a label. */
eon_table eon_results_spectrum(eon_database *database, eon_point_key point, eon_arena *arena);

bool eon_results_same_topology(eon_database *database, const char *scenario, const char *other);
