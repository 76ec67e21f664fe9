/* When requests come and how long they stay: [traffic]'s holding times, period and profile. */
#pragma once

#include "input/config/config.h"

/* For an experiment that has its loads or its trace, and its number of requests. */
bool eon_read_timing(eon_experiment *experiment, const eon_config *config, eon_error *error);
