/* As priced, but what is watched, what that weighs and what a slot costs have been fitted to the
 * scenario (strategy/search/fitted.h, learning/fit.h). */
#include "strategy/search/fitted.h"
#include "strategy/search/priced_loss.h"
#include <stdlib.h>
static int64_t XPRUNE;

static void *start(const eonsim_context *context) {
    XPRUNE=getenv("PRUNE")?atoi(getenv("PRUNE")):0;
    eon_valuation valuation;
    if (!eon_value_placements(context, &valuation)) {
        return NULL;
    }
    const eon_loss_rule rule = {valuation.scarcity, .counts_each_meeting = true};
    const eon_priced_loss made = {context, eon_capacity_loss_create(&valuation.watched, rule), valuation.prices};
    return made.loss ? EON_COPY(context->arena, &made, 1) : NULL;
}

/* A route whose price alone is nearly the cost to beat hardly ever wins, and is not looked at. */
static int64_t cost(void *state, const eonsim_route *route, int64_t to_beat, int *first_slot) {
    const eon_priced_loss *self = state;
    const int64_t price = eon_price_of(self, route);
    return price + price * XPRUNE / 16 < to_beat
               ? price + eon_capacity_loss_least(self->loss, route, to_beat - price, first_slot)
               : to_beat;
}

static eonsim_outcome find_route(void *state, const eonsim_request *request, eonsim_route *route) {
    const eon_priced_loss *self = state;
    return eon_choose_cheapest(self->context, request, cost, state, route);
}

const eon_algorithm EON_KERNEL(eon_learned) = {
    .name = "learned",
    .summary = "as priced, with weights and prices that it fits to the scenario",
    .calls = {.start = start, .route = find_route, .changed = eon_priced_loss_changed},
    .layered = EON_CHEAPEST_COMBINATION,
    .cost = cost,
    .uses_candidates = true,
    .uses_chances = true,
    .uses_fit = true,
    .watched_paths = EON_FITTED_PATHS,
    .paths_last = true,
    .fixes_slots = true,
    .typical_ns = 15000,
};
