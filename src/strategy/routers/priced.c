/* MSCL with prices. MSCL counts every lost placement alike, though a pair's last one matters far
 * more than its fiftieth, and it cannot see that a detour uses up a bottleneck. So here a placement
 * weighs more the fewer its pair has left, on its first three candidates, and every slot taken pays
 * its fibre's shadow price. docs/strategies.md has the formula, and how the constants were found.
 */
#include "strategy/search/priced_loss.h"
#include "strategy/search/shadow_prices.h"

#include <math.h>

enum {
    WATCHED_PATHS = 3
};

static const double LATER_PATH_WEIGHT = 0.7;
static const double FEW_PLACEMENTS = 1.5;

/* Of one slot on every fibre, as a share of the weight of all requests. */
static const double SLOT_PRICE = 0.1;

static void *start(const eonsim_context *context) {
    const int slots = context->spectrum->slots;
    const int fibres = eon_fibre_count(context->network);
    eon_priced_loss *self = EON_NEW(context->arena, eon_priced_loss, 1);
    int64_t *prices = EON_NEW(context->arena, int64_t, fibres);
    float *scarcity = EON_NEW(context->arena, float, (WATCHED_PATHS * slots) + 1);
    if (!self || !prices || !scarcity) {
        return NULL;
    }
    for (int left = 0; left <= WATCHED_PATHS * slots; left++) {
        /* The power -1.25 by square roots, which every processor rounds alike. */
        const double plenty = 1 + left / FEW_PLACEMENTS;
        scarcity[left] = (float)(1 / (plenty * sqrt(sqrt(plenty))));
    }
    const eon_watch_list watched =
        eon_watch_first_candidates(context, WATCHED_PATHS, LATER_PATH_WEIGHT);
    *self = (eon_priced_loss){context, eon_capacity_loss_create(&watched, scarcity), prices};
    const double *shadow_prices = self->loss ? eon_shadow_prices(context->whole) : NULL;
    for (int fibre = 0; shadow_prices && fibre < fibres; fibre++) {
        prices[fibre] = (int64_t)(EON_WHOLE_WEIGHT * SLOT_PRICE / fibres * shadow_prices[fibre]);
    }
    return shadow_prices ? self : NULL;
}

static int64_t cost(void *state, const eonsim_route *route, int64_t to_beat, int *first_slot) {
    const eon_priced_loss *self = state;
    const int64_t price = eon_price_of(self, route);
    return price < to_beat ? price + eon_capacity_loss_least(self->loss, route, NULL,
                                                             to_beat - price, first_slot)
                           : price;
}

static eonsim_outcome find_route(void *state, const eonsim_request *request, eonsim_route *route) {
    const eon_priced_loss *self = state;
    return eon_choose_cheapest(self->context, request, cost, state, route);
}

static void changed(void *state, eonsim_path path, int first_slot, int slots_freed) {
    (void)first_slot;
    (void)slots_freed;
    const eon_priced_loss *self = state;
    eon_capacity_loss_changed(self->loss, path);
}

const eon_algorithm EON_KERNEL(eon_priced) = {
    .name = "priced",
    .summary = "as mscl, with scarce placements and bottleneck fibres priced higher",
    .calls = {.start = start, .route = find_route, .changed = changed},
    .layered = EON_CHEAPEST_COMBINATION,
    .cost = cost,
    .uses_candidates = true,
    .uses_chances = true,
    .watched_paths = WATCHED_PATHS,
    .paths_last = true,
    .fixes_slots = true,
    .typical_ns = 20000,
};
