/* One trial: draw requests, route them by a split, and allocate them twice, by MRSA and by a
 * colouring. The requests depend on the seed and the trial's number alone, so every split is tried
 * on the same ones. */
#pragma once

#include "base/alias.h"
#include "base/statistics.h"
#include "plan/conflicts/job.h"
#include "plan/routes.h"

typedef struct {
    const eon_conflict_job *job;
    eon_plan paths; /* each pair's k in turn */
    eon_alias pairs;
} eon_trial_setting;

typedef struct {
    eon_sample p;    /* the share of pairs of requests that meet */
    eon_sample mufi; /* max_slot by MRSA */
    eon_sample colouring_mufi;
    eon_sample clique, colours;          /* bounds on the chromatic number */
    eon_sample lower_bound, upper_bound; /* on the least max_slot, from those */
} eon_trial_means;

/* Both allocations pass the checker. */
bool eon_make_trial(const eon_trial_setting *setting, const double *split, int number,
                    eon_trial_means *means, eon_error *error);
