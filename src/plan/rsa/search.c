/* `search`: the best of several quick plans, improved by local search. */
#include "plan/rsa/search.h"

#include "base/order.h"
#include "plan/first_fit.h"

enum {
    /* Shortest ones for a pair, whatever k is: finding them does not watch the time. */
    FEWEST_ROUTES = 5,
    MOST_ROUTES = 30,

    MOST_FOR_GREEDY = 500,
    MOST_VERTICES_FOR_GREEDY = 10000,
};

/* With one guard, the same problem in larger slots and without it. */
static eon_problem scale_down(const eon_problem *problem, int unit, eon_arena *arena) {
    eon_problem scaled = *problem;
    const eon_plan demands = eon_plan_create(problem, arena);
    for (int i = 0; i < demands.count; i++) {
        demands.lightpaths[i].slots = eon_padded_slots(problem, i) / unit;
    }
    scaled.demands = demands.lightpaths;
    scaled.guard_slots = 0;
    return scaled;
}

static bool is_over(const eon_planning *planning, const eon_plan *best) {
    return planning->arena->failed ||
           eon_plan_objective(best, planning->problem) <= planning->lower_bound ||
           eon_is_past(planning->deadline);
}

/* What makes a lightpath go early in first fit. The last is for the total: a lightpath that lies
 * high wastes most on its quietest fibre. */
typedef enum {
    MUCH_TRAFFIC_MET,
    THAT_TIMES_ITS_SIZE,
    WIDE,
    QUIET_FIBRES,

    URGENCIES,
} urgency;

static int64_t urgency_of(urgency kind, eonsim_path path, int64_t slots, const int64_t *loads) {
    int64_t traffic = 0;
    int64_t quietest = INT64_MAX;

    for (int hop = 0; hop < path.hops; hop++) {
        traffic += loads[path.fibres[hop]];
        quietest = EON_MIN(quietest, loads[path.fibres[hop]]);
    }
    const int64_t values[URGENCIES] = {traffic, traffic * slots, (slots << 40) + traffic,
                                       -quietest * EON_MAX_NODES + path.hops};
    return values[kind];
}

static void try_orders(const eon_planning *planning, const eon_plan *routed, eon_plan *best) {
    const eon_problem *problem = planning->problem;
    eon_arena *arena = planning->arena;
    int64_t *loads = EON_NEW(arena, int64_t, eon_fibre_count(problem->network));
    int64_t *keys = EON_NEW(arena, int64_t, routed->count);
    for (int i = 0; loads && i < routed->count; i++) {
        for (int hop = 0; hop < routed->lightpaths[i].path.hops; hop++) {
            loads[routed->lightpaths[i].path.fibres[hop]] += eon_padded_slots(problem, i);
        }
    }
    for (urgency variant = 0; variant < URGENCIES && !is_over(planning, best); variant++) {
        for (int i = 0; i < routed->count; i++) {
            keys[i] = -urgency_of(variant, routed->lightpaths[i].path, eon_padded_slots(problem, i),
                                  loads);
        }
        eon_plan plan = eon_plan_copy(routed, arena);
        const int *order = eon_order_by(keys, plan.count, arena);
        arena->failed = arena->failed || !eon_first_fit(&plan, order, problem);

        eon_keep_better(best, &plan, problem);
    }
}

static bool try_method(const eon_planning *planning, eon_planner *method, eon_plan *best,
                       eon_error *error) {
    eon_problem problem = *planning->problem;
    eon_planning brief = *planning;
    problem.k = EON_MIN(problem.k, MOST_ROUTES);
    brief.problem = &problem;
    brief.deadline = eon_share_of(planning->deadline, 0.25);
    eon_plan plan;
    if (!method(&brief, &plan, error)) {
        return false;
    }
    eon_keep_better(best, &plan, planning->problem);
    return true;
}

static bool try_heuristics(const eon_planning *planning, eon_plan *best, eon_error *error) {
    const eon_problem *problem = planning->problem;
    eon_planner *for_a_graph =
        problem->demand_count > MOST_VERTICES_FOR_GREEDY ? eon_plan_random : eon_plan_greedy;
    if (!try_method(planning, problem->network ? eon_plan_spsr : for_a_graph, best, error)) {
        return false;
    }
    if (!problem->network || is_over(planning, best)) {
        return true;
    }
    return eon_has_free_routes(problem) ? try_method(planning, eon_plan_blsa, best, error)
                                        : problem->demand_count > MOST_FOR_GREEDY ||
                                              try_method(planning, eon_plan_greedy, best, error);
}

static void improve(eon_local_search search, eon_plan *best) {
    const eon_problem *problem = search.problem;
    if (problem->objective == EON_OBJECTIVE_TOTAL) {
        eon_lower_total_slots(&search, best);
    } else if (!eon_has_one_guard(problem)) {
        eon_lower_max_slot(&search, best);
    } else {
        const int unit = eon_slot_unit(problem);
        const eon_problem scaled = scale_down(problem, unit, search.arena);
        search.problem = &scaled;
        search.goal = (search.goal + problem->guard_slots + unit - 1) / unit;
        eon_compact(best, &scaled, search.arena);
        eon_lower_max_slot(&search, best);
    }
    eon_compact(best, problem, search.arena);
}

bool eon_plan_search(const eon_planning *planning, eon_plan *plan, eon_error *error) {
    const eon_problem *problem = planning->problem;
    eon_arena *arena = planning->arena;
    eon_random random = eon_random_create(problem->seed, 0, EON_STREAM_STRATEGY);
    eon_local_search search = {
        problem, NULL, planning->prices, planning->lower_bound, planning->deadline, &random, arena};
    *plan = eon_plan_copy(&planning->best, arena);
    if (!try_heuristics(planning, plan, error)) {
        return false;
    }
    if (!is_over(planning, plan)) {
        search.routes = eon_candidate_routes(
            problem, EON_MIN(EON_MAX(problem->k, FEWEST_ROUTES), MOST_ROUTES), arena);
    }
    if (problem->network && !is_over(planning, plan)) {
        eon_plan routed = eon_route_shortest(problem, arena);
        try_orders(planning, &routed, plan);
        if (eon_has_free_routes(problem) && !is_over(planning, plan)) {
            eon_balance_routes(&search, &routed);
            try_orders(planning, &routed, plan);
        }
    }
    if (!is_over(planning, plan)) {
        improve(search, plan);
    }
    return !arena->failed || eon_out_of_memory(error);
}
