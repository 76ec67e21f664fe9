/* The conflict analysis of Wu, Zhou, Zhu and Chen: how likely two requests are to share a fibre,
 * the split over candidate paths that makes that least likely, and trials of what it costs in
 * spectrum. */
#pragma once

#include "base/deadline.h"
#include "base/table.h"
#include "plan/conflicts/job.h"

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
