/* sfps, spv and msp. The router searches each view in turn, as a network without layers that has
 * just that view's slots and modes. The path of least cost wins, and of equals the earlier view's.
 * It is then placed as the only candidate of ksp would be, so that every constraint has its say.
 *
 * With core switching a view's free blocks depend on their width, so each mode is searched alone,
 * on a spectrum of its starts. Each is also searched alone where some constraints are constant: a
 * path that they refuse then gives way to the best detour. */
#include "strategy/layered/combinations.h"
#include "strategy/layered/detours.h"
#include "strategy/layered/routers.h"
#include "strategy/search/search.h"

struct eon_layered_search {
    eon_roles roles;

    /* What the router sees. The last two change from one search to the next. */
    eonsim_context context;
    eon_network network;
    eon_spectrum spectrum;
    eon_rate *rates;

    eon_spectrum of_starts; /* with core switching */
    eon_fibre *best;        /* padded */
    bool has_reaches;       /* from constraints */
    eon_detours *detours;   /* NULL unless the search heeds them in full */
};

typedef struct {
    eonsim_outcome outcome; /* accepted if there is a path */
    eon_cost cost;
    eon_length length;
    int hops;
} finding;

void eon_layered_search_start(eon_views *views) {
    const eon_network *network = views->whole->network;
    eon_arena *arena = views->whole->arena;
    struct eon_layered_search *self = views->search = EON_NEW(arena, struct eon_layered_search, 1);
    if (!self) {
        return;
    }
    self->context = *views->whole;
    self->context.network = &self->network;
    self->context.spectrum = &self->spectrum;
    self->network = *network;
    self->spectrum = *views->whole->spectrum;
    self->network.transmission.rates = self->rates =
        EON_NEW(arena, eon_rate, network->transmission.rate_count);
    self->best = EON_NEW(arena, eon_fibre, network->graph->node_count + EON_HOP_GROUP);
    if (views->core_switching) {
        self->of_starts = eon_spectrum_like(&self->spectrum, eon_fibre_count(network), arena);
    }
    const eon_constraints constant = eon_constant_constraints(views->whole->constraints);
    self->has_reaches = constant.count > 0;
    if (self->has_reaches && views->router->uses_budget) {
        self->detours = eon_detours_create(views, constant);
    }
    self->roles = eon_roles_start(views->router, NULL, &self->context);
}

void eon_layered_search_tell(const eon_views *views, const eon_placement *placement, bool freed) {
    eon_roles_tell(&views->search->roles, placement, freed);
}

static finding measure(const eon_search *search, int source, eonsim_path path) {
    const eon_network *network = search->context.network;
    finding found = {EONSIM_ACCEPTED, .hops = path.hops};
    for (int hop = 0, node = source; hop < path.hops; hop++) {
        const eon_link *link = eon_fibre_link(network, path.fibres[hop]);
        found.cost +=
            search->arc_costs[2 * (link - network->graph->links) + (node != link->ends[0])];
        found.length += link->length;
        node = eon_fibre_cross(network, path.fibres[hop], node);
    }
    return found;
}

/* By their nodes. */
static bool path_precedes(const eon_network *network, int node, const eon_fibre *a,
                          const eon_fibre *b, int hops) {
    int hop = 0;
    for (; hop < hops - 1 && a[hop] == b[hop]; hop++) {
        node = eon_fibre_cross(network, a[hop], node);
    }
    return eon_fibre_cross(network, a[hop], node) < eon_fibre_cross(network, b[hop], node);
}

/* Searches what the router has been set to see, and keeps the path if it is the best so far. Only
 * within one view does length break a tie. `heeded` is NULL, or the one option that it sees, which
 * the constraints must then admit. Returns whether it was kept. */
static bool search_once(eon_views *views, const eonsim_request *request,
                        const eon_detour_goal *heeded, finding *best, bool is_same_view) {
    struct eon_layered_search *self = views->search;
    const eon_role *router = &self->roles.router;
    eonsim_route *route = &views->tried.route;
    eonsim_outcome outcome = router->calls.route(router->state, request, route);
    const eon_cost most = best->outcome == EONSIM_ACCEPTED ? best->cost : EON_NO_PATH - 1;
    if (heeded && outcome == EONSIM_ACCEPTED &&
        measure(router->state, request->source, route->path).cost <= most) {
        outcome =
            eon_find_detour(self->detours, router->state, request, heeded, most, &route->path);
    }
    if (outcome != EONSIM_ACCEPTED) {
        const bool is_further = outcome == EONSIM_ABORTED || best->outcome == EONSIM_BLOCKED_REACH;
        best->outcome = is_further ? outcome : best->outcome;
        return false;
    }
    const finding own = measure(router->state, request->source, route->path);
    const bool wins_tie = is_same_view && own.cost == best->cost &&
                          (own.length != best->length
                               ? own.length < best->length
                               : path_precedes(&self->network, request->source, route->path.fibres,
                                               self->best, EON_MIN(own.hops, best->hops)));
    if (best->outcome == EONSIM_ACCEPTED && own.cost >= best->cost && !wins_tie) {
        return false;
    }
    *best = own;
    memcpy(self->best, route->path.fibres, (size_t)eon_padded_hops(own.hops) * sizeof *self->best);
    return true;
}

static eon_mode mode_in(const eon_view *view, const eon_named_mode *named, bool heeds_constraints) {
    const eon_constraints *constraints = view->context.constraints;
    const eon_views *views = view->views;
    eon_mode mode = named->by_band[view->band];
    for (int i = 0; heeds_constraints && mode.slots > 0 && i < constraints->count; i++) {
        const eon_constraint *own = constraints->each[i];
        eon_length furthest = own->reach ? 0 : EON_UNLIMITED;
        for (int j = 0; own->reach && j < (views->core_switching ? views->order->core_count : 1);
             j++) {
            const eon_length reach =
                own->reach(constraints->states[i], named, view->band,
                           views->core_switching ? views->order->cores[j] : view->core);
            furthest = EON_MAX(furthest, reach);
        }
        mode.reach = EON_MIN(mode.reach, furthest);
    }
    return mode;
}

/* Lets the router see one mode of one view. */
static void show_mode(eon_views *views, const eon_view *view, eon_mode mode, eon_rate *rate) {
    struct eon_layered_search *self = views->search;
    self->spectrum = views->core_switching ? self->of_starts : *view->context.spectrum;
    for (int fibre = 0; views->core_switching && fibre < eon_fibre_count(&self->network); fibre++) {
        eon_starts_in_any_core(views, view->band, (eon_fibre)fibre, mode.slots,
                               eon_spectrum_row(&self->spectrum, (eon_fibre)fibre));
    }
    rate->mode_count = 1;
    rate->modes[0] = (eon_mode){views->core_switching ? 1 : mode.slots, mode.reach};
}

static void search_modes_exactly(eon_views *views, eon_view *view, const eonsim_request *request,
                                 finding *best) {
    const eon_rate *whole = &views->whole->network->transmission.rates[request->rate];
    for (int i = 0, kept = 0; i < whole->named_count && best->outcome != EONSIM_ABORTED; i++) {
        const eon_mode mode = mode_in(view, &whole->named[i], true);
        const eon_detour_goal goal = {view, {&whole->named[i], view->band, .slots = mode.slots}};
        if (mode.slots > 0) {
            show_mode(views, view, mode, &views->search->rates[request->rate]);
            kept += search_once(views, request, &goal, best, kept > 0);
        }
    }
}

static void search_view(eon_views *views, const eon_view *view, const eonsim_request *request,
                        bool heeds_constraints, finding *best) {
    struct eon_layered_search *self = views->search;
    const eon_rate *whole = &views->whole->network->transmission.rates[request->rate];
    eon_rate *rate = &self->rates[request->rate];
    rate->mode_count = 0;
    for (int i = 0; i < whole->named_count; i++) {
        if (whole->named[i].by_band[view->band].slots > 0) {
            eon_rate_add_mode(rate, mode_in(view, &whole->named[i], heeds_constraints));
        }
    }
    if (!views->core_switching) {
        self->spectrum = *view->context.spectrum;
        if (rate->mode_count > 0) {
            search_once(views, request, NULL, best, false);
        }
        return;
    }
    const eon_rate modes = *rate;
    for (int i = 0, kept = 0; i < modes.mode_count && best->outcome != EONSIM_ABORTED; i++) {
        show_mode(views, view, modes.modes[i], rate);
        kept += search_once(views, request, NULL, best, kept > 0);
    }
}

static finding search_views(eon_views *views, const eonsim_request *request,
                            bool heeds_constraints) {
    const eon_search *search = views->search->roles.router.state;
    finding best = {.outcome = EONSIM_BLOCKED_REACH};
    for (int i = 0; i < views->count && best.outcome != EONSIM_ABORTED; i++) {
        if (heeds_constraints && views->search->detours) {
            search_modes_exactly(views, &views->each[i], request, &best);
        } else {
            search_view(views, &views->each[i], request, heeds_constraints, &best);
        }
        if (best.outcome == EONSIM_ACCEPTED && search->least_to_target &&
            best.cost == search->least_to_target[request->source]) {
            break;
        }
    }
    return best;
}

eonsim_outcome eon_route_by_search(eon_views *views, const eonsim_request *request) {
    const struct eon_layered_search *self = views->search;
    const eon_network *network = views->whole->network;
    finding best = search_views(views, request, self->has_reaches);
    /* A path that only a constraint rules out shows that to be the cause. */
    if (self->has_reaches && best.outcome != EONSIM_ACCEPTED && best.outcome != EONSIM_ABORTED) {
        best = search_views(views, request, false);
    }
    if (best.outcome != EONSIM_ACCEPTED) {
        return best.outcome;
    }
    const eon_length stretch =
        eon_path_stretch(network, request->source, (eonsim_path){self->best, best.hops});
    const eon_candidate alone[2] = {
        {self->best, best.hops, eon_reach_class(&network->transmission, stretch)}};
    return eon_choose_first_combination(views, request->rate, alone);
}
