#include "strategy/search/watch_list.h"

eon_watch_list eon_watch_list_create(const eonsim_context *context) {
    const int widths = context->network->transmission.width_count;
    return (eon_watch_list){context, .weights = EON_NEW(context->arena, int32_t, widths)};
}

void eon_watch_path(eon_watch_list *list, eonsim_path path) {
    const eon_transmission *transmission = &list->context->network->transmission;
    eon_placement_weights *group = NULL;
    for (int i = 0; i < transmission->width_count; i++) {
        const int width = transmission->widths[i];
        if (list->weights[i] == 0) {
            continue;
        }
        if (!group || width >= group->narrowest + EON_MOST_WATCHED_WIDTHS) {
            if (!EON_RESERVE(list->context->arena, list->each, list->capacity, list->count + 1)) {
                return;
            }
            list->each[list->count] = (eon_watch){path, .starts_family = !list->has_family};
            list->has_family = true;
            group = &list->each[list->count++].weights;
            group->narrowest = (uint16_t)width;
        }
        group->by_width[width - group->narrowest] = list->weights[i];
        group->widths = (uint16_t)(width - group->narrowest + 1);
        list->weights[i] = 0;
    }
    if (group) {
        list->each[list->count - 1].ends_path = true;
    }
}

static void weigh_requests(eon_watch_list *list, int kind, int pair, int reach_class,
                           double scale) {
    const eon_transmission *transmission = &list->context->network->transmission;
    const eon_precomputed *known = &list->context->precomputed;
    for (int rate = 0; rate < transmission->rate_count; rate++) {
        const int slots = eon_slots_by_class(transmission, rate)[reach_class];
        if (slots > 0 && eon_are_of_a_kind(known->candidates, kind, rate)) {
            list->weights[transmission->width_index[slots]] +=
                (int32_t)(scale * known->chances.rate_chances[rate] *
                              known->chances.pair_chances[rate][pair] +
                          0.5);
        }
    }
}

/* At least as many as the finder's k. That saves finding all the others of every pair. */
static const eon_candidate *first_candidates(const eonsim_context *context, eon_path_finder *finder,
                                             int kind, int pair) {
    const eon_candidates *all = context->precomputed.candidates;
    const int source = pair / all->node_count;
    const int target = pair % all->node_count;
    if (!finder || eon_candidates_known(all, source, target, kind)) {
        return eon_context_candidates(context, source, target, kind);
    }
    const eonsim_path *paths = NULL;
    eon_path_finder_limit(finder, eon_candidate_reach(context->network, all->rule, kind));
    const int count = eon_path_finder_find(finder, source, target, &paths);
    return count >= 0 || eon_path_finder_explain(finder, context->error)
               ? eon_list_candidates(context->network, source, paths, count, context->arena)
               : NULL;
}

eon_watch_list eon_watch_first_candidates(const eonsim_context *context, int paths_per_pair,
                                          double later_weight) {
    const eon_candidates *all = context->precomputed.candidates;
    const int pairs = all->node_count * all->node_count;
    eon_watch_list list = eon_watch_list_create(context);
    eon_path_finder *finder = all->rule.listed || all->rule.k <= paths_per_pair
                                  ? NULL
                                  : eon_path_finder_create(context->network, paths_per_pair,
                                                           all->rule.order, context->arena);
    for (int family = 0; !context->arena->failed && family < pairs * all->kind_count; family++) {
        const int pair = family / all->kind_count;
        const int kind = all->kinds[family % all->kind_count];
        if (!eon_has_traffic(context, kind, pair)) {
            continue;
        }
        const eon_candidate *candidates = first_candidates(context, finder, kind, pair);
        if (!candidates) {
            break;
        }
        /* So that the weights of a pair's paths add up to no more than its share. */
        double scale = EON_WHOLE_WEIGHT * (1 - later_weight);
        eon_begin_family(&list);
        for (int i = 0; i < paths_per_pair && candidates[i].hops > 0; i++) {
            weigh_requests(&list, kind, pair, candidates[i].reach_class, scale);
            eon_watch_path(&list, (eonsim_path){candidates[i].fibres, candidates[i].hops});
            scale *= later_weight;
        }
    }
    return list;
}
