#include "strategy/strategy.h"

const eon_candidate *eon_context_find_candidates(const eonsim_context *context, int source,
                                                 int target, int rate) {
    eon_context_scratch *scratch = context->scratch;
    if (!scratch->finder) {
        scratch->finder = eon_path_finder_create(context->network, context->settings->k,
                                                 context->settings->path_order, context->arena);
    }
    return scratch->finder || eon_out_of_memory(context->error)
               ? eon_candidates_find(context->precomputed.candidates, scratch->finder, source,
                                     target, rate, context->error)
               : NULL;
}

bool eon_has_traffic(const eonsim_context *context, int kind, int pair) {
    for (int rate = 0; rate < context->network->transmission.rate_count; rate++) {
        if (eon_chance_in_kind(context, kind, rate, pair) > 0) {
            return true;
        }
    }
    return false;
}

eon_carried eon_carried_of(const eonsim_context *context, int kind, int pair, int reach_class) {
    const eon_transmission *transmission = &context->network->transmission;
    eon_carried service = {0};
    for (int rate = 0; rate < transmission->rate_count; rate++) {
        const int width = eon_slots_by_class(transmission, rate)[reach_class];
        const double chance = eon_chance_in_kind(context, kind, rate, pair);
        service.chance += width > 0 ? chance : 0;
        service.slots += chance * width;
    }
    return service;
}
