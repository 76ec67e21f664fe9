/* What each kind of problem provides to plan/solve.h, and what they share. */
#pragma once

#include "plan/job.h"

typedef struct {
    bool (*check)(const eon_plan_job *job, const eon_plan_options *options, eon_error *error);
    bool (*solve)(const eon_plan_job *job, const eon_plan_options *options,
                  eon_plan_results *results, eon_arena *arena, eon_error *error);
} eon_solver;

extern const eon_solver eon_rsa_solver, eon_protection_solver, eon_waveband_solver;

/* Announces a method, and returns its deadline. */
eon_deadline eon_begin_attempt(const eon_plan_job *job, const eon_plan_options *options,
                               eon_method_id method);
eon_attempt eon_end_attempt(const eon_plan_job *job, eon_method_id method, eon_deadline deadline);

/* Says that the error is the checker's, and yields false. */
bool eon_failed_check(eon_method_id method, eon_error *error);

/* Fails if a plan is better than a bound allows. */
bool eon_check_bound(int64_t lower_bound, int64_t objective, eon_error *error);
