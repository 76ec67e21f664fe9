#include "strategy/placements.h"

#include <math.h>
#include <stdlib.h>

static double P(const char *n, double d) {
    return getenv(n) ? atof(getenv(n)) : d;
}

typedef struct {
    eon_placements *placements;
    int *free_slots; /* by fibre */
    int64_t *prices; /* of a slot, by its fibre's free slots */
} priced;

static void *start(const eonsim_context *context) {
    const int slots = context->spectrum->slots;
    const int fibres = eon_fibre_count(context->network);
    priced *self = EON_NEW(context->arena, priced, 1);
    float *scarcity = EON_NEW(context->arena, float, slots + 1);
    self->free_slots = EON_NEW(context->arena, int, fibres);
    self->prices = EON_NEW(context->arena, int64_t, slots + 1);
    for (int n = 0; n <= slots; n++) {
        scarcity[n] = (float)pow(1 + n / P("TAU", 10), -P("GAMMA", 1));
        self->prices[n] = (int64_t)(EON_WHOLE_WEIGHT / fibres * P("BETA", 0) *
                                    pow(1 + n / P("SIGMA", 25), -P("DELTA", 3)));
    }
    for (int i = 0; i < fibres; i++)
        self->free_slots[i] = slots;
    self->placements = eon_placements_create(
        context, (eon_placement_rule){(int)P("M", 1), P("LATER", 0.5), scarcity});
    return self->placements ? self : NULL;
}

static int64_t congestion(const void *state, const eonsim_route *route) {
    const priced *self = state;
    int64_t price = 0;
    for (int hop = 0; hop < route->path.hops; hop++) {
        price += self->prices[self->free_slots[route->path.fibres[hop]]];
    }
    return price * route->slots;
}

static eonsim_outcome find_route(void *state, const eonsim_request *request, eonsim_route *route) {
    const priced *self = state;
    return eon_placements_choose(self->placements, request, congestion, self, route);
}

static void changed(void *state, eonsim_path path, int first_slot, int slots_freed) {
    (void)first_slot;
    priced *self = state;
    eon_placements_changed(self->placements, path);
    for (int hop = 0; hop < path.hops; hop++) {
        self->free_slots[path.fibres[hop]] += slots_freed;
    }
}

const eon_algorithm EON_KERNEL(eon_priced) = {
    .name = "priced",
    .summary = "as mscl, with scarce placements and crowded fibres priced higher",
    .calls = {.start = start, .route = find_route, .changed = changed},
    .uses_candidates = true,
    .uses_mix = true,
    .paths_last = true,
    .fixes_slots = true,
    .typical_ns = 50000,
};
