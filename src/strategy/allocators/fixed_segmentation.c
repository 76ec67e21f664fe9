/* Fixed segmentation (Wang et al., Algorithm 2): each width's set is one segment that never moves.
 * The blank set stays empty. O(widths) a request. */
#include "strategy/allocators/segmentation.h"

/* In proportion to the slots that the width's requests ask for, in whole blocks. */
static int default_segment(const eonsim_context *context, int index) {
    const eon_transmission *transmission = &context->network->transmission;
    double demanded = 0;
    for (int i = 0; i < transmission->width_count; i++) {
        demanded += context->precomputed.width_shares[i] * transmission->widths[i];
    }
    const double blocks =
        context->network->grid.slots * context->precomputed.width_shares[index] / demanded;
    return (int)(blocks + 1e-9) * transmission->widths[index];
}

static void *start(const eonsim_context *context) {
    eon_segmentation *self = EON_NEW(context->arena, eon_segmentation, 1);
    if (!self) {
        return NULL;
    }
    *self = eon_segmentation_create(context);
    const int *given = context->settings->segments;
    const int count = self->transmission->width_count;
    for (int i = 0, first = 0; self->sets && i < count; i++) {
        int size = self->slots - first;
        if (given || i < count - 1) {
            size = given ? given[i] : default_segment(context, i);
        }
        eon_slots_toggle(eon_segmentation_set(self, i), first, size);
        first += size;
    }
    return self;
}

static int allocate(void *state, const eonsim_request *request, const eonsim_route *route) {
    (void)request;
    return eon_segmentation_fit(state, route);
}

const eon_algorithm EON_KERNEL(eon_fixed_segmentation) = {
    .name = "fs",
    .summary = "fixed segmentation: each block width prefers a segment of its own",
    .uses_segments = true,
    .uses_fallback = true,
    .calls = {.start = start, .allocate = allocate},
};
