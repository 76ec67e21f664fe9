/* What `learned` has fitted, so that it need not again. A fit is known by a fingerprint of the
 * settings that it depends on, and listed under every strategy that has used it. */
#pragma once

#include "learning/fit.h"
#include "sim/study.h"
#include "store/point.h"
#include "store/sql.h"

eon_fingerprint eon_fit_fingerprint(const eon_description *scenario,
                                    const eon_description *strategy);

/* Returns whether a whole fit for that network is stored. */
bool eon_fits_find(eon_database *database, eon_fingerprint fingerprint, const eon_network *network,
                   eon_fitted *fitted, eon_arena *arena);

/* Into the open transaction. The point's load does not matter. */
void eon_fits_add(eon_database *database, eon_fingerprint fingerprint, eon_point_key point,
                  const eon_network *network, const eon_fitted *fitted);
