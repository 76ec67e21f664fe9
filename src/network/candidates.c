#include "network/candidates.h"

eon_candidates *eon_candidates_create(const eon_network *network, const eon_listed_paths *listed,
                                      int k, eon_path_order order) {
    const int node_count = network->graph->node_count;
    eon_arena arena = {0};
    eon_candidates *candidates = EON_NEW(&arena, eon_candidates, 1);
    void *lists = EON_NEW(&arena, _Atomic(const eon_candidate *), node_count * node_count);
    if (arena.failed) {
        eon_arena_free(&arena);
        return NULL;
    }
    *candidates = (eon_candidates){
        network, listed, node_count, k, order, lists, PTHREAD_MUTEX_INITIALIZER, arena};
    return candidates;
}

void eon_candidates_free(eon_candidates *candidates) {
    if (candidates) {
        pthread_mutex_destroy(&candidates->lock);
        eon_arena_free(&candidates->arena);
    }
}

const eon_candidate *eon_list_candidates(const eon_network *network, int source,
                                         const eonsim_path *paths, int count, eon_arena *arena) {
    int hops = 0;
    for (int i = 0; i < count; i++) {
        hops += eon_padded_hops(paths[i].hops);
    }
    eon_candidate *list = EON_NEW(arena, eon_candidate, count + 1);
    eon_fibre *fibres = EON_NEW(arena, eon_fibre, hops);
    if (!list || !fibres) {
        return NULL;
    }
    for (int i = 0; i < count; i++) {
        const eon_length stretch = eon_path_stretch(network, source, paths[i]);

        list[i] = (eon_candidate){fibres, paths[i].hops,
                                  eon_reach_class(&network->transmission, stretch)};
        for (int hop = 0; hop < eon_padded_hops(paths[i].hops); hop++) {
            *fibres++ = hop < paths[i].hops ? paths[i].fibres[hop] : eon_spare_fibre(network);
        }
    }
    return list;
}

const eon_candidate *eon_candidates_find(eon_candidates *candidates, eon_path_finder *finder,
                                         int source, int target) {
    const eon_listed_paths *listed = candidates->listed;
    const int pair = source * candidates->node_count + target;
    const eonsim_path *paths = listed ? listed->paths + listed->firsts[pair] : NULL;
    const int count = listed
                          ? EON_MIN(listed->firsts[pair + 1] - listed->firsts[pair], candidates->k)
                          : eon_path_finder_find(finder, source, target, &paths);
    if (count < 0) {
        return NULL;
    }
    pthread_mutex_lock(&candidates->lock);
    const eon_candidate *list = eon_candidates_known(candidates, source, target);
    if (!list) {
        list = eon_list_candidates(candidates->network, source, paths, count, &candidates->arena);
        atomic_store_explicit(&candidates->lists[pair], list, memory_order_release);
    }
    pthread_mutex_unlock(&candidates->lock);
    return list;
}
