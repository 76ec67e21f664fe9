/* Routing by a split: the i-th candidate with the i-th chance, and no other if that one is full. It
 * is the routing that `eonsim conflicts` analyses, so a pair with too few paths uses its last. */
#include "strategy/search/candidate_walk.h"

static eonsim_outcome find_route(void *state, const eonsim_request *request, eonsim_route *route) {
    const eonsim_context *context = state;
    eon_candidate_walk walk = eon_walk_candidates(context, request);
    int rank = eon_random_choose(&context->scratch->random, context->settings->split,
                                 context->settings->k);
    for (; rank > 0 && walk.next[0].hops > 0 && walk.next[1].hops > 0; rank--) {
        walk.next++;
    }
    const eon_candidate alone[2] = {*walk.next};
    walk.next = alone;
    return eon_next_feasible(&walk, route) ? EONSIM_ACCEPTED : walk.cause;
}

const eon_algorithm EON_KERNEL(eon_split_routing) = {
    .name = "split",
    .summary = "one of k precomputed paths, drawn by the shares in `split`",
    .calls = {.route = find_route},
    .uses_candidates = true,
    .uses_split = true,
    .paths_last = true,
    .typical_ns = 60,
};
