#include "strategy/strategy.h"

const eon_candidate *eon_context_find_candidates(const eonsim_context *context, int source,
                                                 int target) {
    eon_context_scratch *scratch = context->scratch;
    if (!scratch->finder) {
        scratch->finder = eon_path_finder_create(context->network, context->settings->k,
                                                 context->settings->path_order, context->arena);
    }
    const eon_candidate *list =
        scratch->finder
            ? eon_candidates_find(context->precomputed.candidates, scratch->finder, source, target)
            : NULL;
    if (!list) {
        (void)eon_out_of_memory(context->error);
    }
    return list;
}
