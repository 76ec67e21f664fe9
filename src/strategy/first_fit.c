/* First fit: the lowest start. */
#include "strategy/strategy.h"

static void *start(const eon_context *context) {
    return (void *)context->spectrum;
}

static int allocate(void *state, const eon_route *route) {
    return eon_slots_first(route->starts, eon_spectrum_chunks(state));
}

const eon_allocator EON_KERNEL(eon_first_fit) = {
    .name = "ff",
    .summary = "first fit: the lowest free block",
    .start = start,
    .allocate = allocate,
};
