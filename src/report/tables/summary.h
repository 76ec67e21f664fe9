/* The summary as people read it on a terminal: a table for each scenario. */
#pragma once

#include "report/tables/metric.h"
#include "report/tables/printer.h"

/* One scenario's rows, with figures rounded to their uncertainty. */
eon_table eon_readable_summary(eon_database *database, const eon_table *summary, eon_arena *arena);

/* A row's mean of the metric, with its interval or bound; NULL if it has none. */
const char *eon_readable_mean(const eon_table *summary, int row, const eon_metric *metric,
                              eon_arena *arena);

/* `summary` holds rows of eon_summary_all, in its order. With a metric, the tables have only that,
 * with a row for each load and a column for each strategy. */
void eon_print_summary(eon_printer printer, eon_database *database, const eon_table *summary,
                       const eon_metric *metric);
