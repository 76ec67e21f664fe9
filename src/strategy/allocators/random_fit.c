/* Random fit: any start, all equally likely, drawn apart from the traffic. */
#include "strategy/strategy.h"

static int allocate(void *state, const eonsim_request *request, const eonsim_route *route) {
    (void)request;
    const eonsim_context *context = state;
    const int count =
        eon_slots_count(eon_route_starts(route), eon_spectrum_chunks(context->spectrum));
    int skipped = eon_random_index(&context->scratch->random, count);
    int word = 0;
    for (; skipped >= __builtin_popcountll(route->starts[word]); word++) {
        skipped -= __builtin_popcountll(route->starts[word]);
    }
    uint64_t bits = route->starts[word];
    for (; skipped > 0; skipped--) {
        bits &= bits - 1;
    }
    return 64 * word + __builtin_ctzll(bits);
}

const eon_algorithm EON_KERNEL(eon_random_fit) = {
    .name = "rf",
    .summary = "random fit: any free block",
    .calls = {.allocate = allocate},
};
