/* Bounds as people read them. `rows` are those of store/bounds.h. */
#pragma once

#include "report/tables/printer.h"

/* "snapshot (bound)", or "repack by ksp (estimate)", for a row with method, proved and strategy. */
const char *eon_bound_label(const eon_table *rows, int row, eon_arena *arena);

/* For one scenario: a row for each load and method. */
eon_table eon_readable_blocking_bounds(const eon_table *rows, eon_arena *arena);

extern const char eon_bounds_legend[];

void eon_print_bounds(eon_printer printer, const eon_table *rows);

/* Of rows with scenario, method, load, load_ci95, metric, target, proved, strategy and obstacle. */
void eon_print_bound_loads(eon_printer printer, const eon_table *loads);
