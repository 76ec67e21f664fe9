/* From a config to a job of `conflicts`. */
#pragma once

#include "input/sections/jobs.h"
#include "plan/conflicts/analysis.h"

/* For an eon_conflict_job. */
eon_job_reader eon_read_conflict_job;
