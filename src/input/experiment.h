/* From one combination's config to its scenario, and the runs wanted of it. */
#pragma once

#include "input/loader.h"
#include "input/shared_demand.h"

/* The experiment lives in the config's arena, but for its demand, which is then `demand`'s. */
bool eon_read_experiment(eon_experiment *experiment, const eon_loader *loader, eon_config *config,
                         eon_shared_demand **demand, eon_error *error);
