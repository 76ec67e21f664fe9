#include "store/schema.h"

#include "store/columns.h"

#include <inttypes.h>
#include <stdio.h>

/* The script that takes format 1 to 2, then 2 to 3, and so on. Once a format is released, its
 * script never changes. A format that only brings metrics or causes needs none, or "" if a later
 * format has one. */
static const char *const MIGRATIONS[] = {eon_format_2_sql, NULL};

enum {
    APPLICATION_ID = 0x454f4e53 /* "EONS", as schema.sql sets it */
};

static int format_after(const char *const *migrations) {
    int format = 1;
    while (migrations[format - 1]) {
        format++;
    }
    return EON_MAX(format, eon_columns_format());
}

/* In the open transaction, which it commits. */
static void migrate(eon_database *database, const char *const *migrations, int64_t found) {
    for (int from = 1; migrations[from - 1]; from++) {
        if (from >= found) {
            eon_sql_script(database, migrations[from - 1]);
        }
    }
    char mark[40];
    snprintf(mark, sizeof mark, "PRAGMA user_version = %d",
             (int)EON_MAX(found, format_after(migrations)));
    eon_columns_add_missing(database);
    eon_sql_script(database, mark);
    eon_database_commit(database);
}

bool eon_schema_upgrade(eon_database *database, const char *const *migrations, eon_error *error) {
    eon_database_begin(database);
    /* Another program may have done it meanwhile. */
    migrate(database, migrations, eon_sql_integer(database, "PRAGMA user_version", EON_NO_CELLS));
    if (!eon_database_check(database, error)) {
        eon_error_prefix(error, "cannot upgrade the database, which is unchanged");
        return false;
    }
    return true;
}

bool eon_schema_has_table(eon_database *database, const char *file, const char *table) {
    return eon_sql_integer(database, "SELECT count(*) FROM pragma_table_info(?, ?)",
                           EON_CELLS(eon_string(table), eon_string(file))) > 0;
}

bool eon_schema_is_blank(eon_database *database) {
    return eon_sql_integer(database,
                           "SELECT application_id = 0 AND user_version = 0"
                           " AND NOT EXISTS (SELECT 1 FROM sqlite_master)"
                           " FROM pragma_application_id, pragma_user_version",
                           EON_NO_CELLS);
}

static bool create(eon_database *database, eon_error *error) {
    eon_arena arena = {0};
    const char *script = eon_columns_fill_in(eon_schema_sql, &arena);
    const bool has_script = !arena.failed;
    if (has_script) {
        /* Larger pages mean fewer system calls for a long log. */
        eon_sql_script(database, "PRAGMA page_size = 16384");
        eon_database_begin(database);
        eon_sql_script(database, script);
        migrate(database, MIGRATIONS, 1);
    }
    eon_arena_free(&arena);
    return has_script ? eon_database_check(database, error) : eon_out_of_memory(error);
}

bool eon_schema_adopt(eon_database *database, bool writing, eon_error *error) {
    const eon_origin origin = {eon_database_path(database), 0};
    const int64_t application = eon_sql_integer(database, "PRAGMA application_id", EON_NO_CELLS);
    const int64_t version = eon_sql_integer(database, "PRAGMA user_version", EON_NO_CELLS);
    const int format = format_after(MIGRATIONS);
    if (!eon_database_check(database, error)) {
        return false;
    }
    if (eon_schema_is_blank(database)) {
        return writing
                   ? create(database, error)
                   : eon_reject(error, origin, "this database is empty; fill it with 'eonsim run'");
    }
    if (application != APPLICATION_ID || version < 1) {
        return eon_reject(error, origin, "this is not an eonsim database; name another file");
    }
    if (version > format) {
        return eon_reject(error, origin,
                          "a newer eonsim wrote this database, in format %" PRId64
                          ", and this one reads up to %d; upgrade eonsim, or name another file",
                          version, format);
    }
    if (writing && version < format) {
        return eon_schema_upgrade(database, MIGRATIONS, error);
    }
    if (writing) {
        /* A format gains columns until it is released. */
        eon_columns_add_missing(database);
        eon_database_commit(database);
    }
    return eon_database_check(database, error);
}
