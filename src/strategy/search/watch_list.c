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

static void weigh_requests(eon_watch_list *list, int pair, int reach_class, double scale) {
    const eon_transmission *transmission = &list->context->network->transmission;
    const eon_request_chances chances = list->context->precomputed.chances;
    for (int rate = 0; rate < transmission->rate_count; rate++) {
        const int slots = eon_slots_by_class(transmission, rate)[reach_class];
        if (slots > 0) {
            list->weights[transmission->width_index[slots]] +=
                (int32_t)(scale * chances.rate_chances[rate] * chances.pair_chances[rate][pair] +
                          0.5);
        }
    }
}

eon_watch_list eon_watch_first_candidates(const eonsim_context *context, int paths_per_pair,
                                          double later_weight) {
    const int nodes = context->network->graph->node_count;
    eon_watch_list list = eon_watch_list_create(context);
    for (int pair = 0; !context->arena->failed && pair < nodes * nodes; pair++) {
        if (pair / nodes == pair % nodes) {
            continue;
        }
        const eon_candidate *candidates =
            eon_context_candidates(context, pair / nodes, pair % nodes);
        /* So that the weights of a pair's paths add up to no more than its share. */
        double scale = EON_WHOLE_WEIGHT * (1 - later_weight);
        eon_begin_family(&list);
        for (int i = 0; candidates && i < paths_per_pair && candidates[i].hops > 0; i++) {
            weigh_requests(&list, pair, candidates[i].reach_class, scale);
            eon_watch_path(&list, (eonsim_path){candidates[i].fibres, candidates[i].hops});
            scale *= later_weight;
        }
        context->arena->failed = context->arena->failed || !candidates;
    }
    return list;
}
