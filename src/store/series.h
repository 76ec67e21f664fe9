/* Results that run along something other than load: the timeline, and blocking by hops. */
#pragma once

#include "store/results.h"

typedef enum {
    EON_AGAINST_TIME,
    EON_AGAINST_HOPS,
} eon_series_axis;

/* place, x, rbp and, against time, bbp and utilization: for each place in order, a row for
 * each of a point's runs. */
eon_table eon_series_of(eon_database *database, eon_point_key point, eon_series_axis axis,
                        eon_arena *arena);

/* Whether its timeline is of a period, and not of the run. */
bool eon_series_have_a_period(eon_database *database, const char *scenario, eon_arena *arena);

/* point (a number), strategy, load, and the utilisation in the `first` interval and in the `later`
 * half: a row for each of a scenario's runs, by point. */
eon_table eon_timeline_beginnings(eon_database *database, const char *scenario, eon_arena *arena);
