/* The least worth that is lost of a set of requests, if the rest may be carried in fractions over
 * any paths, and only each fibre's total of slots counts.
 *
 * That is a linear programme, whose paths are added as its prices call for them. The answer is
 * worked out from those prices alone, by a formula that is a lower bound whatever they are. So it
 * does not rest on the solver. With regenerators a path may pass a node twice, which can only lower
 * it. */
#pragma once

#include "bounds/problem.h"
#include "network/reach_search.h"

/* The requests of one pair and rate. */
typedef struct {
    int pair, rate;
    int count;
} eon_request_group;

typedef struct {
    const eon_bound_problem *problem;
    eon_arena *arena;
    int fibres;
    double *capacities, *loads; /* by fibre */
    eon_cost *prices;           /* by arc */
    eon_reach_search search;
    struct eon_known_paths *known; /* by pair */
} eon_packer;

/* A failure shows in the arena. */
eon_packer eon_packer_create(const eon_bound_problem *problem, eon_arena *arena);

/* A quick try, over paths that have served before. The groups must be ones that some path can
 * serve. */
bool eon_all_fit(const eon_packer *self, const eon_request_group *groups, int count);

/* By worth. The groups must be in order of pair. */
bool eon_least_lost(eon_packer *self, const eon_request_group *groups, int count, double *lost,
                    eon_error *error);
