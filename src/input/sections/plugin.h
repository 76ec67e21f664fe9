/* Loads the plug-in of a [strategy.*] section, and reads its parameters. A plug-in stays loaded
 * until the program ends. */
#pragma once

#include "input/config/config.h"

/* Sets the strategy's plug-in and parameters, and lists for its description what else can change
 * its results: the parameters and the file's contents. */
bool eon_read_plugin(eon_strategy *strategy, eon_description *description, eon_section *section,
                     const eon_config *config, eon_error *error);
