/* Minimum slot-continuity capacity loss: of all k paths and all their starts, the one that destroys
 * the fewest placements for future requests, on the first candidate path of every pair. */
#include "strategy/search/candidate_walk.h"
#include "strategy/search/capacity_loss.h"

typedef struct {
    const eonsim_context *context;
    eon_capacity_loss *loss;
} mscl;

static void *start(const eonsim_context *context) {
    const eon_watch_list watched = eon_watch_first_candidates(context, 1, 0);
    const mscl made = {context, eon_capacity_loss_create(&watched, NULL)};
    return made.loss ? EON_COPY(context->arena, &made, 1) : NULL;
}

static int64_t cost(void *state, const eonsim_route *route, int64_t to_beat, int *first_slot) {
    const mscl *self = state;
    return to_beat > 0 ? eon_capacity_loss_least(self->loss, route, NULL, to_beat, first_slot) : 0;
}

static eonsim_outcome find_route(void *state, const eonsim_request *request, eonsim_route *route) {
    const mscl *self = state;
    return eon_choose_cheapest(self->context, request, cost, state, route);
}

static void changed(void *state, eonsim_path path, int first_slot, int slots_freed) {
    (void)first_slot;
    (void)slots_freed;
    const mscl *self = state;
    eon_capacity_loss_changed(self->loss, path);
}

const eon_algorithm EON_KERNEL(eon_mscl) = {
    .name = "mscl",
    .summary = "the path and block that destroy the fewest placements for future requests",
    .calls = {.start = start, .route = find_route, .changed = changed},
    .layered = EON_CHEAPEST_COMBINATION,
    .cost = cost,
    .uses_candidates = true,
    .uses_chances = true,
    .watched_paths = 1,
    .paths_last = true,
    .fixes_slots = true,
    .typical_ns = 8000,
};
