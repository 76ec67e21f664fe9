/* K shortest paths: the first candidate that is within reach and has a block free. The candidates
 * were chosen without regard to reach. O(k hops) a request. */
#include "strategy/strategy.h"

typedef struct {
    eon_context context;
    eon_path_finder *finder;
    const uint16_t **slots_by_class; /* by rate */
} ksp;

static void *start(const eon_context *context) {
    ksp *self = EON_NEW(context->arena, ksp, 1);
    if (self) {
        self->context = *context;
        self->finder = eon_path_finder_create(context->network, context->settings->k,
                                              context->settings->path_order, context->arena);
    }
    const eon_transmission *transmission = &context->network->transmission;
    const uint16_t **slots = EON_NEW(context->arena, const uint16_t *, transmission->rate_count);
    for (int rate = 0; self && slots && rate < transmission->rate_count; rate++) {
        slots[rate] = eon_slots_by_class(transmission, rate);
        self->slots_by_class = slots;
    }
    return self;
}

EON_INLINE const eon_candidate *candidates_of(ksp *self, const eon_request *request) {
    eon_candidates *candidates = self->context.candidates;
    const eon_candidate *list = eon_candidates_known(candidates, request->source, request->target);
    if (EON_UNLIKELY(!list)) {
        list = eon_candidates_find(candidates, self->finder, request->source, request->target);
    }
    return list;
}

static void prepare(void *state, const eon_request *request) {
    candidates_of(state, request);
}

static eon_outcome find_route(void *state, const eon_request *request, eon_route *route) {
    ksp *self = state;
    const eon_candidate *candidate = candidates_of(self, request);
    if (EON_UNLIKELY(!candidate)) {
        (void)eon_out_of_memory(self->context.error);
        return EON_ABORTED;
    }
    const eon_spectrum *spectrum = self->context.spectrum;
    const uint16_t *slots_by_class = self->slots_by_class[request->rate];
    eon_outcome cause = EON_BLOCKED_REACH;
    for (; candidate->hops > 0; candidate++) {
        const eon_path path = {candidate->fibres, candidate->hops};
        const int slots = slots_by_class[candidate->reach_class];
        if (slots == 0) {
            continue;
        }
        if (eon_spectrum_starts(spectrum, path, slots, route->starts)) {
            route->path = path;
            route->path_is_lasting = true;
            route->slots = slots;
            return EON_ACCEPTED;
        }
        cause = EON_BLOCKED_SPECTRUM;
    }
    return cause;
}

const eon_router EON_KERNEL(eon_ksp) = {
    .name = "ksp",
    .summary = "the first feasible one of k precomputed paths",
    .uses_candidates = true,
    .typical_ns = 60,
    .start = start,
    .prepare = prepare,
    .route = find_route,
};
