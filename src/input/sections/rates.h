/* The line rates of a config: its [rate.*] sections, or its bit rates under [modulation.*] or in a
 * file of modes. They are put in ascending order, so the order of the sections changes no result.
 */
#pragma once

#include "input/config/config.h"
#include "input/traffic/trace.h"

/* Every rate of the trace, if there is one, must be among them. Modulations serve any, and if the
 * config lists no bit rates the trace's own give the shares. `layers` are the network's, or NULL,
 * and get the names of the modulations. */
bool eon_read_rates(eon_network *network, eon_layers *layers, eon_description *description,
                    const eon_config *config, const eon_trace_file *trace, eon_error *error);
