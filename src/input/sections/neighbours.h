/* Which cores of a fibre lie next to each other, as the config has it. */
#pragma once

#include "input/config/config.h"

/* By core, for a fibre of that many. Listed pairs of cores that it lacks are passed over, but must
 * be among the network's `most`. */
bool eon_read_neighbours(eon_core_set *neighbours, int cores, int most, const eon_config *config,
                         eon_error *error);
