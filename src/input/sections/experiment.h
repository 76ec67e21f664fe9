/* From one combination's config to its scenario, and the runs wanted of it. */
#pragma once

#include "input/config/loader.h"
#include "input/sections/shared_mix.h"

/* The experiment lives in the config's arena, but for its mix, which is then `mix`'s. */
bool eon_read_experiment(eon_experiment *experiment, const eon_loader *loader, eon_config *config,
                         eon_shared_mix **mix, eon_error *error);
