/* First fit, then k shortest paths: the candidate whose first fit starts lowest, and of equals the
 * earliest. O(k hops) a request. */
#include "strategy/search/candidate_walk.h"

static eonsim_outcome find_route(void *state, const eonsim_request *request, eonsim_route *route) {
    eon_candidate_walk walk = eon_walk_candidates(state, request);
    eonsim_route best = {0};
    int lowest = EON_MAX_SLOTS;
    while (lowest > 0 && eon_next_feasible(&walk, route)) {
        const int first =
            eon_slots_first(eon_route_starts(route), eon_spectrum_chunks(walk.spectrum));
        if (first < lowest) {
            lowest = first;
            best = *route;
        }
    }
    if (best.slots == 0) {
        return walk.cause;
    }
    *route = best;
    eon_spectrum_starts(walk.spectrum, route->path, route->slots, eon_route_starts(route));
    return eon_constraints_narrow_route(walk.constraints, route);
}

const eon_algorithm EON_KERNEL(eon_ff_ksp) = {
    .name = "ff-ksp",
    .summary = "of k precomputed paths, the one whose first fit starts lowest",
    .calls = {.route = find_route},
    .layered = EON_LOWEST_COMBINATION,
    .uses_candidates = true,
    .paths_last = true,
    .typical_ns = 150,
};
