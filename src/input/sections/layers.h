/* A network's bands and cores, from the config and, with link_slots = file, from the topology. */
#pragma once

#include "input/config/config.h"

/* For a network that has its graph and grid. It gets no layers, and `layers` is left alone, if the
 * config has none of the keys that need them. What the stored settings would not show goes into the
 * description. */
bool eon_read_layers(eon_network *network, eon_layers **layers, eon_description *description,
                     eon_config *config, eon_error *error);
