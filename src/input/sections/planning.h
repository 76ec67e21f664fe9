/* From a config to a job of `plan`. */
#pragma once

#include "input/sections/jobs.h"
#include "plan/job.h"

/* For an eon_plan_job. */
eon_job_reader eon_read_plan_job;
