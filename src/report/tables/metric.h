/* The metric that a table or a figure is of. */
#pragma once

#include "sim/metrics.h"
#include "store/results.h"

/* What a scenario's rows of the summary are judged by: BBP, or `accepted` where runs end at a
 * number of blocks, so that blocking says only how long they lasted. */
const eon_metric *eon_main_metric(eon_database *database, const eon_table *rows, eon_arena *arena);

/* What else they are judged by: SFR, or the metric of a feature that replaces it. */
const eon_metric *eon_second_metric(const eon_table *rows);

/* As a user names it, or the main one for NULL. Rejects one that is unknown, has no mean, or is
 * missing from a row, and an empty summary. For a strategy's own, the rows that lack it are removed
 * instead. */
const eon_metric *eon_choose_metric(const char *name, eon_database *database, eon_table *summary,
                                    eon_arena *arena, eon_error *error);

/* Rejects an empty summary. */
bool eon_require_results(const eon_database *database, const eon_table *summary, eon_error *error);

/* Rejects a scenario or strategy that the summary does not have, with a suggestion. */
bool eon_require_name(const eon_table *summary, const char *column, const char *name,
                      eon_arena *arena, eon_error *error);
