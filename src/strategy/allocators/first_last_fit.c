/* First-last fit: the narrower half of the block widths take the lowest start, and the others the
 * highest, so that the two kinds seldom leave gaps that only the other could use. */
#include "strategy/strategy.h"

static int allocate(void *state, const eonsim_request *request, const eonsim_route *route) {
    (void)request;
    const eonsim_context *context = state;
    const eon_transmission *transmission = &context->network->transmission;
    return 2 * transmission->width_index[route->slots] < transmission->width_count
               ? eon_slots_first(eon_route_starts(route), eon_spectrum_chunks(context->spectrum))
               : eon_slots_last(route->starts, context->spectrum->slots);
}

const eon_algorithm EON_KERNEL(eon_first_last_fit) = {
    .name = "first-last",
    .summary = "first fit for the narrower half of the block widths, and last fit for the others",
    .calls = {.allocate = allocate},
};
