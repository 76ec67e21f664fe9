/* The split x over k paths that minimises x' θ x: Wu et al.'s Global Optimal Formulation.
 *
 * The form need not be convex, so this searches over supports. On the smallest support of a global
 * minimum it is strictly convex, and so on every part of that support; and no path in it meets
 * every path more often than another does. Both prune the search, and wherever the form is convex
 * on all the paths left, an active-set method finishes it. The worst case is exponential in k. */
#pragma once

#include "base/memory.h"

typedef struct {
    double *shares;
    double probability;
    bool proved; /* false if the search ran out of its budget of work */
} eon_split_optimum;

/* `theta` is k by k, and symmetric. A failure shows in the arena. */
eon_split_optimum eon_find_best_split(const double *theta, int k, eon_arena *arena);

double eon_intersecting_probability(const double *theta, const double *split, int k);
