/* First fit: the lowest start. */
#include "strategy/strategy.h"

static int allocate(void *state, const eonsim_request *request, const eonsim_route *route) {
    (void)request;
    const eonsim_context *context = state;
    return eon_slots_first(eon_route_starts(route), eon_spectrum_chunks(context->spectrum));
}

const eon_algorithm EON_KERNEL(eon_first_fit) = {
    .name = "ff",
    .summary = "first fit: the lowest free block",
    .calls = {.allocate = allocate},
    .takes_lowest = true,
};
