/* The bands and cores that a strategy uses, and their order. */
#pragma once

#include "input/config/config.h"

/* Warns of those keys where there is nothing to order. */
bool eon_read_layer_order(eon_layer_order *order, const eon_section *section,
                          const eon_layers *layers, const eon_config *config, eon_error *error);
