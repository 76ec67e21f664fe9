/* [wavebands], for a simulation and for a plan. */
#pragma once

#include "input/config/config.h"
#include "plan/job.h"

/* For a network that has its rates. It gets no wavebands if the config has none. */
bool eon_read_wavebands(eon_network *network, const eon_config *config, eon_error *error);

/* Rejects a strategy that needs wavebands where there are none, or cannot heed their ports. */
bool eon_check_waveband_strategy(const eon_strategy *strategy, const eon_section *section,
                                 const eon_network *network, eon_error *error);

/* For a job that has its network and its demands, whose slots count lightpaths. */
bool eon_read_waveband_plan(eon_plan_job *job, const eon_config *config, eon_error *error);
