#include "strategy/choice/menu.h"

#include <stdio.h>

eon_menu eon_menu_of(const eonsim_context *context, const eonsim_request *request) {
    eon_views *views = context->scratch->views;
    eon_menu menu = {context->whole, request, eon_request_candidates(context->whole, request),
                     views ? eon_all_options(views, request->rate) : NULL, .per_path = !views};
    for (const eon_option *option = menu.options; option && option->mode; option++) {
        menu.per_path += views->per_band;
    }
    for (const eon_candidate *path = menu.paths; path && path->hops > 0; path++) {
        menu.count += menu.per_path;
    }
    return menu;
}

static eonsim_outcome cause_of_declining(const eon_menu *menu) {
    eonsim_outcome furthest = EONSIM_BLOCKED_REACH;
    for (int index = 0; index < menu->count; index++) {
        const eon_combination item = eon_menu_item(menu, index);
        const eonsim_outcome outcome = eon_menu_find_starts(menu, &item, true);
        if (outcome == EONSIM_ACCEPTED) {
            return EONSIM_BLOCKED_SPECTRUM;
        }
        if (outcome != EONSIM_BLOCKED_REACH) {
            furthest = furthest == EONSIM_BLOCKED_REACH ? outcome : EON_MAX(furthest, outcome);
        }
    }
    return furthest;
}

/* Whether the block is free there, whatever the constraints say. */
static bool is_free(const eon_menu *menu, const eon_combination *item, int first_slot) {
    const eonsim_route *route = &item->route;
    if (route->slots == 0 || first_slot < 0 || first_slot >= menu->context->spectrum->slots) {
        return false;
    }
    menu->context->scratch->trial.accepted_rate = -1;
    if (!item->view) {
        eon_spectrum_starts(menu->context->spectrum, route->path, route->slots,
                            eon_route_starts(route));
        return eonsim_can_start(route, first_slot);
    }
    eon_views *views = item->view->views;
    views->constraints = NULL;
    const bool any = eon_find_starts(views, item, false) == EONSIM_ACCEPTED;
    views->constraints = menu->context->constraints;
    return any && eonsim_can_start(route, first_slot);
}

/* As eon_menu_choose, for a combination that exists, but with the cause of a refusal. */
EON_INLINE eonsim_outcome place(const eon_menu *menu, eonsim_choice choice, eon_combination *item,
                                eon_placement *placement) {
    const int chunks = eon_spectrum_chunks(menu->context->spectrum);
    const bool takes_lowest = choice.first_slot == EONSIM_FIRST_FIT;
    *item = eon_menu_item(menu, choice.combination);
    const eonsim_outcome outcome = takes_lowest             ? eon_menu_find_starts(menu, item, true)
                                   : item->route.slots == 0 ? EONSIM_BLOCKED_REACH
                                   : is_free(menu, item, choice.first_slot)
                                       ? EONSIM_ACCEPTED
                                       : EONSIM_BLOCKED_SPECTRUM;
    if (outcome != EONSIM_ACCEPTED) {
        return outcome;
    }
    eon_chunk *starts = eon_route_starts(&item->route);
    *placement = item->view ? eon_shape_of(item)
                            : (eon_placement){item->route.path, .slots = item->route.slots};
    placement->first_slot = takes_lowest ? eon_slots_first(starts, chunks) : choice.first_slot;
    if (item->view && item->view->views->core_switching) {
        eon_switch_cores(item->view->views, placement);
    }
    eon_slots_only(starts, placement->first_slot, chunks);
    return takes_lowest ? outcome
                        : eon_constraints_narrow(menu->context->constraints, placement,
                                                 item->route.starts, true);
}

eonsim_outcome eon_menu_choose(const eon_menu *menu, eonsim_choice choice, eon_combination *item,
                               eon_placement *placement) {
    if (choice.combination == EONSIM_DECLINE) {
        return cause_of_declining(menu);
    }
    return choice.combination >= 0 && choice.combination < menu->count &&
                   place(menu, choice, item, placement) == EONSIM_ACCEPTED
               ? EONSIM_ACCEPTED
               : EONSIM_ABORTED;
}

void eon_menu_fault(const eon_menu *menu, eonsim_choice choice, char *text, size_t size) {
    if (choice.combination < 0 || choice.combination >= menu->count) {
        snprintf(text, size, "there is no candidate %d; this request has %d, from 0%s",
                 choice.combination, menu->count,
                 choice.combination == menu->count && menu->context->settings->is_stepped
                     ? ", and a sweep takes no suggested path that is not among them"
                     : "");
        return;
    }
    eon_combination item;
    eon_placement placement;
    const eonsim_outcome cause = place(menu, choice, &item, &placement);
    char where[40] = "at any slot";
    if (choice.first_slot != EONSIM_FIRST_FIT) {
        snprintf(where, sizeof where, "from slot %d", choice.first_slot);
    }
    if (cause == EONSIM_BLOCKED_REACH) {
        snprintf(text, size, "candidate %d is out of reach%s", choice.combination,
                 item.view ? ", or a link lacks its band or core" : "");
    } else if (cause == EONSIM_BLOCKED_SPECTRUM) {
        snprintf(text, size, "candidate %d has no free block of %d slots %s", choice.combination,
                 item.route.slots, where);
    } else {
        snprintf(text, size, "candidate %d is refused %s, for %s", choice.combination, where,
                 eon_causes[cause].name);
    }
}

int eon_menu_find(const eon_menu *menu, const eon_placement *placement) {
    const eonsim_path path = placement->path;
    int index = 0;
    for (const eon_candidate *own = menu->paths;
         index < menu->count &&
         (own->hops != path.hops ||
          memcmp(own->fibres, path.fibres, (size_t)path.hops * sizeof *path.fibres) != 0);
         own++) {
        index += menu->per_path;
    }
    for (; menu->options && index < menu->count; index++) {
        const eon_combination item = eon_menu_item(menu, index);
        if (item.option->mode == placement->mode && item.view->band == placement->band &&
            (placement->cores || item.view->core == placement->core)) {
            break;
        }
    }
    return index;
}
