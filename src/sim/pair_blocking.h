/* Blocking by pair of nodes, by the hops between them, and how evenly it falls. */
#pragma once

#include "sim/measures.h"

/* These grow with the square of the nodes. */
enum {
    EON_MOST_COUNTED_NODES = 1024,
    EON_MOST_NODES_IN_PAIR_TABLE = 128,
};

/* Jain's index of the pairs' acceptance, over those that had a request. */
eon_measure eon_measure_fairness;

/* Each has no rows past its limit. A failure shows in the arena. */
eon_run_table eon_tabulate_pairs(const eon_tally *tally, eon_arena *arena);
eon_run_table eon_tabulate_hops(const eon_tally *tally, eon_arena *arena);
