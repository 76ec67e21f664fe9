/* What a reader of a scenario's results needs to be told about it, in sentences. */
#pragma once

#include "base/buffer.h"
#include "store/results.h"

/* "24 nodes, 43 links, 400 slots, ...". */
const char *eon_scenario_headline(eon_database *database, const char *scenario, eon_arena *arena);

/* A line for each way in which an experiment's traffic is not what its load suggests. */
const char *eon_outline_notes(const eon_outline *outline, eon_arena *arena);

/* One line for each caveat: traffic left out, truncated holding, and the settings that tell a
 * name such as "usnet #2" from "usnet". `summary` holds the scenario's rows. */
const char *eon_scenario_notes(eon_database *database, const eon_table *summary, eon_arena *arena);

/* For output that has no room for those notes: a warning for each scenario that leaves traffic out.
 */
void eon_warn_of_left_out(eon_buffer *warnings, eon_database *database, const eon_table *summary);
