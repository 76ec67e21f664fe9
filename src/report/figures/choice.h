/* The choice among all figures of runs. */
#pragma once

#include "report/figures/figure.h"

/* Of a metric against `x`, which is "time", "hops" or a setting. Either may be NULL, for the main
 * metric and for load. The summary is left with the rows that have the metric. */
eon_figure *eon_figure_of_runs(eon_database *database, eon_table *summary, const char *metric_name,
                               const char *x, eon_buffer *warnings, eon_error *error);
