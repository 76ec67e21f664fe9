/* The check that every waveband plan passes before it is shown or stored. */
#pragma once

#include "features/wavebands/plan/banding.h"

/* The lightpaths are the demands'. If `is_protected`, then while any one link is cut, every
 * lightpath that it breaks has a backup around it, and nothing that is lit overlaps: so backups
 * share only where their working routes are disjoint. */
bool eon_check_banded_plan(const eon_banded_plan *plan, const eon_problem *problem,
                           bool is_protected, eon_error *error);
