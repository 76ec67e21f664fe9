/* Which strategies lead: at one load. None leads alone unless it is significantly ahead of every
 * other. */
#pragma once

#include "report/tables/compare.h"

/* Of the rows of one scenario and load. */
typedef struct {
    int best, second;      /* by their means; the second is -1 if there is one row */
    eon_comparison margin; /* of the best against the second */
    eon_table leaders;     /* the best, and those that it is not ahead of, in their order */
} eon_ranking;

/* 1 if the least of the metric is best, and -1 for `accepted`. */
double eon_sign_of(const eon_metric *metric);

eon_ranking eon_rank(eon_database *database, const eon_table *rows, const eon_metric *metric,
                     eon_arena *arena);

/* The rows from `first` on that have its scenario and load: a case. */
eon_table eon_case_at(const eon_table *summary, int first);
