/* Hands a job to the solver of its kind of problem. */
#pragma once

#include "plan/job.h"

/* Refuses, quickly, what could not be done: a method without the CBC that it needs, a model that is
 * too large, or a promise that no plan can keep. */
bool eon_check_job(const eon_plan_job *job, const eon_plan_options *options, eon_error *error);

/* Only checked plans are recorded. Those of earlier methods are there even after a failure. */
bool eon_solve_job(const eon_plan_job *job, const eon_plan_options *options,
                   eon_plan_results *results, eon_arena *arena, eon_error *error);
