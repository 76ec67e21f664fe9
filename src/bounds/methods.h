/* The methods of bounds.h, one to a file. */
#pragma once

#include "bounds/problem.h"

typedef bool eon_bound_finder(eon_bound_problem *problem, double load, eon_bound *bound,
                              eon_error *error);

eon_bound_finder eon_snapshot_bound, eon_erlang_bound, eon_cut_set_estimate, eon_repack_estimate;
