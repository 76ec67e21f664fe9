/* A file of lightpaths: source, target and perhaps a path. A third column that is one number, such
 * as a topology's lengths, is passed over. If no line has its reverse, each stands for both
 * directions. */
#pragma once

#include "input/config/config.h"
#include "plan/protection/protection.h"

/* The modulations and the virtual degree must be there, as every lightpath is held to them. */
bool eon_read_virtual_topology(eon_protection *protection, const eon_network *network,
                               const eon_config *config, const eon_value *file, eon_error *error);
