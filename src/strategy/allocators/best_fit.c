/* Best fit and exact fit, which look at the path's free runs. A run that fits shows as a run of
 * starts, of one start if it fits exactly. O(runs) a request. */
#include "strategy/strategy.h"

/* The start of the lowest of the shortest runs, with how many starts it has. */
static int shortest_run(const eonsim_context *context, const eonsim_route *route, int *length) {
    const int slots = context->spectrum->slots;
    int best = -1;
    *length = slots + 1;
    int first = eon_slots_next(route->starts, 0, slots, true);
    while (*length > 1 && first < slots) {
        const int end = eon_slots_next(route->starts, first, slots, false);
        if (end - first < *length) {
            *length = end - first;
            best = first;
        }
        first = eon_slots_next(route->starts, end, slots, true);
    }
    return best;
}

static int allocate_best(void *state, const eonsim_request *request, const eonsim_route *route) {
    (void)request;
    int length = 0;
    return shortest_run(state, route, &length);
}

static int allocate_exact(void *state, const eonsim_request *request, const eonsim_route *route) {
    (void)request;
    int length = 0;
    const int first = shortest_run(state, route, &length);
    return length == 1 ? first : eon_slots_next(route->starts, 0, first, true);
}

const eon_algorithm EON_KERNEL(eon_best_fit) = {
    .name = "bf",
    .summary = "best fit: the start of the smallest free run that fits",
    .calls = {.allocate = allocate_best},
};

const eon_algorithm EON_KERNEL(eon_exact_fit) = {
    .name = "ef",
    .summary = "exact fit: a free run of exactly the width, or else first fit",
    .calls = {.allocate = allocate_exact},
};
