/* Plans as people read them, from tables with the database's columns. */
#pragma once

#include "plan/record.h"
#include "report/tables/printer.h"

/* These name the scenario only if there are several. */
eon_table eon_readable_plans(const eon_table *plans, eon_arena *arena);

/* "search", or with a scheme "pdpp, heuristic". */
const char *eon_plan_name(const eon_table *plans, int row, eon_arena *arena);

/* A plan's lightpaths or demands. */
eon_table eon_readable_part(const eon_table *part, eon_arena *arena);

/* It has no rows if no plan has bounds. */
eon_table eon_readable_bounds(const eon_table *plans, eon_arena *arena);

/* Lines that explain the columns of eon_readable_plans, and of eon_readable_bounds. */
const char *eon_explain_plans(const eon_table *plans, eon_arena *arena);
const char *eon_explain_bounds(const eon_table *plans, eon_arena *arena);

#define EON_BOUNDS_HEADING                                                                         \
    "Bounds on the least max_slot: for any routes, and from congestion on for the plan's own:"

/* Whether it has backups that its max_slot and its fibres' blocks leave out. */
bool eon_plan_omits_backups(const eon_table *plans, int row);

void eon_print_plans(eon_printer printer, const eon_table *plans);
