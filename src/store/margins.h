/* The histogram of a run's margins, by modulation. */
#pragma once

#include "sim/result.h"
#include "store/point.h"
#include "store/sql.h"

/* Does nothing if the result has none. */
void eon_margins_add(eon_database *database, int64_t run_id, const eon_layers *layers,
                     const eon_result *result);

/* Over a point's runs: modulation, margin_db and share of the accepted requests, in that order. */
eon_table eon_margins_of(eon_database *database, eon_point_key point, eon_arena *arena);
