/* Least costs from every node to a target, by Dijkstra's algorithm: O(links log nodes) a target.
 * Each target's row is computed when first asked for, and kept. Not thread-safe. */
#pragma once

#include "base/heap.h"
#include "network/graph.h"

/* Costs are integers, so that a sum does not depend on its order. No path may cost this much. */
typedef uint64_t eon_cost;
#define EON_NO_PATH ((eon_cost)1 << 62)

typedef struct {
    const eon_graph *graph;
    const eon_cost *arc_costs; /* by arc id */
    eon_cost **rows;
    eon_heap heap;
} eon_distances;

/* A failure shows in the arena. The costs must outlive the result. */
eon_distances eon_distances_create(const eon_graph *graph, const eon_cost *arc_costs,
                                   eon_arena *arena);

/* The costs by node, EON_NO_PATH where there is none. NULL if memory ran out. */
const eon_cost *eon_distances_to(eon_distances *distances, int target);

/* The same into the caller's row, from the arc costs as they are now. */
void eon_distances_compute(eon_distances *distances, int target, eon_cost *row);

/* The same, to the target or to any node that is marked, whichever costs less. */
void eon_distances_to_nearest(eon_distances *distances, int target, const bool *marked,
                              eon_cost *row);

/* The first arc of the best path from a node, by a target's row; of equal ones, that to the lowest
 * node. NULL at the target and where there is no path. The arc costs must be positive. */
const eon_arc *eon_distances_next_arc(const eon_distances *distances, const eon_cost *row,
                                      int node);

/* Arc costs that are the arcs' lengths, or NULL. */
eon_cost *eon_length_costs(const eon_graph *graph, eon_arena *arena);

/* The same, but a link of 0 km costs a millimetre, for searches that must gain with every arc. */
eon_cost *eon_positive_length_costs(const eon_graph *graph, eon_arena *arena);
