/* What a scenario's results show, in sentences: at each load, which strategy blocks least, by how
 * much, and whether the paired comparison with the runner-up bears that out. */
#pragma once

#include "store/results.h"

/* One line for each finding. `rows` are the scenario's in the summary. */
const char *eon_findings(eon_database *database, const eon_table *rows, eon_arena *arena);
