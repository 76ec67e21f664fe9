/* The load that each strategy carries at a target BBP.
 *
 * A search brackets the load by doubling and narrows the bracket by bisection. It then runs five
 * loads across it and fits a parabola to the logit of BBP against the logarithm of load. The answer
 * is where that meets the target, and its interval is the jackknife's over replications. All
 * strategies search in step, so the threads stay busy, and the runs are stored like any others, so
 * an interrupted search resumes. */
#pragma once

#include "sweep/sweep.h"

typedef struct {
    eon_point_key point; /* its load is NaN if none was found */
    double load_ci95;
    int replications;
    const char *obstacle; /* why none was found, or NULL */
} eon_capacity;

typedef struct {
    eon_capacity *capacities; /* by scenario and strategy */
    int count;
    int signal; /* if one stopped the search, which leaves no capacities */
} eon_capacities;

/* Rejects a study whose runs could not resolve the target. It writes nothing. */
bool eon_capacity_check(const eon_study *study, double target_bbp, eon_error *error);

bool eon_capacity_find(const eon_study *study, double target_bbp, eon_database *database,
                       const eon_sweep_options *options, eon_capacities *found, eon_arena *arena,
                       eon_error *error);
