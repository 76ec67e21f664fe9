/* K shortest paths: the first candidate that is within reach and has a block free. The candidates
 * were chosen without regard to reach. O(k hops) a request. */
#include "strategy/search/candidate_walk.h"

static __attribute__((noinline)) eonsim_outcome
find_constrained_route(const eonsim_context *context, const eonsim_request *request,
                       eonsim_route *route) {
    eon_candidate_walk walk = eon_walk_candidates(context, request);
    return eon_next_feasible(&walk, route) ? EONSIM_ACCEPTED : walk.cause;
}

static eonsim_outcome find_route(void *state, const eonsim_request *request, eonsim_route *route) {
    const eonsim_context *context = state;
    if (EON_UNLIKELY(context->constraints)) {
        return find_constrained_route(context, request, route);
    }
    eon_candidate_walk walk = eon_walk_candidates(context, request);
    walk.constraints = NULL; /* so that the compiler leaves them out */
    return eon_next_feasible(&walk, route) ? EONSIM_ACCEPTED : walk.cause;
}

const eon_algorithm EON_KERNEL(eon_ksp) = {
    .name = "ksp",
    .summary = "the first feasible one of k precomputed paths",
    .calls = {.route = find_route},
    .layered = EON_FIRST_COMBINATION,
    .uses_candidates = true,
    .paths_last = true,
    .typical_ns = 60,
};
