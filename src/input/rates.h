/* The line rates of a config: its [rate.*] sections, or its bit rates under [modulation.*]. They
 * are put in ascending order, so the order of the sections changes no result. */
#pragma once

#include "input/config.h"

bool eon_read_rates(eon_transmission *transmission, const eon_config *config, const eon_grid *grid,
                    eon_error *error);
