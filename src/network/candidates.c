#include "network/candidates.h"

/* The first of the rates whose candidates reach least, but beyond that; or -1. */
static int next_kind(const eon_network *network, eon_candidate_rule rule, int last) {
    const eon_length passed = last < 0 ? -1 : eon_candidate_reach(network, rule, last);
    int next = -1;
    for (int rate = 0; rate < network->transmission.rate_count; rate++) {
        const eon_length reach = eon_candidate_reach(network, rule, rate);
        if (reach > passed && (next < 0 || reach < eon_candidate_reach(network, rule, next))) {
            next = rate;
        }
    }
    return next;
}

int eon_count_candidate_kinds(const eon_network *network, eon_candidate_rule rule) {
    int count = 0;
    for (int kind = -1; (kind = next_kind(network, rule, kind)) >= 0;) {
        count++;
    }
    return count;
}

eon_candidates *eon_candidates_create(const eon_network *network, eon_candidate_rule rule) {
    const int nodes = network->graph->node_count;
    const int rates = network->transmission.rate_count;
    eon_arena arena = {0};
    eon_candidates *candidates = EON_NEW(&arena, eon_candidates, 1);
    eon_candidate_list **lists = EON_NEW(&arena, eon_candidate_list *, rates);
    int *kinds = EON_NEW(&arena, int, rates);
    int count = 0;
    for (int kind = -1; !arena.failed && (kind = next_kind(network, rule, kind)) >= 0;) {
        kinds[count++] = kind;
        lists[kind] = EON_NEW(&arena, eon_candidate_list, nodes * nodes);
        for (int rate = kind + 1; rate < rates; rate++) {
            if (eon_candidate_reach(network, rule, rate) ==
                eon_candidate_reach(network, rule, kind)) {
                lists[rate] = lists[kind];
            }
        }
    }
    if (arena.failed) {
        eon_arena_free(&arena);
        return NULL;
    }
    *candidates = (eon_candidates){
        network, rule, nodes, lists, kinds, count, PTHREAD_MUTEX_INITIALIZER, arena};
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

static int pick_listed(const eon_candidates *candidates, int source, int pair, eon_length reach,
                       eonsim_path *picked) {
    const eon_listed_paths *listed = candidates->rule.listed;
    int count = 0;
    for (int i = listed->firsts[pair]; i < listed->firsts[pair + 1] && count < candidates->rule.k;
         i++) {
        picked[count] = listed->paths[i];
        count += eon_path_stretch(candidates->network, source, picked[count]) <= reach;
    }
    return count;
}

const eon_candidate *eon_candidates_find(eon_candidates *candidates, eon_path_finder *finder,
                                         int source, int target, int rate, eon_error *error) {
    const eon_length reach = eon_candidate_reach(candidates->network, candidates->rule, rate);
    const int pair = source * candidates->node_count + target;
    eonsim_path picked[EON_MAX_K];
    const eonsim_path *paths = picked;
    eon_path_finder_limit(finder, reach);
    const int count = candidates->rule.listed
                          ? pick_listed(candidates, source, pair, reach, picked)
                          : eon_path_finder_find(finder, source, target, &paths);
    pthread_mutex_lock(&candidates->lock);
    const eon_candidate *list = eon_candidates_known(candidates, source, target, rate);
    if (!list && count >= 0) {
        list = eon_list_candidates(candidates->network, source, paths, count, &candidates->arena);
        atomic_store_explicit(&candidates->lists[rate][pair], list, memory_order_release);
    }
    pthread_mutex_unlock(&candidates->lock);
    return list || eon_path_finder_explain(finder, error) ? list : NULL;
}
