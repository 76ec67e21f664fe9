/* Plans as people read them, from tables with the database's columns. */
#pragma once

#include "plan/record.h"

#include <stdio.h>

/* These name the scenario only if there are several. */
eon_table eon_readable_plans(const eon_table *plans, eon_arena *arena);

/* "search", or with a scheme "pdpp, heuristic". */
const char *eon_plan_name(const eon_table *plans, int row, eon_arena *arena);

/* A plan's lightpaths or demands. */
eon_table eon_readable_part(const eon_table *part, eon_arena *arena);

/* It has no rows if no plan has bounds. */
eon_table eon_readable_bounds(const eon_table *plans, eon_arena *arena);

#define EON_BOUNDS_CAPTION                                                                         \
    "Bounds on max_slot. From congestion on, they are for that plan's routes."

void eon_print_plans(FILE *out, const eon_table *plans, eon_arena *arena);
