/* Bounds on max_slot, after Section 4.4 of Y. Wang's dissertation, for any demands. A bound that
 * does not apply is 0. All are computed in integers. A failure shows in the arena. */
#pragma once

#include "plan/plan.h"

/* Those that hold for every plan. */
typedef struct {
    int even_load; /* the least total load, spread over all fibres */
    int cut_set;   /* what leaves a set of nodes, on the fibres that leave it */
    int flow;      /* ours: the least peak load, were demands divisible among all routes */
    int clique;    /* ours: demands that all conflict with one another */
    int ring;      /* the optimum, for equal demands between all pairs of a ring */

    int64_t objective;      /* the best bound on the problem's own objective */
    const eon_cost *prices; /* by fibre: how scarce it is in the flow bound */
} eon_bounds;

eon_bounds eon_find_bounds(const eon_problem *problem, eon_arena *arena);

/* Those for the best spectrum assignment on one plan's routes. */
typedef struct {
    int congestion;       /* lower: the fullest fibre */
    int64_t welsh_powell; /* upper: a block for each colour of the conflicts */
    int64_t
        worst_case; /* upper: each as long, wide and crowded as the worst; stored as theorem_5 */
} eon_route_bounds;

eon_route_bounds eon_find_route_bounds(const eon_plan *plan, const eon_problem *problem,
                                       eon_arena *arena);

/* The slots that the largest, or else the smallest, `count` lightpaths take side by side. */
int64_t eon_side_by_side(const eon_plan *plan, int count, bool largest, int guard,
                         eon_arena *arena);
