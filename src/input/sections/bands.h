/* The bands that a config names, from its [band.*] sections. */
#pragma once

#include "input/config/config.h"

/* In the order of the sections. A band has no slots yet if it leaves them to the topology. */
bool eon_read_bands(eon_layers *layers, const eon_config *config, eon_error *error);

/* Rejects bands, with their slots settled, that overlap in frequency. */
bool eon_check_bands_apart(const eon_layers *layers, const eon_config *config, eon_error *error);
