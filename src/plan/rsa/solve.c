#include "plan/solver.h"

#include "milp/solve.h"
#include "plan/check.h"
#include "plan/routes.h"
#include "plan/rsa/bounds.h"
#include "plan/rsa/ilp.h"

static eon_planner *const PLANNERS[EON_METHOD_COUNT] = {
    [EON_METHOD_SPSR] = eon_plan_spsr,     [EON_METHOD_BLSA] = eon_plan_blsa,
    [EON_METHOD_GREEDY] = eon_plan_greedy, [EON_METHOD_RANDOM] = eon_plan_random,
    [EON_METHOD_SEARCH] = eon_plan_search, [EON_METHOD_ILP] = eon_plan_ilp,
};

/* As the methods see it. */
static eon_problem prepare(const eon_problem *problem, eon_arena *arena) {
    eon_problem prepared = *problem;
    if (problem->kind == EON_PROBLEM_DSA && problem->network) {
        prepared.demands = eon_route_shortest(problem, arena).lightpaths;
    }
    return prepared;
}

static bool check(const eon_plan_job *job, const eon_plan_options *options, eon_error *error) {
    const bool solves_model = eon_job_has(job, EON_METHOD_ILP);
    if (!solves_model && !options->wants_model) {
        return true;
    }
    eon_arena arena = {0};
    const eon_problem problem = prepare(&job->problem, &arena);
    const bool fits = (!arena.failed || eon_out_of_memory(error)) &&
                      eon_ilp_check_size(&(eon_planning){.problem = &problem, .arena = &arena},
                                         job->methods_origin, error);
    eon_arena_free(&arena);
    return fits && (!solves_model || eon_solver_check(error));
}

static void add_bounds(eon_table *head, const eon_bounds *bounds, const eon_plan *plan,
                       const eon_problem *problem) {
    static const char *const COLUMNS[] = {"even_load", "cut_set",    "flow",         "clique",
                                          "ring",      "congestion", "welsh_powell", "theorem_5"};
    eon_arena scratch = {0};
    const eon_route_bounds own = eon_find_route_bounds(plan, problem, &scratch);
    const int64_t values[] = {bounds->even_load, bounds->cut_set, bounds->flow,     bounds->clique,
                              bounds->ring,      own.congestion,  own.welsh_powell, own.worst_case};
    head->arena->failed = head->arena->failed || scratch.failed;
    eon_arena_free(&scratch);
    for (int i = 0; i < EON_COUNT(COLUMNS); i++) {
        eon_table_add_column(head, COLUMNS[i], values[i] > 0 ? eon_integer(values[i]) : eon_null());
    }
}

/* The plan is checked, and lives in the planning's arena. */
static bool attempt(eon_method_id method, eon_planning planning, eon_plan *plan, eon_error *error) {
    eon_arena *lasting = planning.arena;
    eon_arena scratch = {0};
    planning.arena = &scratch;
    const bool made =
        PLANNERS[method](&planning, plan, error) && (!scratch.failed || eon_out_of_memory(error));
    *plan = made ? eon_plan_copy(plan, lasting) : (eon_plan){0};
    eon_arena_free(&scratch);
    return made && (!lasting->failed || eon_out_of_memory(error)) &&
           (eon_check_plan(plan, planning.problem, error) || eon_failed_check(method, error));
}

static bool solve(const eon_plan_job *job, const eon_plan_options *options,
                  eon_plan_results *results, eon_arena *arena, eon_error *error) {
    const eon_problem problem = prepare(&job->problem, arena);
    const eon_bounds bounds = arena->failed ? (eon_bounds){0} : eon_find_bounds(&problem, arena);
    eon_planning planning = {.problem = &problem,
                             .lower_bound = bounds.objective,
                             .prices = bounds.prices,
                             .arena = arena};
    eon_plan plans[EON_METHOD_COUNT];
    eon_attempt attempts[EON_METHOD_COUNT];
    bool solved = !arena->failed;
    int count = 0;
    while (solved && count < job->method_count && !eon_is_interrupted(planning.deadline)) {
        const eon_method_id method = job->methods[count];
        planning.deadline = eon_begin_attempt(job, options, method);
        solved = attempt(method, planning, &plans[count], error);
        if (solved) {
            attempts[count] = eon_end_attempt(job, method, planning.deadline);
            planning.has_searched = planning.has_searched || method == EON_METHOD_SEARCH;
            planning.lower_bound = EON_MAX(planning.lower_bound, plans[count].lower_bound);
            eon_keep_better(&planning.best, &plans[count++], &problem);
        }
    }
    if (count > 0 && !eon_check_bound(planning.lower_bound,
                                      eon_plan_objective(&planning.best, &problem), error)) {
        return false;
    }
    for (int i = 0; i < count; i++) {
        plans[i].lower_bound = planning.lower_bound;
        results->records[results->count++] =
            eon_record_plan(&plans[i], &problem, attempts[i], arena);
        add_bounds(&results->records[i].head, &bounds, &plans[i], &problem);
    }
    /* What CBC has proved stays out of the model, so that another solver can confirm it. */
    planning.lower_bound = bounds.objective;
    return solved && (!options->wants_model || eon_ilp_export(&planning, &results->model, error));
}

const eon_solver eon_rsa_solver = {check, solve};
