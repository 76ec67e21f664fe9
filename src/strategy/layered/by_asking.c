/* A plug-in's router. Each view's state is asked for a route. The answer that comes first in the
 * order of search wins: by the path's place among the candidates, or else its length, and then by
 * band, mode and core. So a plug-in that takes the first feasible candidate decides as ksp does.
 * Every view draws the same random numbers for a request, or the best of several draws would win.
 */
#include "strategy/layered/combinations.h"
#include "strategy/layered/routers.h"

eonsim_outcome eon_try_in_view(eon_view *view, const eonsim_request *request, eonsim_path path,
                               eonsim_route *route) {
    eon_views *views = view->views;
    const eon_network *network = views->whole->network;
    const int reach_class =
        eon_reach_class(&network->transmission, eon_path_stretch(network, request->source, path));
    for (int hop = 0; hop < eon_padded_hops(path.hops); hop++) {
        views->padded[hop] = hop < path.hops ? path.fibres[hop] : eon_spare_fibre(network);
    }
    eon_combination *tried = &views->tried;
    eonsim_outcome outcome = EONSIM_BLOCKED_REACH;
    tried->view = view;
    tried->route.path = (eonsim_path){views->padded, path.hops};
    route->slots = 0;
    const eon_option *option = eon_options_of(views, request->rate, reach_class);
    for (; option && option->mode && outcome != EONSIM_ACCEPTED; option++) {
        if (option->band == view->band && eon_view_has_path(view, path, option->slots)) {
            tried->option = option;
            route->slots = tried->route.slots = option->slots;
            const eonsim_outcome own = eon_find_starts(views, tried, false);
            outcome = own == EONSIM_ACCEPTED || outcome == EONSIM_BLOCKED_REACH
                          ? own
                          : EON_MAX(outcome, own);
        }
    }
    if (route->slots > 0) {
        /* Only the words that the band has, in case the set is a plug-in's own. */
        memcpy(route->starts, tried->route.starts,
               (size_t)((view->context.network->grid.slots + 63) / 64) * sizeof *route->starts);
    }
    if (outcome != EONSIM_BLOCKED_REACH) {
        views->furthest_tried = EON_MAX(views->furthest_tried, outcome);
    }
    return outcome;
}

/* Less is better, member by member. */
typedef struct {
    int64_t path;
    int64_t option;
} rank;

static rank rank_of(eon_views *views, const eonsim_request *request,
                    const eon_combination *answer) {
    const eon_network *network = views->whole->network;
    const eonsim_path path = answer->route.path;
    rank found = {EON_MAX_K, answer->option->rank};
    for (int hop = 0; hop < path.hops; hop++) {
        found.path += eon_fibre_link(network, path.fibres[hop])->length;
    }
    const eon_candidate *list = eon_request_candidates(views->whole, request);
    for (int i = 0; list && list[i].hops > 0; i++) {
        if (list[i].hops == path.hops &&
            memcmp(list[i].fibres, path.fibres, (size_t)path.hops * sizeof *path.fibres) == 0) {
            found.path = i;
        }
    }
    return found;
}

/* The guard's last try is of the path that it has accepted, which it keeps for that view. */
static eonsim_outcome ask(eon_views *views, eon_view *view, const eonsim_request *request) {
    eon_combination *answer = &views->answer;
    memset(answer->route.starts, 0,
           (size_t)eon_spectrum_chunks(views->whole->spectrum) * sizeof(eon_chunk));
    const eonsim_outcome outcome =
        view->roles.router.calls.route(view->roles.router.state, request, &answer->route);
    answer->view = view;
    answer->option = views->tried.option;
    return outcome;
}

eonsim_outcome eon_route_by_asking(eon_views *views, const eonsim_request *request) {
    eon_context_scratch *scratch = views->whole->scratch;
    const eon_random before = scratch->random;
    int64_t most_draws = 0;
    rank best = {INT64_MAX, 0};
    eonsim_outcome cause = EONSIM_BLOCKED_REACH;
    views->furthest_tried = EONSIM_ACCEPTED;
    for (eon_view *view = views->each; view < views->each + views->count; view++) {
        scratch->draws = 0;
        const eonsim_outcome outcome = ask(views, view, request);
        if (outcome == EONSIM_ABORTED) {
            return outcome;
        }
        if (scratch->draws > 0) {
            most_draws = EON_MAX(most_draws, scratch->draws);
            scratch->random = before;
        }
        if (outcome != EONSIM_ACCEPTED) {
            cause = outcome == EONSIM_BLOCKED_REACH ? cause : EONSIM_BLOCKED_SPECTRUM;
            continue;
        }
        const rank own = rank_of(views, request, &views->answer);
        if (own.path != best.path ? own.path < best.path : own.option < best.option) {
            const eon_combination loser = views->chosen;
            views->chosen = views->answer;
            views->answer = loser;
            best = own;
        }
    }
    for (; most_draws > 0; most_draws--) {
        eon_random_next(&scratch->random);
    }
    if (best.path != INT64_MAX) {
        return EONSIM_ACCEPTED;
    }
    /* A plug-in that is older than a cause cannot name it. */
    return views->furthest_tried == EONSIM_ACCEPTED ? cause : views->furthest_tried;
}
