/* What the results say, in sentences. */
#pragma once

#include "store/results.h"

/* On the whole summary, which is not empty: the verdict, and then any lines that qualify it. */
const char *eon_verdict(eon_database *database, const eon_table *summary, eon_arena *arena);

/* On the rows of one scenario and load: the end of a sentence, and of its line. */
const char *eon_finding(eon_database *database, const eon_table *rows, eon_arena *arena);

/* On one scenario's rows: a line for each load, or for some if there are many. */
const char *eon_findings(eon_database *database, const eon_table *rows, eon_arena *arena);
