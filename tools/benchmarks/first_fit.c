/* ksp with first fit as a plug-in, to measure what the checks on its answers cost. */
#include "eonsim.h"

static eonsim_outcome find_route(void *state, const eonsim_request *request, eonsim_route *route) {
    eonsim_outcome cause = EONSIM_BLOCKED_REACH;
    for (int index = 0; cause != EONSIM_ACCEPTED; index++) {
        const eonsim_path path = eonsim_candidate(state, request->source, request->target, index);
        if (path.hops == 0) {
            break;
        }
        const eonsim_outcome outcome = eonsim_try_path(state, request, path, route);
        cause = outcome == EONSIM_BLOCKED_REACH ? cause : outcome;
    }
    return cause;
}

static int allocate(void *state, const eonsim_request *request, const eonsim_route *route) {
    (void)state;
    (void)request;
    int word = 0;
    while (!route->starts[word]) {
        word++;
    }
    return 64 * word + __builtin_ctzll(route->starts[word]);
}

const eonsim_strategy eonsim_plugin = {EONSIM_API_VERSION, .route = find_route,
                                       .allocate = allocate};
