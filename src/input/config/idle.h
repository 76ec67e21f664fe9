/* Sections and keys that a config gives, and that have no effect on the command at hand. Those of a
 * strategy are left to strategies.h. */
#pragma once

#include "input/config/config.h"

void eon_warn_of_idle_keys(const eon_ini *ini, const eon_config *config, int scope);
