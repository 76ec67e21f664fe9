/* The summary: for each point, the mean of every metric over its runs, with a 95% half-width. A run
 * that has no value for a metric does not count in that metric's mean. */
#pragma once

#include "store/runs.h"

/* Works out the point's row again, in the open transaction. */
void eon_summary_update(eon_database *database, eon_point_key point);

/* The point's row as it is stored, if there is one. */
eon_table eon_summary_row(eon_database *database, eon_point_key point, eon_arena *arena);

/* Every row, by scenario, load and strategy, in the order first run. It has every metric that has a
 * mean, whatever the format. */
eon_table eon_summary_all(eon_database *database, eon_arena *arena);
