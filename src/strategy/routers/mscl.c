/* Minimum slot-continuity capacity loss: of all k paths and all their starts, the one that destroys
 * the fewest placements for future requests, on the first candidate path of every pair. */
#include "strategy/search/capacity_loss.h"

static void *start(const eonsim_context *context) {
    return eon_capacity_loss_create(context, (eon_loss_rule){.paths_per_pair = 1});
}

static eonsim_outcome find_route(void *state, const eonsim_request *request, eonsim_route *route) {
    return eon_capacity_loss_choose(state, request, NULL, NULL, route);
}

static void changed(void *state, eonsim_path path, int first_slot, int slots_freed) {
    (void)first_slot;
    (void)slots_freed;
    eon_capacity_loss_changed(state, path);
}

const eon_algorithm EON_KERNEL(eon_mscl) = {
    .name = "mscl",
    .summary = "the path and block that destroy the fewest placements for future requests",
    .calls = {.start = start, .route = find_route, .changed = changed},
    .uses_candidates = true,
    .uses_chances = true,
    .watched_paths = 1,
    .paths_last = true,
    .fixes_slots = true,
    .typical_ns = 20000,
};
