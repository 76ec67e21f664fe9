/* A connection to a results database, and the few verbs that the rest of store/ speaks SQL with.
 *
 * The first failure sticks: later calls do nothing, so a run of statements needs one check, at its
 * end. Users' text only ever reaches SQLite as a bound value. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"
#include "base/table.h"
#include "store/location.h"

typedef struct eon_database eon_database;

/* Opens the file as it is; store/database.h has the ways that check it. Closing the database closes
 * `lock_file` too, unless that is -1, and so does a failure. */
eon_database *eon_database_connect(const char *path, eon_locator *locate, int lock_file,
                                   eon_error *error);

/* It has been claimed, and is in our format, so closing it may tidy its journal. */
void eon_database_mark_ours(eon_database *database);

/* Rolls back what has not been committed. */
void eon_database_close(eon_database *database);

/* False, with the reason, if any call has failed. */
bool eon_database_check(const eon_database *database, eon_error *error);

const char *eon_database_path(const eon_database *database);

/* Runs one statement, which is compiled once for each address of `sql`, so that text must never
 * change. Give the values with EON_CELLS or as EON_NO_CELLS. */
void eon_sql_run(eon_database *database, const char *sql, const eon_cell *values, int count);

/* The same, returning the rows. */
eon_table eon_sql_table(eon_database *database, eon_arena *arena, const char *sql,
                        const eon_cell *values, int count);

/* The same, returning the first value as an integer, or 0 if there is none. */
int64_t eon_sql_integer(eon_database *database, const char *sql, const eon_cell *values, int count);

#define EON_NO_CELLS NULL, 0

/* A statement that has been put together, at an address that is the same for the same text. */
const char *eon_sql_keep(eon_database *database, const eon_buffer *sql);

/* Adds rows to a table, by the names of their columns. Each also gets these values, in the columns
 * that `keys` lists. */
void eon_sql_insert(eon_database *database, const char *table, const eon_table *rows,
                    const char *keys, const eon_cell *values, int count);

/* Runs statements that take no values. */
void eon_sql_script(eon_database *database, const char *sql);

/* Starts a transaction unless one is open. From the first on, readers do not hinder the writer. */
void eon_database_begin(eon_database *database);

/* When this has succeeded, the open transaction, if any, will survive a loss of power. */
void eon_database_commit(eon_database *database);

/* A transaction in which another database can be read, under the name "input". */
void eon_database_begin_with_input(eon_database *database, const char *path);
void eon_database_commit_with_input(eon_database *database);
