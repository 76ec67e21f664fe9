/* Warnings of studies that are legal, and whose numbers could mislead. */
#pragma once

#include "base/warnings.h"
#include "features/survivability/settings.h"
#include "sim/study.h"

/* Names the pairs that a single risk separates, which can have no backup. */
void eon_warn_of_unprotectable(const eon_exposure *exposure, eon_origin origin,
                               eon_buffer *warnings);

/* The cuts that random failures bring in a unit of time. */
double eon_cut_rate(const eon_failures *failures, const eon_risks *risks);

/* Warns if the runs would measure few of the cuts. */
void eon_warn_of_few_cuts(const eon_failures *failures, const eon_risks *risks,
                          const eon_experiment *experiment, eon_origin origin,
                          eon_buffer *warnings);
