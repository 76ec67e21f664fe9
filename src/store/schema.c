#include "store/schema.h"

#include <inttypes.h>
#include <string.h>

/* As schema.sql sets them. */
enum {
    APPLICATION_ID = 0x454f4e53, /* "EONS" */
    FORMAT_VERSION = 1,
};

bool eon_schema_is_blank(eon_database *database) {
    return eon_sql_integer(database,
                           "SELECT application_id = 0 AND user_version = 0"
                           " AND NOT EXISTS (SELECT 1 FROM sqlite_master)"
                           " FROM pragma_application_id, pragma_user_version",
                           EON_NO_CELLS);
}

bool eon_schema_adopt(eon_database *database, bool writing, eon_error *error) {
    const eon_origin origin = {eon_database_path(database), 0};
    const int64_t application = eon_sql_integer(database, "PRAGMA application_id", EON_NO_CELLS);
    const int64_t version = eon_sql_integer(database, "PRAGMA user_version", EON_NO_CELLS);

    if (!eon_database_check(database, error)) {
        return false;
    }
    if (eon_schema_is_blank(database)) {
        if (!writing) {
            return eon_reject(error, origin, "this database is empty; fill it with 'eonsim run'");
        }
        /* Larger pages mean fewer system calls for a long log. */
        eon_sql_script(database, "PRAGMA page_size = 16384");
        eon_database_begin(database);
        eon_sql_script(database, eon_schema_sql);
        eon_database_commit(database);
        return eon_database_check(database, error);
    }
    if (application != APPLICATION_ID || version < 1) {
        return eon_reject(error, origin, "this is not an eonsim database; name another file");
    }
    if (version > FORMAT_VERSION) {
        return eon_reject(error, origin,
                          "a newer eonsim wrote this database, in format %" PRId64
                          ", and this one reads up to %d; upgrade eonsim, or name another file",
                          version, FORMAT_VERSION);
    }
    return true;
}
