/* The part of the public functions that depends on the kernel. */
#include "strategy/choice/menu.h"
#include "strategy/layered/routers.h"
#include "strategy/plugin/plugin.h"

static const uint64_t *free_slots(const eonsim_context *context, int layer, int fibre) {
    const eon_views *views = context->scratch->views;
    const eon_spectrum *spectrum = !views || (layer < 0 && context->view)
                                       ? context->spectrum
                                       : &views->spectrum->each[EON_MAX(layer, 0)];
    return (const uint64_t *)eon_spectrum_row(spectrum, (eon_fibre)fibre);
}

/* Only the words that the spectrum has, in case the set is a plug-in's own. */
EON_INLINE void hand_over(uint64_t *starts, const eon_chunk *found, int slots) {
    const uint64_t *words = (const uint64_t *)found;
    if (EON_TWO_WORDS) {
        starts[slots > 64] = words[slots > 64];
        starts[0] = words[0];
    } else {
        memcpy(starts, words, (size_t)((slots + 63) / 64) * sizeof *starts);
    }
}

static bool find_starts(const eonsim_context *context, eonsim_path path, int slots,
                        uint64_t *starts) {
    const int chunks = eon_spectrum_chunks(context->spectrum);
    eon_chunk common[EON_MAX_CHUNKS];
    eon_slots_fill(common, chunks);
    for (int hop = 0; hop < path.hops; hop++) {
        eon_slots_and(common, common, eon_spectrum_row(context->spectrum, path.fibres[hop]),
                      chunks);
    }
    const bool any = eon_slots_starts(common, common, slots, chunks);
    hand_over(starts, common, context->spectrum->slots);
    return any;
}

static eonsim_outcome try_candidate(const eonsim_context *context, const eonsim_request *request,
                                    eonsim_route *route) {
    eon_context_scratch *scratch = context->scratch;
    const eon_candidate *candidate = scratch->trial.candidate;
    const eonsim_route own = {
        {candidate->fibres, candidate->hops},
        eon_slots_by_class(&context->network->transmission, request->rate)[candidate->reach_class],
        (uint64_t *)scratch->starts};
    route->path = own.path;
    route->slots = own.slots;
    scratch->trial.accepted_rate = -1;
    if (EON_UNLIKELY(own.slots == 0)) {
        return EONSIM_BLOCKED_REACH;
    }
    eonsim_outcome outcome =
        eon_spectrum_starts(context->spectrum, own.path, own.slots, scratch->starts)
            ? EONSIM_ACCEPTED
            : EONSIM_BLOCKED_SPECTRUM;
    if (EON_UNLIKELY(context->constraints) && outcome == EONSIM_ACCEPTED) {
        outcome = eon_constraints_narrow_route(context->constraints, &own);
    }
    hand_over(route->starts, scratch->starts, context->spectrum->slots);
    scratch->trial.accepted_rate = outcome == EONSIM_ACCEPTED ? request->rate : -1;
    return outcome;
}

static int count_combinations(const eonsim_context *context, const eonsim_request *request) {
    return eon_menu_of(context, request).count;
}

static eonsim_outcome try_combination(const eonsim_context *context, const eonsim_request *request,
                                      int index, eonsim_combination *combination) {
    const eon_network *network = context->whole->network;
    const eon_menu menu = eon_menu_of(context, request);
    const eon_combination item = eon_menu_item(&menu, index);
    const eonsim_outcome outcome = eon_menu_find_starts(&menu, &item, false);
    const eon_placement shape =
        item.view ? eon_shape_of(&item) : (eon_placement){.path = item.route.path};
    if (outcome != EONSIM_ACCEPTED) {
        eon_slots_clear(item.route.starts, 0, network->grid.slots);
    }
    *combination = (eonsim_combination){
        item.route, shape.band, item.view && item.view->views->core_switching ? -1 : shape.core,
        item.route.slots > 0 ? eon_mode_of(network, request, &shape)->modulation : NULL};
    return outcome;
}

const struct eon_plugin_services eon_plugin_services_of_kernel = {
    free_slots, try_candidate, count_combinations, try_combination, find_starts, eon_try_in_view};
