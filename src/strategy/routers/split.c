/* Routing by a split: the i-th candidate with the i-th chance, and no other if that one is full. It
 * is the routing that `eonsim conflicts` analyses, so a pair with too few paths uses its last. */
#include "strategy/search/candidate_walk.h"

static eonsim_outcome find_route(void *state, const eonsim_request *request, eonsim_route *route) {
    const eonsim_context *context = state;
    eon_candidate_walk walk = eon_walk_candidates(context, request);
    const eon_candidate alone[2] = {*eon_draw_candidate(context, walk.next)};
    walk.next = alone;
    return eon_next_feasible(&walk, route) ? EONSIM_ACCEPTED : walk.cause;
}

const eon_algorithm EON_KERNEL(eon_split_routing) = {
    .name = "split",
    .summary = "one of k precomputed paths, drawn by the shares in `split`",
    .calls = {.route = find_route},
    .layered = EON_FIRST_ON_DRAWN_PATH,
    .uses_candidates = true,
    .uses_split = true,
    .paths_last = true,
    .typical_ns = 60,
};
