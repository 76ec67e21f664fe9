/* Static problems written inline. */
#pragma once

#include "fixture.h"
#include "input/sections/planning.h"

/* The first job of a config that must be valid. */
EON_PRINTF(2) eon_plan_job *planning_load(fixture *self, const char *format, ...);

/* Must succeed. */
eon_plan_results planning_solve(fixture *self, const eon_plan_job *job);

/* A number in the head of a plan. */
double planning_result(const eon_plan_results *results, int plan, const char *column);

/* Fills in and returns a job of any kind, from a config's text. */
void *planning_read(fixture *self, const char *text, eon_job_reader *read, void *job);
