/* The steps of `search`. Throughout, a failure shows in the arena. */
#pragma once

#include "base/random.h"
#include "plan/routes.h"
#include "plan/rsa/planner.h"

typedef struct {
    const eon_problem *problem;
    eon_routes **routes;    /* by demand: those that it may take */
    const eon_cost *prices; /* by fibre, or NULL */
    int64_t goal;           /* an objective that cannot be beaten */
    eon_deadline deadline;
    eon_random *random;
    eon_arena *arena;
} eon_local_search;

/* Reroutes the plan's lightpaths, again and again, to lower the peak load. Good routes that it
 * meets are added to the lists. It assigns no slots. */
void eon_balance_routes(const eon_local_search *search, eon_plan *plan);

/* Each improves a measured plan until the goal, the deadline, or a long spell without progress. */
void eon_lower_max_slot(const eon_local_search *search, eon_plan *plan);
void eon_lower_total_slots(const eon_local_search *search, eon_plan *plan);

/* How many moves without progress make a long spell: it is milliseconds for ten demands, and longer
 * than most time limits for hundreds. */
static inline int64_t eon_patience(const eon_problem *problem) {
    return 2000 * (int64_t)problem->demand_count * problem->demand_count;
}
