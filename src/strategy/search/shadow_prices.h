/* What a slot on each fibre is worth to the network, from the traffic's statistics alone.
 *
 * Think of the traffic as a fluid that may split among its candidate paths, and spread it so that
 * the sum of the seventh powers of the fibres' loads is least. A fibre's price is the slope of that
 * sum: high on the cuts that fill first however traffic is routed, and near 0 where there is room
 * to spare. The method is Frank and Wolfe's: send everything by the cheapest candidates, move the
 * loads part of the way there, price them again, and repeat.
 *
 * For `learned` a load is relative to its fibre's slots. For `priced` all fibres count alike. */
#pragma once

#include "strategy/strategy.h"

/* By fibre, with a mean of 1. The first run that asks finds them for all the strategy's runs. NULL
 * after a failure, which shows in the context. */
const double *eon_shadow_prices(const eonsim_context *context);
