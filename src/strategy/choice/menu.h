/* A request's combinations by number, for whoever chooses among them: a plug-in, or a caller that
 * steps a run. Without layers they are its candidate paths. None is left out for being beyond
 * reach, so a number means the same for every pair. */
#pragma once

#include "strategy/layered/combinations.h"

typedef struct {
    const eonsim_context *context; /* of the whole network */
    const eonsim_request *request;
    const eon_candidate *paths;
    const eon_option *options; /* NULL without layers */
    int per_path;
    int count; /* 0 also if memory ran out, which shows in the context's error or arena */
} eon_menu;

#define eon_menu_of EON_KERNEL(eon_menu_of)
eon_menu eon_menu_of(const eonsim_context *context, const eonsim_request *request);

/* Its route has no slots if it is out of reach, and the starts of the context's scratch. Without
 * layers it has no view or option. */
EON_INLINE eon_combination eon_menu_item(const eon_menu *menu, int index) {
    const eon_transmission *transmission = &menu->context->network->transmission;
    const eon_context_scratch *scratch = menu->context->scratch;
    const eon_candidate *path = &menu->paths[menu->options ? index / menu->per_path : index];
    const eonsim_path fibres = {path->fibres, path->hops};
    const eon_option *option = NULL;
    eon_view *view = NULL;
    int slots = 0;
    if (!menu->options) {
        slots = eon_slots_by_class(transmission, menu->request->rate)[path->reach_class];
    } else {
        option = &menu->options[index % menu->per_path / scratch->views->per_band];
        view = &option->views[index % scratch->views->per_band];
        if (path->reach_class < transmission->reach_count &&
            option->mode->by_band[option->band].reach >= transmission->reaches[path->reach_class] &&
            eon_view_has_path(view, fibres, option->slots)) {
            slots = option->slots;
        }
    }
    return (eon_combination){
        .route = {fibres, slots, (uint64_t *)scratch->starts}, .view = view, .option = option};
}

/* As eon_find_starts, for such an item. Unless it accepts, the starts are not set. */
EON_INLINE eonsim_outcome eon_menu_find_starts(const eon_menu *menu, const eon_combination *item,
                                               bool lowest_only) {
    const eonsim_route *route = &item->route;
    menu->context->scratch->trial.accepted_rate = -1;
    if (route->slots == 0) {
        return EONSIM_BLOCKED_REACH;
    }
    if (item->view) {
        return eon_find_starts(item->view->views, item, lowest_only);
    }
    return eon_spectrum_starts(menu->context->spectrum, route->path, route->slots,
                               eon_route_starts(route))
               ? eon_constraints_narrow_route(menu->context->constraints, route)
               : EONSIM_BLOCKED_SPECTRUM;
}

/* Checks a choice, and returns its outcome: EONSIM_ABORTED if it is illegal. One that declines has
 * the cause that ksp would give or, if that would accept, `spectrum`. If it accepts, the item has
 * just the one start, and the placement is set. */
#define eon_menu_choose EON_KERNEL(eon_menu_choose)
eonsim_outcome eon_menu_choose(const eon_menu *menu, eonsim_choice choice, eon_combination *item,
                               eon_placement *placement);

/* What is wrong with an illegal choice. */
#define eon_menu_fault EON_KERNEL(eon_menu_fault)
EON_COLD void eon_menu_fault(const eon_menu *menu, eonsim_choice choice, char *text, size_t size);

/* The number of a placement's combination, or the count if its path is no candidate. */
#define eon_menu_find EON_KERNEL(eon_menu_find)
int eon_menu_find(const eon_menu *menu, const eon_placement *placement);
