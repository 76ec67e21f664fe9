/* ksp, ff-ksp, split, mscl and priced, over the combinations of a pair's candidates. Of equally
 * good ones, each takes the first in the order of search. */
#include "strategy/layered/combinations.h"
#include "strategy/layered/routers.h"
#include "strategy/search/candidate_walk.h"

static const eon_candidate *candidates_of(const eon_views *views, const eonsim_request *request) {
    return eon_request_candidates(views->whole, request);
}

eonsim_outcome eon_route_first(eon_views *views, const eonsim_request *request) {
    return eon_choose_first_combination(views, request->rate, candidates_of(views, request));
}

eonsim_outcome eon_route_drawn(eon_views *views, const eonsim_request *request) {
    const eon_candidate *list = candidates_of(views, request);
    if (!list) {
        return EONSIM_ABORTED;
    }
    const eon_candidate alone[2] = {*eon_draw_candidate(views->whole, list)};
    return eon_choose_first_combination(views, request->rate, alone);
}

typedef struct {
    eon_views *views;
    int64_t least;
    int first_slot;
} contest;

static void choose(eon_views *views, const eon_combination *combination) {
    uint64_t *starts = views->chosen.route.starts;
    views->chosen = *combination;
    views->chosen.route.starts = starts;
}

EON_INLINE bool keep_if_lower(void *state, const eon_combination *combination) {
    contest *self = state;
    const int first = eon_slots_first(eon_route_starts(&combination->route),
                                      eon_spectrum_chunks(self->views->whole->spectrum));
    if (first < self->least) {
        self->least = first;
        choose(self->views, combination);
    }
    return first == 0;
}

eonsim_outcome eon_route_lowest(eon_views *views, const eonsim_request *request) {
    contest self = {views, INT64_MAX, 0};
    const eonsim_outcome outcome =
        eon_walk_combinations(views, request->rate, candidates_of(views, request),
                              views->tried.route.starts, true, keep_if_lower, &self);
    return outcome == EONSIM_ACCEPTED ? eon_find_starts(views, &views->chosen, views->lowest_only)
                                      : outcome;
}

EON_INLINE bool keep_if_cheaper(void *state, const eon_combination *combination) {
    contest *self = state;
    int first_slot = 0;
    const int64_t cost = self->views->router->cost(combination->view->roles.router.state,
                                                   &combination->route, self->least, &first_slot);
    if (cost < self->least) {
        self->least = cost;
        self->first_slot = first_slot;
        choose(self->views, combination);
    }
    return false;
}

eonsim_outcome eon_route_cheapest(eon_views *views, const eonsim_request *request) {
    contest self = {views, INT64_MAX, 0};
    const eonsim_outcome outcome =
        eon_walk_combinations(views, request->rate, candidates_of(views, request),
                              views->tried.route.starts, false, keep_if_cheaper, &self);
    eon_slots_only(eon_route_starts(&views->chosen.route), self.first_slot,
                   eon_spectrum_chunks(views->whole->spectrum));
    return outcome;
}
