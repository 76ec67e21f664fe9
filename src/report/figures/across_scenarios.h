/* Figures whose curves run through several scenarios. */
#pragma once

#include "report/figures/figure.h"

/* The max_slot of protected plans, or the ports of waveband plans, against the mean demand: a curve
 * for each scheme and method of eon_results_plans, through scenarios that differ in nothing else.
 */
eon_figure *eon_figure_against_demand(eon_database *database, const eon_table *plans, bool of_ports,
                                      eon_arena *arena, eon_error *error);

/* A scenario's value for the key, as swept or else as set; "" if it has none. */
const char *eon_text_of_setting(eon_database *database, const char *scenario, const char *key,
                                eon_arena *arena);

/* What sets a scenario apart from another, but for that key: ", key=value" for each setting. */
const char *eon_distinction(eon_database *database, const char *scenario, const char *other,
                            const char *key, eon_arena *arena);

/* One panel, whose curves each join scenarios that differ in that setting alone. If no scenario
 * has a number for it, its words stand along the axis. Warns of a scenario that has no place.
 * Allocates from the arena of the warnings. */
eon_figure *eon_figure_against_setting(eon_database *database, const eon_table *summary,
                                       const eon_metric *metric, const char *key,
                                       eon_buffer *warnings, eon_error *error);
