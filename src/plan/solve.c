#include "plan/solve.h"

#include "plan/solver.h"

static const eon_solver *const SOLVERS[] = {
    [EON_PROBLEM_RSA] = &eon_rsa_solver,
    [EON_PROBLEM_DSA] = &eon_rsa_solver,
    [EON_PROBLEM_PROTECTION] = &eon_protection_solver,
    [EON_PROBLEM_WAVEBAND] = &eon_waveband_solver,
};

bool eon_check_job(const eon_plan_job *job, const eon_plan_options *options, eon_error *error) {
    return SOLVERS[job->problem.kind]->check(job, options, error);
}

bool eon_solve_job(const eon_plan_job *job, const eon_plan_options *options,
                   eon_plan_results *results, eon_arena *arena, eon_error *error) {
    *results = (eon_plan_results){
        .records = EON_NEW(arena, eon_plan_record, EON_METHOD_COUNT * EON_SCHEME_COUNT)};
    const bool solved =
        results->records && SOLVERS[job->problem.kind]->solve(job, options, results, arena, error);
    results->count = arena->failed ? 0 : results->count;
    return arena->failed ? eon_out_of_memory(error) : solved;
}
