/* The columns that the tables of metrics (sim/metrics.c) and of causes (network/causes.h) give the
 * database.
 *
 * Those of format 1 stand where schema.sql marks them. Later ones are added at the end of their
 * table, in a new file as in an old one, so no column ever changes its place. In runs from before,
 * a metric is then NULL and a cause 0. */
#pragma once

#include "store/sql.h"

/* The latest format that has brought a metric or a cause. */
int eon_columns_format(void);

/* The script, with the columns in place of its marks. */
const char *eon_columns_fill_in(const char *script, eon_arena *arena);

/* Adds those that the file lacks, in a transaction that it starts if need be and leaves open. */
void eon_columns_add_missing(eon_database *database);

/* The column of the half-width of a column's mean. */
const char *eon_interval_column(const char *name, eon_arena *arena);
