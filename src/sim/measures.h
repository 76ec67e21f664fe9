/* The metrics that every study has. docs/model.md defines each. */
#pragma once

#include "sim/tally.h"

/* A metric's value at the end of a run; NaN if the run has none. */
typedef double eon_measure(const eon_tally *tally);

eon_measure eon_measure_rbp, eon_measure_bbp, eon_measure_bitrate_bp, eon_measure_accepted;
eon_measure eon_measure_sfr, eon_measure_utilization, eon_measure_mean_hops;
eon_measure eon_measure_violated, eon_measure_moves;
eon_measure eon_measure_act_ns, eon_measure_p99_ns, eon_measure_wall_s;

/* The share of the requests that were blocked for a constraint's cause; NaN without it. */
double eon_blocking_for(const eon_tally *tally, eonsim_outcome cause);
