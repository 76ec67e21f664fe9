/* A walk through a request's combinations, in the order of search: path, band, mode, core. With
 * band_choice = efficient, mode goes outside band. */
#pragma once

#include "strategy/layered/views.h"

/* A rate's options at the stretches of one class, in order. NULL if memory ran out. */
#define eon_list_options EON_KERNEL(eon_list_options)
EON_COLD const eon_option *eon_list_options(eon_views *views, int rate, int reach_class);

EON_INLINE const eon_option *eon_options_of(eon_views *views, int rate, int reach_class) {
    const int classes = views->whole->network->transmission.reach_count + 1;
    const eon_option *list = views->options[rate * classes + reach_class];
    return EON_UNLIKELY(!list) ? eon_list_options(views, rate, reach_class) : list;
}

/* The same at any stretch, with none left out. */
#define eon_all_options EON_KERNEL(eon_all_options)
const eon_option *eon_all_options(eon_views *views, int rate);

/* With core switching: the starts at which one fibre has the block free in some core. */
#define eon_starts_in_any_core EON_KERNEL(eon_starts_in_any_core)
void eon_starts_in_any_core(const eon_views *views, int band, eon_fibre fibre, int slots,
                            eon_chunk *starts);

/* eon_find_starts with core switching. */
#define eon_find_switched_starts EON_KERNEL(eon_find_switched_starts)
eonsim_outcome eon_find_switched_starts(eon_views *views, const eon_combination *combination,
                                        bool lowest_only);

/* Gives each hop its first core that has the block free. They last until the next call. */
#define eon_switch_cores EON_KERNEL(eon_switch_cores)
void eon_switch_cores(eon_views *views, eon_placement *placement);

EON_INLINE eon_placement eon_shape_of(const eon_combination *combination) {
    return (eon_placement){.path = combination->route.path,
                           .slots = combination->route.slots,
                           .band = combination->view->band,
                           .core = combination->view->core,
                           .mode = combination->option->mode};
}

/* Sets a combination's starts to those that are free and admissible. Returns why there are none, if
 * so. `lowest_only` is as for a constraint. */
EON_INLINE eonsim_outcome eon_find_starts(eon_views *views, const eon_combination *combination,
                                          bool lowest_only) {
    const eonsim_route *route = &combination->route;
    const eonsim_context *context = &combination->view->context;
    if (EON_UNLIKELY(views->core_switching)) {
        return eon_find_switched_starts(views, combination, lowest_only);
    }
    if (!eon_spectrum_starts(context->spectrum, route->path, route->slots,
                             eon_route_starts(route))) {
        return EONSIM_BLOCKED_SPECTRUM;
    }
    if (!views->constraints) {
        return EONSIM_ACCEPTED;
    }
    const eon_placement shape = eon_shape_of(combination);
    return eon_constraints_narrow(views->constraints, &shape, route->starts, lowest_only);
}

/* Whether every link of the path has the view's band and core, with room for such a block. */
#define eon_view_has_path EON_KERNEL(eon_view_has_path)
bool eon_view_has_path(const eon_view *view, eonsim_path path, int slots);

/* Why a request whose candidates have no free block is blocked: for reach, unless one of their
 * combinations is within it, and has room on every link. */
#define eon_cause_without_starts EON_KERNEL(eon_cause_without_starts)
eonsim_outcome eon_cause_without_starts(eon_views *views, int rate,
                                        const eon_candidate *candidates);

/* Returns whether the walk is to stop. */
typedef bool eon_visitor(void *state, const eon_combination *combination);

/* Shows the visitor each combination of the candidates that has a start, with those in `starts`.
 * Returns the cause of blocking if there was none. */
EON_INLINE eonsim_outcome eon_walk_combinations(eon_views *views, int rate,
                                                const eon_candidate *candidates, uint64_t *starts,
                                                bool lowest_only, eon_visitor *visit, void *state) {
    eonsim_outcome furthest = EONSIM_BLOCKED_SPECTRUM;
    bool any = false;
    if (EON_UNLIKELY(!candidates)) {
        return EONSIM_ABORTED;
    }
    for (const eon_candidate *candidate = candidates; candidate->hops > 0; candidate++) {
        eon_combination own = {.option = eon_options_of(views, rate, candidate->reach_class),
                               .route = {{candidate->fibres, candidate->hops}, 0, starts}};
        if (EON_UNLIKELY(!own.option)) {
            return EONSIM_ABORTED;
        }
        for (; own.option->mode; own.option++) {
            own.route.slots = own.option->slots;
            for (own.view = own.option->views; own.view < own.option->views + views->per_band;
                 own.view++) {
                const eonsim_outcome outcome = eon_find_starts(views, &own, lowest_only);
                furthest = EON_MAX(furthest, outcome);
                any = any || outcome == EONSIM_ACCEPTED;
                if (outcome == EONSIM_ACCEPTED && visit(state, &own)) {
                    return EONSIM_ACCEPTED;
                }
            }
        }
    }
    return any                                   ? EONSIM_ACCEPTED
           : furthest == EONSIM_BLOCKED_SPECTRUM ? eon_cause_without_starts(views, rate, candidates)
                                                 : furthest;
}

/* Makes the first combination that has a start the chosen one. */
#define eon_choose_first_combination EON_KERNEL(eon_choose_first_combination)
eonsim_outcome eon_choose_first_combination(eon_views *views, int rate,
                                            const eon_candidate *candidates);
