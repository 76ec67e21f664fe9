/* Which strategies lead: at one load, or over a whole study. None leads alone unless it is
 * significantly ahead of every other. */
#pragma once

#include "report/tables/compare.h"

/* Of the rows of one scenario and load. */
typedef struct {
    int best, second;      /* by their means; the second is -1 if there is one row */
    eon_comparison margin; /* of the best against the second */
    eon_table leaders;     /* the best, and those that it is not ahead of, in their order */
} eon_ranking;

/* The least of the metric is best, but for `accepted`. */
eon_ranking eon_rank(eon_database *database, const eon_table *rows, const eon_metric *metric,
                     eon_arena *arena);

/* The rows from `first` on that have its scenario and load: a case. */
eon_table eon_case_at(const eon_table *summary, int first);

/* Over the cases that have all the strategies, and enough blocking to tell. */
typedef struct {
    int cases;
    int incomplete, quiet; /* the cases left out, for either reason */
    int replications;      /* that all of them have */
    eon_table strategies;  /* a row of the summary for each */
    eon_table leaders;     /* those of them that lead */
    int best, second;      /* among the strategies */
    double gain;           /* of the best over the second, relative, averaged over the cases */
    int lost;              /* the cases in which another is significantly ahead of the best */
} eon_overall_ranking;

/* Each case counts alike, whatever its level: a difference is taken relative to the case's mean.
 * The test is paired, on each replication's sum over the cases. */
eon_overall_ranking eon_rank_overall(eon_database *database, const eon_table *summary,
                                     const eon_metric *metric, eon_arena *arena);
