/* The checks `new` and `all`: which starts of a walk are admissible as the network now is. */
#pragma once

#include "features/snr/ledger.h"

/* As a constraint's `narrow`. `scratch` has a float of 0 for each slot, to a multiple of EON_GROUP.
 */
bool eon_admit_starts(eon_ledger *ledger, eon_walk *walk, uint64_t *starts, bool lowest_only,
                      float *scratch);
