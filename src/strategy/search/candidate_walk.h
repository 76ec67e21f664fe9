/* What the routers over precomputed paths share: a walk through a request's feasible candidates. */
#pragma once

#include "strategy/strategy.h"

typedef struct {
    const eon_spectrum *spectrum;
    const eon_constraints *constraints;
    const eon_candidate *next;
    const uint16_t *slots_by_class;
    eonsim_outcome
        cause; /* of blocking, if none is chosen: that of the candidate that got furthest */
} eon_candidate_walk;

EON_INLINE eon_candidate_walk eon_walk_candidates(const eonsim_context *context,
                                                  const eonsim_request *request) {
    static const eon_candidate NONE = {0};
    const eon_candidate *list = eon_context_candidates(context, request->source, request->target);
    return (eon_candidate_walk){context->spectrum, context->constraints, list ? list : &NONE,
                                eon_slots_by_class(&context->network->transmission, request->rate),
                                list ? EONSIM_BLOCKED_REACH : EONSIM_ABORTED};
}

/* Makes the next candidate that is within reach and has a block free the route, if there is one.
 * Its starts are those that the constraints allow. */
EON_INLINE bool eon_next_feasible(eon_candidate_walk *walk, eonsim_route *route) {
    while (walk->next->hops > 0) {
        const eon_candidate *candidate = walk->next++;
        const eonsim_path path = {candidate->fibres, candidate->hops};
        const int slots = walk->slots_by_class[candidate->reach_class];
        if (slots == 0) {
            continue;
        }
        if (!walk->constraints || walk->cause == EONSIM_BLOCKED_REACH) {
            walk->cause = EONSIM_BLOCKED_SPECTRUM;
        }
        if (!eon_spectrum_starts(walk->spectrum, path, slots, eon_route_starts(route))) {
            continue;
        }
        route->path = path;
        route->slots = slots;
        if (!EON_UNLIKELY(walk->constraints)) {
            return true;
        }
        const eonsim_outcome outcome = eon_constraints_narrow(walk->constraints, route);
        if (outcome == EONSIM_ACCEPTED) {
            return true;
        }
        walk->cause = EON_MAX(walk->cause, outcome);
    }
    return false;
}
