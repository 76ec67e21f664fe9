/* What priced and learned share: a route costs the placements that it destroys, and a price for
 * each slot that it takes. */
#pragma once

#include "strategy/search/candidate_walk.h"
#include "strategy/search/capacity_loss.h"

typedef struct {
    const eonsim_context *context;
    eon_capacity_loss *loss;
    const int64_t *prices; /* of a slot, by fibre */
} eon_priced_loss;

EON_INLINE int64_t eon_price_of(const eon_priced_loss *self, const eonsim_route *route) {
    int64_t price = 0;
    for (int hop = 0; hop < route->path.hops; hop++) {
        price += self->prices[route->path.fibres[hop]];
    }
    return price * route->slots;
}
