/* The database format. schema.sql defines it, and docs/database.md explains it. */
#pragma once

#include "store/sql.h"

/* Checks that a newly opened file is in this format or an earlier one. If `writing`, an earlier one
 * is upgraded, and an empty one is given the tables. A reader must do without what a format lacks.
 */
bool eon_schema_adopt(eon_database *database, bool writing, eon_error *error);

/* Applies, in one transaction, those of the scripts that the file has not had, and adds the columns
 * of metrics and causes that it lacks. The first takes format 1 to 2, and NULL ends them. */
bool eon_schema_upgrade(eon_database *database, const char *const *migrations, eon_error *error);

/* `file` is "main", or "input". */
bool eon_schema_has_table(eon_database *database, const char *file, const char *table);

/* Whether the file has neither tables nor marks. */
bool eon_schema_is_blank(eon_database *database);

/* The texts of schema.sql and format_2.sql. */
extern const char eon_schema_sql[], eon_format_2_sql[];
