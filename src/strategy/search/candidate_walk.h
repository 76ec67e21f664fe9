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
    const eon_candidate *list = eon_request_candidates(context, request);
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
        const eonsim_outcome outcome = eon_constraints_narrow_route(walk->constraints, route);
        if (outcome == EONSIM_ACCEPTED) {
            return true;
        }
        walk->cause = EON_MAX(walk->cause, outcome);
    }
    return false;
}

/* One of a pair's list by the strategy's split; its last, if it has too few. */
static inline const eon_candidate *eon_draw_candidate(const eonsim_context *context,
                                                      const eon_candidate *list) {
    int rank = eon_random_choose(&context->scratch->random, context->settings->split,
                                 context->settings->k);
    for (; rank > 0 && list[0].hops > 0 && list[1].hops > 0; rank--) {
        list++;
    }
    return list;
}

/* Chooses the candidate and start of least cost, as an eon_algorithm has that; of equals the
 * earliest candidate. The route is left with that one start. */
EON_INLINE eonsim_outcome eon_choose_cheapest(const eonsim_context *context,
                                              const eonsim_request *request,
                                              int64_t (*cost_of)(void *, const eonsim_route *,
                                                                 int64_t, int *),
                                              void *state, eonsim_route *route) {
    eon_candidate_walk walk = eon_walk_candidates(context, request);
    eonsim_route best = {0};
    int best_slot = 0;
    int64_t least = INT64_MAX;
    while (eon_next_feasible(&walk, route)) {
        int slot = 0;
        const int64_t cost = cost_of(state, route, least, &slot);
        if (cost < least) {
            least = cost;
            best = *route;
            best_slot = slot;
        }
    }
    if (best.slots == 0) {
        return walk.cause;
    }
    *route = best;
    eon_slots_only(eon_route_starts(route), best_slot, eon_spectrum_chunks(walk.spectrum));
    return EONSIM_ACCEPTED;
}
