/* A table as aligned text, CSV or JSON. */
#pragma once

#include "base/table.h"

#include <stdio.h>

/* Numbers go to the right, text to the left.  */
void eon_print_aligned(FILE *out, const eon_table *table);

/* RFC 4180 with a header, and numbers in full. Text that a spreadsheet would take for a formula
 * gets an apostrophe in front. Returns false if memory ran out. */
bool eon_print_csv(FILE *out, const eon_table *table);

/* An array with one object a row. Returns false if memory ran out. */
bool eon_print_json(FILE *out, const eon_table *table);

/* The same for the first row alone, as an object. */
bool eon_print_json_row(FILE *out, const eon_table *table);

/* For JSON too large to build in memory: a row's members, on one line and without braces. Its
 * numbers must be finite. */
void eon_print_json_members(FILE *out, const eon_table *table, int row);

/* A further member: a table as an array, with an object a line. */
void eon_print_json_list(FILE *out, const char *name, const eon_table *table);
