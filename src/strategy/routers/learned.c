/* As priced, but what is watched, what that weighs and what a slot costs have been fitted to the
 * scenario (strategy/search/fitted.h, learning/fit.h). */
#include "strategy/search/fitted.h"
#include "strategy/search/priced_loss.h"
#include <stdlib.h>
static int64_t XPRUNE;

typedef struct {
    eon_priced_loss priced;
    const int64_t *usual_start_costs;
} learned;

static void *start(const eonsim_context *context) {
    XPRUNE=getenv("PRUNE")?atoi(getenv("PRUNE")):0;
    eon_valuation valuation;
    if (!eon_value_placements(context, &valuation)) {
        return NULL;
    }
    const eon_loss_rule rule = {valuation.scarcity, .counts_each_meeting = true, valuation.start_costs};
    const learned made = {{context, eon_capacity_loss_create(&valuation.watched, rule), valuation.prices}, valuation.usual_start_costs};
    return made.priced.loss ? EON_COPY(context->arena, &made, 1) : NULL;
}

/* A route whose price alone is nearly the cost to beat hardly ever wins, and is not looked at. */
static int64_t cost(void *state, const eonsim_route *route, int64_t to_beat, int *first_slot) {
    const learned *self = state;
    const int64_t price = eon_price_of(&self->priced, route);
    if (price + price * XPRUNE / 16 >= to_beat) {
        return to_beat;
    }
    const int width = self->priced.context->network->transmission.width_index[route->slots];
    return price - self->usual_start_costs[width] + eon_capacity_loss_least(self->priced.loss, route, INT64_MAX, first_slot);
}

static eonsim_outcome find_route(void *state, const eonsim_request *request, eonsim_route *route) {
    const learned *self = state;
    return eon_choose_cheapest(self->priced.context, request, cost, state, route);
}

static void changed(void *state, eonsim_path path, int first_slot, int slots_freed) {
    const learned *self = state;
    const eonsim_context *context = self->priced.context;
    const eon_transmission *transmission = &context->network->transmission;
    int64_t *taken = context->precomputed.fitted->starts_taken;
    if (taken && slots_freed < 0 && -slots_freed <= transmission->widths[transmission->width_count - 1]) {
        taken[transmission->width_index[-slots_freed] * context->network->grid.slots + first_slot]++;
    }
    eon_capacity_loss_changed(self->priced.loss, path);
}

const eon_algorithm EON_KERNEL(eon_learned) = {
    .name = "learned",
    .summary = "as priced, with weights and prices that it fits to the scenario",
    .calls = {.start = start, .route = find_route, .changed = changed},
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
