/* The summary as people read it on a terminal: a table for each scenario. */
#pragma once

#include "store/results.h"

#include <stdio.h>

/* One scenario's rows, with figures rounded to their uncertainty. */
eon_table eon_readable_summary(eon_database *database, const eon_table *summary, eon_arena *arena);

/* `summary` holds rows of eon_summary_all, in its order. */
void eon_print_summary(FILE *out, eon_database *database, const eon_table *summary,
                       eon_arena *arena);
