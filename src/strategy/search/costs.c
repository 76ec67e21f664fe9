#include "strategy/search/costs.h"

/* Counts for each fibre the ordered pairs that have it on any of their candidate paths. */
static bool count_pairs(const eon_network *network, const eon_strategy *strategy, eon_cost *counts,
                        eon_arena *scratch, eon_error *error) {
    const int node_count = network->graph->node_count;
    eon_path_finder *finder =
        eon_path_finder_create(network, strategy->k, strategy->path_order, scratch);
    int *counted_for = EON_NEW(scratch, int, eon_fibre_count(network));
    /* Pair 0 joins a node to itself, so 0 can stand for no pair yet. */
    for (int pair = 0; !scratch->failed && pair < node_count * node_count; pair++) {
        const int source = pair % node_count;
        const int target = pair / node_count;
        const eonsim_path *paths = NULL;
        const int found =
            source == target ? 0 : eon_path_finder_find(finder, source, target, &paths);
        if (found < 0) {
            return eon_path_finder_explain(finder, error);
        }
        for (int i = 0; i < found; i++) {
            for (int hop = 0; hop < paths[i].hops; hop++) {
                const eon_fibre fibre = paths[i].fibres[hop];
                counts[fibre] += counted_for[fibre] != pair;
                counted_for[fibre] = pair;
            }
        }
    }
    return !scratch->failed || eon_out_of_memory(error);
}

const eon_cost *eon_fixed_costs(const eon_network *network, const eon_strategy *strategy,
                                eon_arena *arena, eon_error *error) {
    eon_cost *costs = eon_positive_length_costs(network->graph, arena);
    if (!(costs || eon_out_of_memory(error)) || strategy->cost == EON_COST_KM) {
        return costs;
    }
    eon_arena scratch = {0};
    const bool by_pairs = strategy->cost == EON_COST_MIR;
    eon_cost *counts = EON_NEW(&scratch, eon_cost, eon_fibre_count(network));
    const bool ready = (counts || eon_out_of_memory(error)) &&
                       (!by_pairs || count_pairs(network, strategy, counts, &scratch, error));
    for (int id = 0; ready && id < 2 * network->graph->link_count; id++) {
        costs[id] = by_pairs ? counts[eon_arc_fibre(network, id)] : 1;
    }
    eon_arena_free(&scratch);
    return ready ? costs : NULL;
}

const eon_cost *eon_load_costs(int slots, eon_arena *arena) {
    const eon_cost one = (eon_cost)1 << 48;
    eon_cost *costs = EON_NEW(arena, eon_cost, slots + 1);
    for (int free = 0; costs && free <= slots; free++) {
        /* No path crosses a full fibre, so any cost will do for it. */
        costs[free] = free == 0 ? one : (one + (eon_cost)free / 2) / (eon_cost)free;
    }
    return costs;
}
