/* What the features that give each mode a threshold ask of a config. */
#pragma once

#include "input/config/config.h"

/* Rejects a mode that has none for that cause. */
bool eon_require_thresholds(const eon_transmission *transmission, eonsim_outcome cause,
                            eon_origin origin, const char *example, eon_error *error);

/* Warns once that a key of the labelled sections has no effect, if any of them gives it. */
void eon_warn_of_labelled(const eon_config *config, eon_key_id id, const char *reason);
