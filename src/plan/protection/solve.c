#include "plan/solver.h"

#include "milp/solve.h"
#include "network/bridges.h"
#include "plan/protection/methods.h"
#include "plan/protection/record.h"

typedef struct {
    eon_protected_plan plan;
    eon_assurance *assurances;
    eon_attempt attempt;
} outcome;

/* One scheme's plans. */
typedef struct {
    eon_protecting task;
    outcome outcomes[2];
    eon_protected_plan best;
    int64_t lower_bound;
    int64_t heuristic_bound;
    int count;
    bool has_tried_heuristic;
} trial;

static bool check_bridges(const eon_problem *problem, const eon_protection *protection,
                          eon_scheme scheme, eon_arena *arena, eon_error *error) {
    const char *const *names = problem->network->graph->names;
    const eon_bridges bridges = eon_find_bridges(problem->network->graph, arena);
    for (int i = 0; i < problem->demand_count; i++) {
        const eon_service *demand = &protection->demands[i];
        const eon_link *bridge = eon_bridge_between(&bridges, demand->source, demand->target);
        if (bridge && eon_beta_under(scheme, demand) < 1) {
            return eon_reject(
                error, demand->origin,
                "%s cannot protect the demand from %s to %s, as its every route crosses the "
                "link %s - %s; add a link, or give the demand a beta of 1 under pdpp-s",
                eon_scheme_names[scheme], names[demand->source], names[demand->target],
                names[bridge->ends[0]], names[bridge->ends[1]]);
        }
    }
    return !arena->failed || eon_out_of_memory(error);
}

static bool check_scheme(const eon_plan_job *job, eon_scheme scheme, eon_error *error) {
    const char *const *names = job->problem.network->graph->names;
    eon_arena arena = {0};
    const eon_protecting task =
        eon_protecting_create(&job->problem, &job->protection, scheme, &arena);
    bool possible = check_bridges(&job->problem, &job->protection, scheme, &arena, error);
    for (int i = 0; possible && i < job->problem.demand_count; i++) {
        const eon_service *demand = &job->protection.demands[i];
        possible =
            eon_least_alpha(&task, i) <= 1 ||
            eon_reject(
                error, job->protection.limit_origin,
                "under %s the demand from %s to %s needs %s out of %s and into %s; allow more",
                eon_scheme_names[scheme], names[demand->source], names[demand->target],
                eon_beta_under(scheme, demand) < 1 ? "two lightpaths" : "a lightpath",
                names[demand->source], names[demand->target]);
    }
    eon_arena_free(&arena);
    return possible;
}

static bool check(const eon_plan_job *job, const eon_plan_options *options, eon_error *error) {
    for (int i = 0; i < job->protection.scheme_count; i++) {
        if (!check_scheme(job, job->protection.schemes[i], error)) {
            return false;
        }
    }
    if (options->wants_model && job->protection.scheme_count > 1) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "--export-model writes one model; choose a scheme, as with --set "
                          "protection.scheme=pdpp");
    }
    return (!(options->wants_model || eon_job_has(job, EON_METHOD_ILP)) ||
            eon_check_joint_model_size(&job->problem, &job->protection, job->methods_origin,
                                       error)) &&
           eon_solver_check(error);
}

static bool make_plan(trial *self, eon_method_id method, eon_deadline deadline,
                      eon_protected_plan *plan, eon_arena *arena, eon_error *error) {
    *plan = self->best;
    if (method == EON_METHOD_HEURISTIC || !self->has_tried_heuristic) {
        self->task.deadline = eon_share_of(deadline, method == EON_METHOD_ILP ? 0.5 : 1);
        self->has_tried_heuristic = true;
        if (!eon_protect_in_two_steps(&self->task, plan, arena, error)) {
            return false;
        }
        self->heuristic_bound = plan->plan.lower_bound;
    }
    self->task.deadline = deadline;
    plan->plan.lower_bound = self->heuristic_bound;
    return method == EON_METHOD_HEURISTIC || eon_protect_by_ilp(&self->task, plan, arena, error);
}

/* A method that finds no plan adds no outcome. */
static bool attempt(trial *self, const eon_plan_job *job, const eon_plan_options *options,
                    eon_method_id method, eon_arena *arena, eon_error *error) {
    const eon_deadline deadline = eon_begin_attempt(job, options, method);
    outcome made = {.assurances = EON_NEW(arena, eon_assurance, job->problem.demand_count)};
    if (!(!arena->failed || eon_out_of_memory(error)) ||
        !make_plan(self, method, deadline, &made.plan, arena, error)) {
        return false;
    }
    made.attempt = eon_end_attempt(job, method, deadline);
    self->lower_bound = EON_MAX(self->lower_bound, made.plan.plan.lower_bound);
    if (made.plan.plan.count == 0) {
        return true;
    }
    if (!eon_check_protection(&made.plan, &job->problem, &job->protection, self->task.scheme,
                              made.assurances, error)) {
        return eon_failed_check(method, error);
    }
    self->best = self->count == 0 || made.plan.plan.max_slot < self->best.plan.max_slot
                     ? made.plan
                     : self->best;
    self->outcomes[self->count++] = made;
    return true;
}

static bool try_scheme(trial *self, const eon_plan_job *job, const eon_plan_options *options,
                       eon_arena *arena, eon_error *error) {
    const eon_deadline signal = {.interruption = options->interruption};
    const char *scheme = eon_scheme_names[self->task.scheme];
    bool done = true;
    for (int i = 0; done && i < job->method_count && (i == 0 || !eon_is_interrupted(signal)); i++) {
        done = attempt(self, job, options, job->methods[i], arena, error);
    }
    if (self->count > 0 && !eon_check_bound(self->lower_bound, self->best.plan.max_slot, error)) {
        self->count = 0;
        return false;
    }
    if (!done || self->count > 0 || eon_is_interrupted(signal)) {
        return done;
    }
    return self->lower_bound == INT32_MAX
               ? eon_reject(
                     error, job->protection.limit_origin,
                     "under %s no plan keeps every promise with so few lightpaths; allow more",
                     scheme)
               : eon_fail(error,
                          "under %s no plan was found that keeps every promise; allow more "
                          "lightpaths or more time, or give a virtual_topology, as the heuristic "
                          "lights only opposite pairs",
                          scheme);
}

/* If DPP was not asked for, it is planned only where that is quick and exact. */
static int find_dpp_max_slot(const trial *trials, const eon_plan_job *job,
                             const eon_plan_options *options, eon_arena *arena) {
    const eon_protection *protection = &job->protection;
    for (int i = 0; i < protection->scheme_count; i++) {
        if (protection->schemes[i] == EON_SCHEME_DPP) {
            return trials[i].best.plan.max_slot;
        }
    }
    eon_error ignored;
    trial dpp = {.task = eon_protecting_create(&job->problem, protection, EON_SCHEME_DPP, arena)};
    const bool is_quick = protection->virtual_degree == 0 &&
                          protection->virtual_topology.count == 0 && trials->count > 0 &&
                          !trials->outcomes->attempt.stopped_by;
    return is_quick && check_scheme(job, EON_SCHEME_DPP, &ignored) &&
                   attempt(&dpp, job, options, EON_METHOD_HEURISTIC, arena, &ignored) &&
                   dpp.best.plan.max_slot == dpp.lower_bound
               ? dpp.best.plan.max_slot
               : 0;
}

static bool solve(const eon_plan_job *job, const eon_plan_options *options,
                  eon_plan_results *results, eon_arena *arena, eon_error *error) {
    trial trials[EON_SCHEME_COUNT] = {0};
    bool done = true;
    for (int i = 0; done && i < job->protection.scheme_count &&
                    (i == 0 || !eon_is_interrupted(trials->task.deadline));
         i++) {
        trials[i].task = eon_protecting_create(&job->problem, &job->protection,
                                               job->protection.schemes[i], arena);
        done = try_scheme(&trials[i], job, options, arena, error);
    }
    const int dpp_max_slot = find_dpp_max_slot(trials, job, options, arena);
    for (trial *own = trials; own < trials + EON_SCHEME_COUNT; own++) {
        for (outcome *made = own->outcomes; made < own->outcomes + own->count; made++) {
            made->plan.plan.lower_bound = own->lower_bound;
            results->records[results->count++] = eon_record_protection(
                &own->task, &made->plan, made->assurances, made->attempt, dpp_max_slot, arena);
        }
    }
    if (options->wants_model && trials->has_tried_heuristic) {
        results->model.arena = arena;
        trials->best.plan.lower_bound = trials->heuristic_bound;
        eon_export_joint_model(&trials->task, &trials->best.plan, &results->model);
    }
    return done;
}

const eon_solver eon_protection_solver = {check, solve};
