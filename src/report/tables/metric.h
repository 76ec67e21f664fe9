/* The metrics that can be compared and plotted. */
#pragma once

#include "store/results.h"

typedef struct {
    const char *name;  /* its column */
    const char *brief; /* in a table */
    const char *title; /* on an axis */
    bool is_blocking;  /* so 0 means that none was seen, and comes with an upper bound */
    bool logarithmic;
} eon_metric;

/* What a scenario's rows of the summary are judged by: BBP, or `accepted` where runs end at a
 * number of blocks, so that blocking says only how long they lasted. */
const eon_metric *eon_main_metric(eon_database *database, const eon_table *rows, eon_arena *arena);

/* BBP for NULL. Rejects an unknown name. */
const eon_metric *eon_find_metric(const char *name, eon_arena *arena, eon_error *error);
