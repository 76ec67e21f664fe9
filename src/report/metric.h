/* The metrics that can be compared and plotted. */
#pragma once

#include "base/error.h"
#include "base/memory.h"

typedef struct {
    const char *name;  /* its column */
    const char *brief; /* in a table */
    const char *title; /* on an axis */
    bool is_blocking;  /* so 0 means that none was seen, and comes with an upper bound */
    bool logarithmic;
} eon_metric;

/* BBP for NULL. Rejects an unknown name. */
const eon_metric *eon_find_metric(const char *name, eon_arena *arena, eon_error *error);
