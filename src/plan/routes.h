/* Paths for the planning methods. All live in the caller's arena, where a failure shows. */
#pragma once

#include "plan/plan.h"

typedef struct {
    eonsim_path *paths;
    int count;
    size_t capacity;
} eon_routes;

/* Adds a copy of a path, unless it is there. Returns its place. */
int eon_routes_add(eon_routes *routes, eonsim_path path, eon_arena *arena);

/* The demands' numbers by target and then by source, so that each pair's come together. */
int *eon_order_by_pair(const eon_problem *problem, eon_arena *arena);

/* For each demand, its given path alone or else its pair's k best, in the problem's path order. The
 * free demands of a pair share one list. */
eon_routes **eon_candidate_routes(const eon_problem *problem, int k, eon_arena *arena);

/* A plan, still without slots, in which each demand has its first candidate. */
eon_plan eon_route_shortest(const eon_problem *problem, eon_arena *arena);
