/* The metric that a table or a figure is of. */
#pragma once

#include "sim/metrics.h"
#include "store/results.h"

/* What a scenario's rows of the summary are judged by: BBP, or `accepted` where runs end at a
 * number of blocks, so that blocking says only how long they lasted. */
const eon_metric *eon_main_metric(eon_database *database, const eon_table *rows, eon_arena *arena);

/* As a user names it. Rejects one that is unknown, or has no mean. */
const eon_metric *eon_find_metric(const char *name, eon_arena *arena, eon_error *error);
