/* Last fit: the highest start. */
#include "strategy/strategy.h"

static int allocate(void *state, const eonsim_request *request, const eonsim_route *route) {
    (void)request;
    const eonsim_context *context = state;
    int word = (context->spectrum->slots - 1) / 64;
    while (route->starts[word] == 0) {
        word--;
    }
    return 64 * word + 63 - __builtin_clzll(route->starts[word]);
}

const eon_algorithm EON_KERNEL(eon_last_fit) = {
    .name = "lf",
    .summary = "last fit: the highest free block",
    .calls = {.allocate = allocate},
};
