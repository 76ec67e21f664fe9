/* Conflict analyses as people read them, from tables with the database's columns. */
#pragma once

#include "report/tables/printer.h"

eon_table eon_readable_matrix(const eon_table *conflicts, int row, eon_arena *arena);
const char *eon_describe_best_split(const eon_table *conflicts, int row, eon_arena *arena);
eon_table eon_readable_trials(const eon_table *trials, eon_arena *arena);

/* Lines that explain the matrix, and the columns of the trials. */
extern const char eon_matrix_legend[], eon_trials_legend[];

void eon_print_conflicts(eon_printer printer, const char *scenario, const eon_table *conflicts,
                         int row, const eon_table *trials);

/* For after the last analysis. */
void eon_print_conflicts_legend(eon_printer printer, bool has_trials);
