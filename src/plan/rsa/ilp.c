#include "plan/rsa/ilp.h"

#include "milp/solve.h"
#include "plan/first_fit.h"

typedef struct {
    const eon_formulation *formulation;
    eon_model_size size;
} choice;

/* For max_slot the slot model is by far the tighter, but it grows with the demands' sizes. */
static choice choose(const eon_problem *problem, const eon_plan *start, eon_arena *arena) {
    choice by_order = {.formulation = eon_has_free_routes(problem) ? &eon_routed_order_formulation
                                                                   : &eon_order_formulation};
    by_order.size = by_order.formulation->size(problem, start, arena);
    if (!eon_has_one_guard(problem)) {
        return by_order;
    }
    const choice by_slot = {&eon_slot_formulation,
                            eon_slot_formulation.size(problem, start, arena)};
    const double worth = problem->objective == EON_OBJECTIVE_MAX ? 10 : 1;
    const double allowed =
        EON_MAX(by_order.size.terms, EON_MIN(worth * by_order.size.terms, EON_MAX_MODEL_TERMS));
    return by_slot.size.terms <= allowed ? by_slot : by_order;
}

static bool check_size(choice chosen, eon_origin origin, eon_error *error) {
    return eon_model_check_size(chosen.size.variables, chosen.size.terms,
                                "use the method search instead, which also reports its gap", origin,
                                error);
}

bool eon_ilp_check_size(const eon_planning *planning, eon_origin origin, eon_error *error) {
    eon_plan quick = {0};
    return (!planning->problem->network || eon_plan_spsr(planning, &quick, error)) &&
           check_size(choose(planning->problem, &quick, planning->arena), origin, error);
}

int eon_model_fibre_tops(eon_model *model, const eon_network *network, const eon_plan *start) {
    const int first = model->variable_count;
    const int sum = eon_model_add_row(model, EON_EQUAL, 0, "sum_of_tops");
    eon_model_add(model, sum, model->objective, -1);
    for (int fibre = 0; fibre < eon_fibre_count(network); fibre++) {
        eon_model_add(model, sum,
                      eon_model_integer(model, 0, (double)start->total_slots, "top_%d", fibre), 1);
    }
    return first;
}

/* Sets `index` for the formulation's `read`. */
static const eon_formulation *build(const eon_planning *planning, const eon_plan *start,
                                    eon_model *model, void **index, eon_error *error) {
    const eon_problem *problem = planning->problem;
    const choice chosen = choose(problem, start, planning->arena);
    if (!check_size(chosen, EON_NO_ORIGIN, error)) {
        return NULL;
    }
    *model = (eon_model){.arena = planning->arena};
    model->objective = eon_model_integer(
        model, (double)planning->lower_bound, (double)eon_plan_objective(start, problem), "%s",
        problem->objective == EON_OBJECTIVE_MAX ? "max_slot" : "total_slots");
    *index = chosen.formulation->build(model, problem, start);
    return !planning->arena->failed || eon_out_of_memory(error) ? chosen.formulation : NULL;
}

bool eon_ilp_export(const eon_planning *planning, eon_model *model, eon_error *error) {
    void *index = NULL;
    return build(planning, &planning->best, model, &index, error) != NULL;
}

bool eon_plan_ilp(const eon_planning *planning, eon_plan *plan, eon_error *error) {
    const eon_problem *problem = planning->problem;
    eon_planning brief = *planning;
    brief.deadline = eon_share_of(planning->deadline, 0.25);
    *plan = planning->best;
    if (!planning->has_searched && !eon_plan_search(&brief, plan, error)) {
        return false;
    }
    if (eon_plan_objective(plan, problem) <= planning->lower_bound ||
        eon_is_past(planning->deadline)) {
        return true;
    }
    eon_model model;
    eon_model_answer answer;
    void *index = NULL;
    const eon_formulation *formulation = build(planning, plan, &model, &index, error);
    if (!formulation || !eon_model_solve(&model, eon_plan_objective(plan, problem),
                                         planning->deadline, &answer, error)) {
        return false;
    }
    if (answer.values) {
        *plan = eon_plan_create(problem, planning->arena);
        formulation->read(index, answer.values, plan, planning->arena);
        eon_compact(plan, problem, planning->arena);
    }
    plan->lower_bound = answer.lower_bound;
    return true;
}
