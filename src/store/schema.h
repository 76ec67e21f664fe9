/* The database format. schema.sql defines it, and docs/database.md explains it. */
#pragma once

#include "store/sql.h"

/* Checks that a newly opened file is in this format, or upgrades an earlier one. If `writing`, an
 * empty one is given the tables. */
bool eon_schema_adopt(eon_database *database, bool writing, eon_error *error);

/* Applies, in one transaction, those of the scripts that the file has not had, and adds the columns
 * of metrics and causes that it lacks. The first takes format 1 to 2, and NULL ends them. */
bool eon_schema_upgrade(eon_database *database, const char *const *migrations, eon_error *error);

/* Whether the file has neither tables nor marks. */
bool eon_schema_is_blank(eon_database *database);

/* The text of schema.sql. */
extern const char eon_schema_sql[];
