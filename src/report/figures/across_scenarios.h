/* Figures whose curves run through several scenarios, and the choice among all figures of runs. */
#pragma once

#include "report/figures/figure.h"

/* The max_slot of protected plans, or the ports of waveband plans, against the mean demand: a curve
 * for each scheme and method of eon_results_plans, through scenarios that differ in nothing else.
 */
eon_figure *eon_figure_against_demand(eon_database *database, const eon_table *plans, bool of_ports,
                                      eon_arena *arena, eon_error *error);

/* A scenario's number for the key, as swept or else as set; NaN if it has none. */
double eon_number_of_setting(eon_database *database, const char *scenario, const char *key,
                             eon_arena *arena);

/* One panel, whose curves each join scenarios that differ in that setting alone. Warns of a
 * scenario where the setting is not a number. Allocates from the arena of the warnings. */
eon_figure *eon_figure_against_setting(eon_database *database, const eon_table *summary,
                                       const eon_metric *metric, const char *key,
                                       eon_buffer *warnings, eon_error *error);

/* Of a metric against `x`, which is "time", "hops" or a setting. Either may be NULL, for the main
 * metric and for load. The summary is left with the rows that have the metric. */
eon_figure *eon_figure_of_runs(eon_database *database, eon_table *summary, const char *metric_name,
                               const char *x, eon_buffer *warnings, eon_error *error);
