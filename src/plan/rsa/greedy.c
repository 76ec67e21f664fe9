/* The two heuristics of Wu, Zhou, Zhu and Chen for distance spectrum assignment. Each keeps the
 * best of n passes. `greedy` (Algorithm 1) takes next the vertex that can start lowest above its
 * placed neighbours, at O(n² + edges) a pass. `random` (PRA) is first fit in a random order. */
#include "base/random.h"
#include "plan/first_fit.h"
#include "plan/occupancy.h"
#include "plan/rsa/planner.h"

#include <string.h>

typedef struct {
    const eon_problem *problem;
    eon_conflict_graph graph;
    int *lowest; /* by vertex: where it could start */
    int *first_slots;
    int *waiting; /* ascending */

} passes;

/* A place among those that wait. */
static int choose_next(const passes *self, int count) {

    int best = 0;
    for (int i = 0, least = INT32_MAX; i < count; i++) {
        if (self->lowest[self->waiting[i]] < least) {
            least = self->lowest[self->waiting[i]];
            best = i;
        }
    }
    return best;
}

/* Returns max_slot, or gives up as soon as that reaches `to_beat`. */
static int make_pass(const passes *self, int start, int to_beat) {
    const int count = self->problem->demand_count;
    for (int vertex = 0; vertex < count; vertex++) {
        self->lowest[vertex] = 0;
        self->waiting[vertex] = vertex;
    }
    int max_slot = 0;
    for (int left = count; left > 0 && max_slot < to_beat; left--) {
        const int place = left == count ? start : choose_next(self, left);
        const int vertex = self->waiting[place];
        memmove(self->waiting + place, self->waiting + place + 1,
                (size_t)(left - place - 1) * sizeof(int));
        self->first_slots[vertex] = self->lowest[vertex];
        const int end = self->lowest[vertex] + self->problem->demands[vertex].slots;
        const eon_conflict *last = self->graph.rows[vertex + 1];
        for (const eon_conflict *edge = self->graph.rows[vertex]; edge < last; edge++) {
            self->lowest[edge->other] = EON_MAX(self->lowest[edge->other], end + edge->guard);
        }
        max_slot = EON_MAX(max_slot, end);
    }
    return max_slot;
}

/* Until the first pass, `best` has no max_slot. */
static void swap_if_better(eon_plan *best, eon_plan *tried, const eon_problem *problem) {
    if (best->max_slot == 0 ||
        eon_plan_objective(tried, problem) < eon_plan_objective(best, problem)) {
        const eon_plan spare = *best;
        *best = *tried;
        *tried = spare;
    }
}

bool eon_plan_greedy(const eon_planning *planning, eon_plan *plan, eon_error *error) {
    const eon_problem *problem = planning->problem;
    eon_arena *arena = planning->arena;
    passes self = {
        .problem = problem,
        .lowest = EON_NEW(arena, int, problem->demand_count),
        .first_slots = EON_NEW(arena, int, problem->demand_count),
        .waiting = EON_NEW(arena, int, problem->demand_count),

    };
    eon_plan tried = eon_plan_create(problem, arena);
    *plan = eon_plan_create(problem, arena);
    if (!(!arena->failed || eon_out_of_memory(error)) ||
        !eon_find_conflict_graph(&self.graph, problem, arena, error)) {
        return false;
    }
    for (int start = 0; start < plan->count && (start == 0 || !eon_is_past(planning->deadline));
         start++) {
        const int to_beat =
            start > 0 && problem->objective == EON_OBJECTIVE_MAX ? plan->max_slot : INT32_MAX;
        if (make_pass(&self, start, to_beat) < to_beat) {
            for (int i = 0; i < tried.count; i++) {
                tried.lightpaths[i].first_slot = self.first_slots[i];
            }
            eon_plan_measure(&tried, problem);
            swap_if_better(plan, &tried, problem);
        }
    }
    return true;
}

bool eon_plan_random(const eon_planning *planning, eon_plan *plan, eon_error *error) {
    const eon_problem *problem = planning->problem;
    eon_arena *arena = planning->arena;
    eon_random random = eon_random_create(problem->seed, 0, EON_STREAM_STRATEGY);
    eon_plan tried = eon_plan_create(problem, arena);
    int *order = eon_order_by_first_slot(&tried, arena);
    *plan = eon_plan_create(problem, arena);
    for (int pass = 0;
         !arena->failed && pass < tried.count && (pass == 0 || !eon_is_past(planning->deadline));
         pass++) {
        eon_random_shuffle(&random, order, tried.count);
        arena->failed = !eon_first_fit(&tried, order, problem);
        swap_if_better(plan, &tried, problem);
    }
    return !arena->failed || eon_out_of_memory(error);
}
