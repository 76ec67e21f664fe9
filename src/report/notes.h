/* What a reader of a scenario's results needs to be told about it, in sentences. */
#pragma once

#include "base/buffer.h"
#include "store/results.h"

/* "24 nodes, 43 links, 400 slots, ...". */
const char *eon_scenario_headline(eon_database *database, const char *scenario, eon_arena *arena);

/* Adds a line for each way in which the traffic is not what its load suggests. */
void eon_note_traffic(eon_buffer *notes, double left_out, double combinations, bool truncated);

/* One line for each caveat: traffic left out, truncated holding, and the settings that tell a
 * name such as "usnet #2" from "usnet". `summary` holds the scenario's rows. */
const char *eon_scenario_notes(eon_database *database, const eon_table *summary, eon_arena *arena);
