/* Conflict analyses as people read them, from tables with the database's columns. */
#pragma once

#include "base/table.h"

#include <stdio.h>

eon_table eon_readable_matrix(const eon_table *conflicts, int row, eon_arena *arena);
const char *eon_describe_best_split(const eon_table *conflicts, int row, eon_arena *arena);
eon_table eon_readable_trials(const eon_table *trials, eon_arena *arena);

void eon_print_conflicts(FILE *out, const char *scenario, const eon_table *conflicts, int row,
                         const eon_table *trials, eon_arena *arena);
