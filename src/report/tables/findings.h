/* What one scenario's results say, in sentences. */
#pragma once

#include "store/results.h"

/* "a, b and c". */
const char *eon_name_strategies(const eon_table *rows, eon_arena *arena);

/* On the rows of one scenario and load: the end of a sentence, and of its line. */
const char *eon_finding(eon_database *database, const eon_table *rows, eon_arena *arena);

/* On one scenario's rows: a line for each load, or for some if there are many. */
const char *eon_findings(eon_database *database, const eon_table *rows, eon_arena *arena);
