/* The conflict analysis of Wu, Zhou, Zhu and Chen: how likely two requests are to share a fibre,
 * the split over candidate paths that makes that least likely, and trials of what it costs in
 * spectrum. */
#pragma once

#include "base/deadline.h"
#include "base/description.h"
#include "base/table.h"
#include "plan/problem.h"

enum {
    EON_MAX_CONFLICT_PATHS = 250000 /* pairs with traffic, times k */
};

typedef struct {
    eon_problem pairs;     /* a demand for each pair that has traffic */
    const double *chances; /* by pair; they add up to 1 */
    int requests;
    int trials;
    const double *sizes; /* in slots, equally likely */
    int size_count;
    const double *first_path_shares;
    int share_count;
    eon_description description;
} eon_conflict_job;

/* The columns are those of the database. */
typedef struct {
    eon_table head;   /* one row: theta, split and p_min */
    eon_table trials; /* a row for each split: those asked for, and then the optimal one */
    int short_pairs;  /* that have fewer than k paths, and use their last for the rest */
} eon_conflict_record;

typedef struct {
    const volatile sig_atomic_t *interruption; /* or NULL */
    void (*on_progress)(const eon_conflict_job *job, const char *stage,
                        double fraction); /* or NULL */
} eon_conflict_options;

/* After an interruption, the record has the splits whose trials were all made, and no head if the
 * matrix was unfinished. */
bool eon_analyse_conflicts(const eon_conflict_job *job, const eon_conflict_options *options,
                           eon_conflict_record *record, eon_arena *arena, eon_error *error);
