/* Last fit: the highest start. */
#include "strategy/strategy.h"

static int allocate(void *state, const eonsim_request *request, const eonsim_route *route) {
    (void)request;
    const eonsim_context *context = state;
    return eon_slots_last(route->starts, context->spectrum->slots);
}

const eon_algorithm EON_KERNEL(eon_last_fit) = {
    .name = "lf",
    .summary = "last fit: the highest free block",
    .calls = {.allocate = allocate},
};
