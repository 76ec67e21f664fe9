/* What `problem = protection` needs of a config: demands in Gb/s with their β, the modulations, the
 * schemes, and any limit on the virtual topology. */
#pragma once

#include "input/config/config.h"
#include "plan/job.h"

/* The job's problem must have its network. Adds the contents of files to the job's description. */
bool eon_read_protection(eon_plan_job *job, const eon_config *config, eon_error *error);
