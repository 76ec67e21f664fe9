#include "strategy/layered/layered.h"

#include "strategy/registry.h"

/* The network as a view of that band sees it. NULL if memory ran out. */
static const eon_network *network_in(const eon_network *whole, int band, bool with_modes,
                                     eon_arena *arena) {
    const eon_transmission *transmission = &whole->transmission;
    const int classes = transmission->reach_count + 1;
    eon_network *network = EON_COPY(arena, whole, 1);
    uint16_t *class_slots =
        with_modes ? EON_NEW(arena, uint16_t, (transmission->rate_count * classes)) : NULL;
    if (arena->failed) {
        return NULL;
    }
    network->layers = NULL;
    network->grid.slots = whole->layers->bands[band].slots;
    network->transmission.class_slots = class_slots;
    for (int rate = 0; with_modes && rate < transmission->rate_count; rate++) {
        eon_rate own = {.mode_count = 0};
        for (int i = 0; i < transmission->rates[rate].named_count; i++) {
            const eon_mode mode = transmission->rates[rate].named[i].by_band[band];
            if (mode.slots > 0) {
                eon_rate_add_mode(&own, mode);
            }
        }
        for (int i = 0; i < transmission->reach_count; i++) {
            class_slots[rate * classes + i] =
                (uint16_t)eon_rate_slots(&own, transmission->reaches[i]);
        }
    }
    return network;
}

static void gather_cores(const eon_view *view, eon_fibre fibre) {
    eon_starts_in_any_core(view->views, view->band, fibre, 1,
                           eon_spectrum_row(view->anywhere, fibre));
}

static void start_view(eon_view *view, const eon_network *network) {
    eon_views *views = view->views;
    const eonsim_context *whole = views->whole;
    const eon_layered_way way = views->router->layered;
    const bool has_router = way == EON_CHEAPEST_COMBINATION || way == EON_ASK_EACH_VIEW;
    view->context = *whole;
    view->context.network = network;
    view->context.view = view;
    view->context.spectrum = eon_layer_spectrum(views->spectrum, view->band, view->core);
    if (views->core_switching && (has_router || (whole->settings->plugin && way != EON_ASK_ONCE))) {
        const eon_spectrum made =
            eon_spectrum_like(whole->spectrum, eon_fibre_count(network), whole->arena);
        view->context.spectrum = view->anywhere = EON_COPY(whole->arena, &made, 1);
        for (int fibre = 0; !whole->arena->failed && fibre < eon_fibre_count(network); fibre++) {
            gather_cores(view, (eon_fibre)fibre);
        }
    }
    if (!whole->arena->failed && whole->error->kind == 0) {
        view->roles = eon_roles_start(has_router ? views->router : NULL,
                                      eon_allocator_of(whole->settings), &view->context);
    }
    views->is_listening = views->is_listening || view->anywhere ||
                          view->roles.router.calls.changed || view->roles.allocator.calls.changed;
}

static void start_band(eon_views *views, int place) {
    const eon_layers *layers = views->spectrum->layers;
    const int band = views->order->bands[place];
    const eon_network *network =
        network_in(views->whole->network, band, views->router->cost, views->whole->arena);
    eon_view *first = views->each + place * views->per_band;
    for (int i = 0; i < views->order->core_count; i++) {
        views->by_layer[eon_layer_of(layers, band, views->order->cores[i])] =
            first + i % views->per_band;
    }
    for (int i = 0; network && i < views->per_band; i++) {
        first[i] = (eon_view){.views = views, .band = band, .core = views->order->cores[i]};
        start_view(&first[i], network);
    }
}

static eonsim_outcome ask_once(eon_views *views, const eonsim_request *request) {
    const eon_role *router = &views->chooser.router;
    return router->calls.route(router->state, request, &views->chosen.route);
}

eon_views *eon_layered_start(const eonsim_context *whole, const eon_layered_spectrum *spectrum) {
    static eon_layered_router *const ROUTERS[] = {
        [EON_FIRST_COMBINATION] = eon_route_first,
        [EON_LOWEST_COMBINATION] = eon_route_lowest,
        [EON_FIRST_ON_DRAWN_PATH] = eon_route_drawn,
        [EON_CHEAPEST_COMBINATION] = eon_route_cheapest,
        [EON_SEARCH_EACH_VIEW] = eon_route_by_search,
        [EON_ASK_EACH_VIEW] = eon_route_by_asking,
        [EON_ASK_ONCE] = ask_once,
    };
    const eon_network *network = whole->network;
    const eon_transmission *transmission = &network->transmission;
    const eon_layer_order *order = &whole->settings->layer_order;
    const eon_algorithm *router = eon_router_of(whole->settings);
    const int per_band = network->layers->core_switching ? 1 : order->core_count;
    const int chunks = eon_spectrum_chunks(whole->spectrum);
    eon_arena *arena = whole->arena;
    const eon_views made = {
        .whole = whole,
        .spectrum = spectrum,
        .order = order,
        .constraints = whole->constraints,
        .core_switching = network->layers->core_switching,
        .each = EON_NEW(arena, eon_view, (order->band_count * per_band)),
        .count = order->band_count * per_band,
        .per_band = per_band,
        .by_layer = EON_NEW(arena, eon_view *, eon_layer_count(network->layers)),
        .options = EON_NEW(arena, const eon_option *,
                           (transmission->rate_count * (transmission->reach_count + 1))),
        .all_options = EON_NEW(arena, const eon_option *, transmission->rate_count),
        .route = ROUTERS[router->layered],
        .router = router,
        .lowest_only = eon_allocator_of(whole->settings)->takes_lowest,
        .is_listening = router->layered == EON_SEARCH_EACH_VIEW || router->layered == EON_ASK_ONCE,
        .chosen.route.starts = (uint64_t *)EON_NEW(arena, eon_chunk, chunks),
        .tried.route.starts = (uint64_t *)EON_NEW(arena, eon_chunk, chunks),
        .answer.route.starts = (uint64_t *)EON_NEW(arena, eon_chunk, chunks),
        .cores = EON_NEW(arena, uint8_t, network->graph->node_count),
        .padded = EON_NEW(arena, eon_fibre, network->graph->node_count + EON_HOP_GROUP),
    };
    eon_views *views = EON_COPY(arena, &made, 1);
    if (arena->failed) {
        return NULL;
    }
    whole->scratch->views = views;
    for (int place = 0; place < order->band_count; place++) {
        start_band(views, place);
    }
    if (router->layered == EON_SEARCH_EACH_VIEW) {
        eon_layered_search_start(views);
    }
    if (router->layered == EON_ASK_ONCE && !arena->failed) {
        views->chooser = eon_roles_start(router, NULL, whole);
    }
    return views;
}

void eon_layered_tell_all(const eon_views *views, const eon_placement *placement, bool freed) {
    const eon_view *view =
        views->by_layer[eon_layer_of(views->spectrum->layers, placement->band, placement->core)];
    for (int hop = 0; view->anywhere && hop < placement->path.hops; hop++) {
        gather_cores(view, placement->path.fibres[hop]);
    }
    eon_roles_tell(&view->roles, placement, freed);
    eon_roles_tell(&views->chooser, placement, freed);
    if (views->search) {
        eon_layered_search_tell(views, placement, freed);
    }
}
