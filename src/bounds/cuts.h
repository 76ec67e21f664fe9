/* The cuts of a network that have the most traffic for their slots, with both sides connected.
 *
 * Small networks have all their cuts tried. In others the search starts from the nodes nearest to
 * each node, and moves one node at a time across each of the best, until that finds no better. */
#pragma once

#include "bounds/problem.h"

enum {
    EON_KEPT_CUTS = 256
};

typedef struct eon_cut {
    uint64_t side[EON_MAX_BOUND_NODES / 64]; /* that without node 0 */
    double pressure;                         /* the slots offered to it, over those that it has */
    int links;
    bool is_explored;
} eon_cut;

static inline bool eon_is_beyond(const eon_cut *cut, int node) {
    return cut->side[node / 64] >> node % 64 & 1;
}

/* Gives the problem its cuts, the tightest first, unless it has them. */
bool eon_find_cuts(eon_bound_problem *problem, eon_error *error);
