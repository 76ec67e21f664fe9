/* The k best simple paths between two nodes: by one measure, then by the other, then by their
 * nodes in order.
 *
 * This is Yen's algorithm (1971) with Lawler's partition. A deviation waits under a lower bound
 * and is searched, by A*, only if that bound comes first, so most never are. The worst case stays
 * Yen's O(k nodes) searches a pair.
 *
 * Where a deviation's best path is out of reach, reach_search.h finds the best within it. If that
 * visits a node twice, the deviation is divided as if it had been accepted. So with regenerators
 * the work can be exponential, and is limited. */
#pragma once

#include "network/distances.h"
#include "network/network.h"

enum {
    EON_MAX_K = 1000
};

typedef enum {
    EON_ORDER_KM,
    EON_ORDER_HOPS,
    EON_ORDER_SLOTS, /* slot_order.h */
} eon_path_order;

/* Arc costs whose sums rank paths by that measure and then by the other, or NULL. */
eon_cost *eon_order_costs(const eon_graph *graph, eon_path_order order, eon_arena *arena);

/* Working memory for one thread, freed with the arena. */
typedef struct eon_path_finder eon_path_finder;

eon_path_finder *eon_path_finder_create(const eon_network *network, int k, eon_path_order order,
                                        eon_arena *arena);

/* From now on, paths keep off this one's links, in both directions. */
void eon_path_finder_avoid(eon_path_finder *finder, eonsim_path path);

/* From now on, no stretch of a path is longer. */
void eon_path_finder_limit(eon_path_finder *finder, eon_length reach);

/* Returns how many paths there are, up to k, or -1 on failure. They last until the next call. */
int eon_path_finder_find(eon_path_finder *finder, int source, int target,
                         const eonsim_path **paths);

/* Says why the finder, which may be NULL, failed. Returns false. Only a limit or EON_ORDER_SLOTS
 * gives any reason but a lack of memory. */
bool eon_path_finder_explain(const eon_path_finder *finder, eon_error *error);
