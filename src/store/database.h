/* The ways to open a results database. */
#pragma once

#include "store/sql.h"

/* All three refuse, untouched, a file that is not eonsim's or that a newer version wrote. */
eon_database *eon_database_open(const char *path, eon_error *error);

/* Makes and changes no file, not even to recover from a crash. */
eon_database *eon_database_inspect(const char *path, eon_error *error);

/* Creates the file and its folders if need be. Refuses a file that another eonsim is writing. */
eon_database *eon_database_open_to_write(const char *path, eon_error *error);

/* Whether the file exists and holds nothing at all, as when its first writer was killed at once.
 * Unless it `may_recover`, it only inspects. */
bool eon_database_is_blank(const char *path, bool may_recover);
