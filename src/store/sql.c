#include "store/sql.h"

#include "base/buffer.h"

#include <sqlite3.h>
#include <string.h>
#include <unistd.h>

enum {
    BUSY_TIMEOUT_MS = 5000,
    CLOSING_TIMEOUT_MS = 100,
    ROWS_AT_ONCE = 16, /* in one INSERT, which is quicker than one for each */
};

typedef struct {
    const char *sql;
    sqlite3_stmt *statement;
} compiled;

struct eon_database {
    eon_arena arena;
    const char *path;
    sqlite3 *connection;
    int lock_file;         /* -1 unless writing */
    bool is_ours_to_write; /* claimed, and known to be in our format */
    bool logging_ahead;
    bool failed;
    eon_error error;
    compiled *statements;
    size_t statement_count, statement_capacity;
};

static const char *remedy_for(const eon_database *database, int status) {
    if (sqlite3_extended_errcode(database->connection) == SQLITE_READONLY_ROLLBACK) {
        return "; a change to it was cut short, so run 'eonsim show' on it where it can be written";
    }
    switch (status) {
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
        return "; another program holds it, so close that or end its transaction";
    case SQLITE_FULL:
    case SQLITE_IOERR:
        return "; check the free space, your quota and any limit on file size";
    case SQLITE_READONLY:
    case SQLITE_CANTOPEN:
        return "; check the permissions of the file and of its folder";
    default:
        return "";
    }
}

/* Notes the failure, if that status is one. Returns whether all is still well. */
static bool note(eon_database *database, int status) {
    if (database->failed || status == SQLITE_OK || status == SQLITE_ROW || status == SQLITE_DONE) {
        return !database->failed;
    }
    const eon_origin origin = {database->path, 0};
    database->failed = true;
    if (status == SQLITE_NOTADB) {
        return eon_reject(&database->error, origin,
                          "this is not an eonsim database; name another file, such as "
                          "results/NAME.db for NAME.ini");
    }
    const int cause = status == SQLITE_IOERR ? sqlite3_system_errno(database->connection) : 0;
    eon_error_set(&database->error, EON_FAILED, origin, "%s%s%s%s",
                  status == SQLITE_NOMEM ? "out of memory" : sqlite3_errmsg(database->connection),
                  cause ? ": " : "", cause ? strerror(cause) : "", remedy_for(database, status));
    return false;
}

bool eon_database_check(const eon_database *database, eon_error *error) {
    if (database->failed) {
        *error = database->error;
    }
    return !database->failed;
}

const char *eon_database_path(const eon_database *database) {
    return database->path;
}

static sqlite3_stmt *compile(eon_database *database, const char *sql) {
    for (size_t i = 0; i < database->statement_count; i++) {
        if (database->statements[i].sql == sql) {
            return database->statements[i].statement;
        }
    }
    sqlite3_stmt *statement = NULL;
    if (!EON_RESERVE(&database->arena, database->statements, database->statement_capacity,
                     database->statement_count + 1)) {
        note(database, SQLITE_NOMEM);
    } else if (note(database,
                    sqlite3_prepare_v2(database->connection, sql, -1, &statement, NULL))) {
        database->statements[database->statement_count++] = (compiled){sql, statement};
    }
    return statement;
}

static int bind_cell(sqlite3_stmt *statement, int place, eon_cell cell) {
    switch (cell.type) {
    case EON_CELL_INTEGER:
    case EON_CELL_BOOLEAN:
        return sqlite3_bind_int64(statement, place, cell.integer);
    case EON_CELL_REAL:
        return sqlite3_bind_double(statement, place, cell.real);
    case EON_CELL_TEXT:
    case EON_CELL_JSON:
        return sqlite3_bind_text(statement, place, cell.text, -1, SQLITE_STATIC);
    default:
        return sqlite3_bind_null(statement, place);
    }
}

/* NULL after a failure; sqlite3_reset accepts that. */
static sqlite3_stmt *start(eon_database *database, const char *sql, const eon_cell *values,
                           int count) {
    sqlite3_stmt *statement = database->failed ? NULL : compile(database, sql);
    int status = SQLITE_OK;
    for (int i = 0; statement && status == SQLITE_OK && i < count; i++) {
        status = bind_cell(statement, i + 1, values[i]);
    }
    return note(database, status) ? statement : NULL;
}

static bool next_row(eon_database *database, sqlite3_stmt *statement) {
    const int status = statement ? sqlite3_step(statement) : SQLITE_DONE;
    return note(database, status) && status == SQLITE_ROW;
}

int64_t eon_sql_integer(eon_database *database, const char *sql, const eon_cell *values,
                        int count) {
    sqlite3_stmt *statement = start(database, sql, values, count);
    const int64_t value = next_row(database, statement) ? sqlite3_column_int64(statement, 0) : 0;
    note(database, sqlite3_reset(statement));
    return value;
}

void eon_sql_run(eon_database *database, const char *sql, const eon_cell *values, int count) {
    eon_sql_integer(database, sql, values, count);
}

static eon_cell read_cell(sqlite3_stmt *statement, int column, eon_arena *arena) {
    switch (sqlite3_column_type(statement, column)) {
    case SQLITE_INTEGER:
        return eon_integer(sqlite3_column_int64(statement, column));
    case SQLITE_FLOAT:
        return eon_real(sqlite3_column_double(statement, column));
    case SQLITE_TEXT:
        return eon_string(eon_arena_print(arena, "%s", sqlite3_column_text(statement, column)));
    default:
        return eon_null();
    }
}

eon_table eon_sql_table(eon_database *database, eon_arena *arena, const char *sql,
                        const eon_cell *values, int count) {
    sqlite3_stmt *statement = start(database, sql, values, count);
    const int columns = sqlite3_column_count(statement);
    const char **names = EON_NEW(arena, const char *, columns + 1);
    eon_cell *row = EON_NEW(arena, eon_cell, columns);
    for (int i = 0; !arena->failed && i < columns; i++) {
        names[i] = eon_arena_print(arena, "%s", sqlite3_column_name(statement, i));
    }
    eon_table table = eon_table_create(names, arena);
    while (!arena->failed && next_row(database, statement)) {
        for (int i = 0; i < columns; i++) {
            row[i] = read_cell(statement, i, arena);
        }
        eon_table_add(&table, row, columns);
    }
    sqlite3_reset(statement);
    note(database, arena->failed ? SQLITE_NOMEM : SQLITE_OK);
    return table;
}

const char *eon_sql_keep(eon_database *database, const eon_buffer *sql) {
    for (size_t i = 0; !sql->arena->failed && i < database->statement_count; i++) {
        if (strcmp(database->statements[i].sql, eon_buffer_text(sql)) == 0) {
            return database->statements[i].sql;
        }
    }
    const char *kept = eon_arena_print(&database->arena, "%s", eon_buffer_text(sql));
    note(database, sql->arena->failed || database->arena.failed ? SQLITE_NOMEM : SQLITE_OK);
    return kept;
}

/* For that many rows, which share the values of their keys. */
static const char *insertion(eon_database *database, const char *table, const eon_table *rows,
                             const char *keys, int key_count, int row_count) {
    eon_arena scratch = {0};
    eon_buffer sql = {.arena = &scratch};
    eon_buffer_print(&sql, "INSERT INTO %s (%s", table, keys);
    for (int i = 0; i < rows->column_count; i++) {
        eon_buffer_join(&sql, ", ", rows->columns[i]);
    }
    eon_buffer row = {.arena = &scratch};
    for (int i = 0; i < key_count + rows->column_count; i++) {
        eon_buffer_join(&row, ", ", i < key_count ? eon_arena_print(&scratch, "?%d", i + 1) : "?");
    }
    for (int i = 0; i < row_count; i++) {
        eon_buffer_join(&sql, i == 0 ? ") VALUES (" : "), (", eon_buffer_text(&row));
    }
    eon_buffer_append(&sql, ")", 1);
    const char *kept = eon_sql_keep(database, &sql);
    eon_arena_free(&scratch);
    return kept;
}

void eon_sql_insert(eon_database *database, const char *table, const eon_table *rows,
                    const char *keys, const eon_cell *values, int count) {
    if (rows->arena && rows->arena->failed) {
        note(database, SQLITE_NOMEM);
    }
    for (int row = 0; !database->failed && row < rows->row_count;) {
        const int batch = EON_MIN(rows->row_count - row, ROWS_AT_ONCE);
        sqlite3_stmt *statement =
            start(database, insertion(database, table, rows, keys, count, batch), values, count);
        for (; !database->failed && row + batch <= rows->row_count; row += batch) {
            const eon_cell *cells = eon_table_row(rows, row);
            for (int i = 0; i < batch * rows->column_count; i++) {
                note(database, bind_cell(statement, count + i + 1, cells[i]));
            }
            next_row(database, statement);
            sqlite3_reset(statement);
        }
    }
}

void eon_sql_script(eon_database *database, const char *sql) {
    if (!database->failed) {
        note(database, sqlite3_exec(database->connection, sql, NULL, NULL, NULL));
    }
}

static void log_ahead(eon_database *database) {
    if (!database->logging_ahead) {
        database->logging_ahead = true;
        /* The switch does not wait for another writer, as a transaction does. */
        eon_sql_script(database, "BEGIN IMMEDIATE; ROLLBACK; PRAGMA main.journal_mode = WAL; "
                                 "PRAGMA main.synchronous = FULL");
    }
}

void eon_database_begin(eon_database *database) {
    log_ahead(database);
    if (sqlite3_get_autocommit(database->connection)) {
        eon_sql_script(database, "BEGIN IMMEDIATE");
    }
}

void eon_database_begin_with_input(eon_database *database, const char *path) {
    const eon_location location = eon_location_to_read(path, &database->arena);
    log_ahead(database);
    /* A file is attached in the mode that was last set for all. */
    eon_sql_script(database,
                   location.needs_private_index
                       ? "PRAGMA locking_mode = EXCLUSIVE; PRAGMA main.locking_mode = NORMAL"
                       : "PRAGMA locking_mode = NORMAL");
    eon_sql_run(database, "ATTACH ? AS input", EON_CELLS(eon_string(location.name)));
    /* Not IMMEDIATE, which would lock the input too. It writes first, because a transaction that
     * has read does not wait for the lock. */
    eon_sql_script(database, "BEGIN; DELETE FROM main.runs WHERE 0");
}

void eon_database_commit_with_input(eon_database *database) {
    eon_sql_script(database, "COMMIT; DETACH input");
}

void eon_database_commit(eon_database *database) {
    if (!sqlite3_get_autocommit(database->connection)) {
        eon_sql_script(database, "COMMIT");
    }
}

void eon_database_close(eon_database *database) {
    if (!database) {
        return;
    }
    for (size_t i = 0; i < database->statement_count; i++) {
        sqlite3_finalize(database->statements[i].statement);
    }
    if (database->is_ours_to_write || database->logging_ahead) {
        /* Out of WAL mode the file stands alone for any program. A reader that is still connected
         * prevents the change, but seldom the checkpoint, which makes the file whole. */
        sqlite3_busy_timeout(database->connection, CLOSING_TIMEOUT_MS);
        sqlite3_exec(database->connection, "ROLLBACK", NULL, NULL, NULL);
        sqlite3_exec(database->connection, "PRAGMA main.wal_checkpoint(TRUNCATE)", NULL, NULL,
                     NULL);
        sqlite3_exec(database->connection, "PRAGMA main.journal_mode = DELETE", NULL, NULL, NULL);
    }
    sqlite3_close(database->connection);
    /* Last: closing any descriptor of the file drops the locks that SQLite holds on it. */
    if (database->lock_file >= 0) {
        close(database->lock_file);
    }
    eon_arena_free(&database->arena);
}

static bool open_connection(eon_database *database, eon_locator *locate, eon_error *error) {
    const eon_location location = locate(database->path, &database->arena);
    const int flags = (location.is_read_only ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE) |
                      SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX;
    note(database, database->arena.failed
                       ? SQLITE_NOMEM
                       : sqlite3_open_v2(location.name, &database->connection, flags, NULL));
    if (!database->failed) {
        sqlite3_busy_timeout(database->connection, BUSY_TIMEOUT_MS);
        sqlite3_db_config(database->connection, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE,
                          location.is_read_only, NULL);
    }
    if (location.needs_private_index) {
        eon_sql_script(database, "PRAGMA locking_mode = EXCLUSIVE");
    }
    return eon_database_check(database, error);
}

eon_database *eon_database_connect(const char *path, eon_locator *locate, int lock_file,
                                   eon_error *error) {
    eon_arena arena = {0};
    eon_database *database = EON_NEW(&arena, eon_database, 1);
    if (!database) {
        if (lock_file >= 0) {
            close(lock_file);
        }
        (void)eon_out_of_memory(error);
        return NULL;
    }
    *database = (eon_database){.arena = arena, .lock_file = lock_file};
    database->path = eon_arena_print(&database->arena, "%s", path);
    if (!open_connection(database, locate, error)) {
        eon_database_close(database);
        return NULL;
    }
    return database;
}

void eon_database_mark_ours(eon_database *database) {
    database->is_ours_to_write = true;
}
