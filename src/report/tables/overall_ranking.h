/* Which strategies lead over a whole study.
 *
 * Strategies meet in pairs, so a third cannot change which of two is ahead. Each case counts alike,
 * whatever its level: a difference is taken relative to the larger of the two means. */
#pragma once

#include "report/tables/ranking.h"

/* One strategy against a rival. */
typedef struct {
    int cases;
    int quiet, unpaired; /* those left out: both blocked too few, or under two replications pair */
    double gain;         /* how much better it is, averaged over the cases */
    bool is_significant;
    int lost;                      /* the cases in which the rival is significantly ahead */
    int clearly_won, clearly_lost; /* by so much that chance is unlikely even among many cases */
} eon_match;

typedef struct {
    int incomplete;       /* the cases left out, since they lack a strategy */
    eon_table strategies; /* a row of the summary for each */
    eon_table leaders;    /* the best, and those that it is not significantly ahead of */
    int best;             /* among the strategies */
    int second;           /* the one that it gains least on, or -1 */
    eon_match *matches;   /* of the best, by rival */
} eon_overall_ranking;

/* A failure shows in the arena, and leaves no second. */
eon_overall_ranking eon_rank_overall(eon_database *database, const eon_table *summary,
                                     const eon_metric *metric, eon_arena *arena);
