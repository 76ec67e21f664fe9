/* A file of slots that are never usable: source, target, first_slot, slots, and perhaps band and
 * core. A line is for one direction, unless the spectrum is shared, and for every band and core
 * that it does not name. */
#pragma once

#include "base/fingerprint.h"
#include "input/config/config.h"

/* For the network's layers, once they are equipped. */
bool eon_read_reserved(eon_layers *layers, eon_fingerprint *fingerprint, const eon_network *network,
                       const eon_config *config, eon_error *error);
