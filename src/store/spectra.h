/* How a run has used the spectrum: its blocks at the end and, with layers, the use of each. */
#pragma once

#include "sim/result.h"
#include "store/point.h"

void eon_spectra_add(eon_database *database, int64_t run_id, const eon_network *network,
                     const eon_result *result);

/* For a scenario that has layers: fibre, source, target, band, core, blocks and unusable of the
 * point's first replication, by fibre and core. */
eon_table eon_spectra_of_cores(eon_database *database, eon_point_key point, eon_arena *arena);

/* For the same: part ("band", "core" or "modulation"), name, its share of the accepted requests,
 * and its utilization, over a point's runs. That of a modulation is of all slots. */
eon_table eon_spectra_use(eon_database *database, eon_point_key point, eon_arena *arena);

/* In place of any that the run has. */
void eon_replay_add(eon_database *database, int64_t run_id, const eon_result *result);

/* The changes of a point's replay, or ""; and source, target, gbps and outcome of its requests. */
const char *eon_replay_of(eon_database *database, eon_point_key point, eon_arena *arena);
eon_table eon_replayed_requests(eon_database *database, eon_point_key point, eon_arena *arena);
