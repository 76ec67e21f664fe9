/* The strategies of a config: one for each [strategy.*] section or, where it has lists, one for
 * each combination of their items, labelled NAME-item-item. */
#pragma once

#include "input/config/config.h"

enum {
    EON_MAX_STRATEGIES = 1000
};

/* Fills in the experiment's strategies and their descriptions, given its network. */
bool eon_read_strategies(eon_experiment *experiment, const eon_config *config, eon_error *error);

/* False for a key of its section that its router and allocator have no use for. */
bool eon_strategy_heeds(const eon_strategy *strategy, eon_key_id id);
