#include "strategy/layered/combinations.h"

/* Without constraints, a block fits only where a narrower one does, so that option need not be
 * tried. */
static bool is_needless(const eon_views *views, const eon_option *earlier, int count,
                        const eon_option *option) {
    bool found = false;
    for (int i = 0; views->whole->network->constraint_count == 0 && i < count; i++) {
        found = found || (earlier[i].band == option->band && earlier[i].slots <= option->slots);
    }
    return found;
}

/* A mode's width may differ between bands. Each band's views come after those of the last. */
static bool precedes(const eon_layer_order *order, const eon_option *a, const eon_option *b) {
    return order->mode_before_band || a->views == b->views
               ? a->mode->widths_ghz[a->band] < b->mode->widths_ghz[b->band]
               : a->views < b->views;
}

/* At any stretch. Returns how many there are. */
static int list_all_options(const eon_views *views, const eon_rate *rate, eon_option *all) {
    const eon_layer_order *order = views->order;
    int count = 0;
    for (int i = 0; i < rate->named_count * order->band_count; i++) {
        const eon_named_mode *mode = &rate->named[i / order->band_count];
        const int band = order->bands[i % order->band_count];
        const eon_option own = {mode, band, mode->by_band[band].slots,
                                .views = views->each + i % order->band_count * views->per_band};
        if (own.slots > 0) {
            int place = count++;
            for (; place > 0 && precedes(order, &own, &all[place - 1]); place--) {
                all[place] = all[place - 1];
            }
            all[place] = own;
        }
    }
    return count;
}

const eon_option *eon_list_options(eon_views *views, int rate, int reach_class) {
    const eon_transmission *transmission = &views->whole->network->transmission;
    eon_option found[EON_MAX_BANDS * EON_MAX_MODES + 1];
    const int all = reach_class < transmission->reach_count
                        ? list_all_options(views, &transmission->rates[rate], found)
                        : 0;
    int count = 0;
    for (int i = 0; i < all; i++) {
        found[count] = found[i];
        found[count].rank = i;
        count += found[count].mode->by_band[found[count].band].reach >=
                     transmission->reaches[reach_class] &&
                 !is_needless(views, found, count, &found[count]);
    }
    found[count] = (eon_option){0};
    const eon_option *list = EON_COPY(views->whole->arena, found, count + 1);
    views->options[rate * (transmission->reach_count + 1) + reach_class] = list;
    return list;
}

const eon_option *eon_all_options(eon_views *views, int rate) {
    if (EON_UNLIKELY(!views->all_options[rate])) {
        eon_option found[EON_MAX_BANDS * EON_MAX_MODES + 1];
        const int count =
            list_all_options(views, &views->whole->network->transmission.rates[rate], found);
        found[count] = (eon_option){0};
        views->all_options[rate] = EON_COPY(views->whole->arena, found, count + 1);
    }
    return views->all_options[rate];
}

void eon_starts_in_any_core(const eon_views *views, int band, eon_fibre fibre, int slots,
                            eon_chunk *starts) {
    const int chunks = eon_spectrum_chunks(views->whole->spectrum);
    memset(starts, 0, (size_t)chunks * sizeof *starts);
    for (int i = 0; i < views->order->core_count; i++) {
        const eon_spectrum *layer =
            eon_layer_spectrum(views->spectrum, band, views->order->cores[i]);
        eon_chunk own[EON_MAX_CHUNKS];
        eon_slots_starts(own, eon_spectrum_row(layer, fibre), slots, chunks);
        eon_slots_or(starts, starts, own, chunks);
    }
}

void eon_switch_cores(eon_views *views, eon_placement *placement) {
    const int end = placement->first_slot + placement->slots;
    for (int hop = 0; hop < placement->path.hops; hop++) {
        const uint8_t *core = views->order->cores;
        while (eon_slots_next((const uint64_t *)eon_spectrum_row(
                                  eon_layer_spectrum(views->spectrum, placement->band, *core),
                                  placement->path.fibres[hop]),
                              placement->first_slot, end, false) < end) {
            core++;
        }
        views->cores[hop] = *core;
    }
    placement->cores = views->cores;
    placement->core = views->cores[0];
}

/* The cores depend on the start, so the constraints judge each start alone. */
static eonsim_outcome narrow_switched(eon_views *views, const eon_combination *combination,
                                      bool lowest_only) {
    const eon_spectrum *spectrum = views->whole->spectrum;
    const eonsim_route *route = &combination->route;
    eon_placement placement = eon_shape_of(combination);
    eonsim_outcome furthest = EONSIM_BLOCKED_SPECTRUM;
    bool any = false;
    for (int slot = 0;
         !(any && lowest_only) &&
         (slot = eon_slots_next(route->starts, slot, spectrum->slots, true)) < spectrum->slots;
         slot++) {
        eon_chunk alone[EON_MAX_CHUNKS];
        eon_slots_only(alone, slot, eon_spectrum_chunks(spectrum));
        placement.first_slot = slot;
        eon_switch_cores(views, &placement);
        const eonsim_outcome outcome =
            eon_constraints_narrow(views->constraints, &placement, (uint64_t *)alone, true);
        eon_slots_toggle(eon_route_starts(route), slot, outcome != EONSIM_ACCEPTED);
        any = any || outcome == EONSIM_ACCEPTED;
        furthest = EON_MAX(furthest, outcome);
    }
    return any ? EONSIM_ACCEPTED : furthest;
}

eonsim_outcome eon_find_switched_starts(eon_views *views, const eon_combination *combination,
                                        bool lowest_only) {
    const int chunks = eon_spectrum_chunks(views->whole->spectrum);
    const eonsim_route *route = &combination->route;
    eon_chunk *starts = eon_route_starts(route);
    eon_slots_fill(starts, chunks);
    for (int hop = 0; hop < route->path.hops; hop++) {
        eon_chunk own[EON_MAX_CHUNKS];
        eon_starts_in_any_core(views, combination->view->band, route->path.fibres[hop],
                               route->slots, own);
        eon_slots_and(starts, starts, own, chunks);
        if (!eon_slots_any(starts, chunks)) {
            return EONSIM_BLOCKED_SPECTRUM;
        }
    }
    return views->whole->constraints ? narrow_switched(views, combination, lowest_only)
                                     : EONSIM_ACCEPTED;
}

bool eon_view_has_path(const eon_view *view, eonsim_path path, int slots) {
    const eon_views *views = view->views;
    const eon_layers *layers = views->spectrum->layers;
    eon_core_set cores = (eon_core_set)1 << view->core;
    for (int i = 0; views->core_switching && i < views->order->core_count; i++) {
        cores |= (eon_core_set)1 << views->order->cores[i];
    }
    int hop = 0;
    while (hop < path.hops && eon_has_room(layers, path.fibres[hop], view->band, cores, slots)) {
        hop++;
    }
    return hop == path.hops;
}

eonsim_outcome eon_cause_without_starts(eon_views *views, int rate,
                                        const eon_candidate *candidates) {
    for (const eon_candidate *candidate = candidates; candidate->hops > 0; candidate++) {
        const eon_option *option = eon_options_of(views, rate, candidate->reach_class);
        for (; option && option->mode; option++) {
            for (int i = 0; i < views->per_band; i++) {
                if (eon_view_has_path(&option->views[i],
                                      (eonsim_path){candidate->fibres, candidate->hops},
                                      option->slots)) {
                    return EONSIM_BLOCKED_SPECTRUM;
                }
            }
        }
    }
    return EONSIM_BLOCKED_REACH;
}

EON_INLINE bool take_first(void *state, const eon_combination *combination) {
    eon_combination *chosen = state;
    chosen->view = combination->view;
    chosen->option = combination->option;
    chosen->route.path.fibres = combination->route.path.fibres;
    chosen->route.path.hops = combination->route.path.hops;
    chosen->route.slots = combination->route.slots;
    return true;
}

eonsim_outcome eon_choose_first_combination(eon_views *views, int rate,
                                            const eon_candidate *candidates) {
    return eon_walk_combinations(views, rate, candidates, views->chosen.route.starts,
                                 views->lowest_only, take_first, &views->chosen);
}
