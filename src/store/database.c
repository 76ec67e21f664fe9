#include "store/database.h"

#include "base/files.h"
#include "store/schema.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    WRITER_LOCK_BYTE = 0x40000000 + 1024 /* just past those that SQLite locks */
};

static bool check_readable(const char *path, eon_error *error) {
    struct stat status;
    if (stat(path, &status) != 0 || access(path, R_OK) != 0) {
        return eon_reject(error, EON_NO_ORIGIN, "cannot read '%s': %s", path, strerror(errno));
    }
    return S_ISREG(status.st_mode) ||
           eon_reject(error, EON_NO_ORIGIN, "'%s' is not a file; name a results database", path);
}

/* A descriptor that keeps other writers out while it is open, or -1. */
static int claim_for_writing(const char *path, eon_error *error) {
    eon_arena scratch = {0};
    eon_make_folders(path, &scratch);
    eon_arena_free(&scratch);
    const int file = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    struct flock lock = {.l_type = F_WRLCK, .l_start = WRITER_LOCK_BYTE, .l_len = 1};
    if (file < 0) {
        (void)eon_fail(error, "cannot write '%s': %s; check its permissions, or use another file",
                       path, strerror(errno));
    } else if (fcntl(file, F_OFD_SETLK, &lock) != 0 && (errno == EAGAIN || errno == EACCES)) {
        (void)eon_fail(error,
                       "another eonsim is writing '%s'; wait for it to finish, or use another file",
                       path);
        close(file);
        return -1;
    }
    return file;
}

static eon_database *connect_to_read(const char *path, eon_locator *locate, eon_error *error) {
    return check_readable(path, error) ? eon_database_connect(path, locate, -1, error) : NULL;
}

static eon_database *adopt(eon_database *database, bool writing, eon_error *error) {
    if (database && !eon_schema_adopt(database, writing, error)) {
        eon_database_close(database);
        return NULL;
    }
    return database;
}

eon_database *eon_database_open(const char *path, eon_error *error) {
    return adopt(connect_to_read(path, eon_location_to_read, error), false, error);
}

eon_database *eon_database_inspect(const char *path, eon_error *error) {
    return adopt(connect_to_read(path, eon_location_to_inspect, error), false, error);
}

eon_database *eon_database_open_to_write(const char *path, eon_error *error) {
    const bool is_new = access(path, F_OK) != 0;
    const int lock_file =
        is_new || check_readable(path, error) ? claim_for_writing(path, error) : -1;
    if (lock_file < 0) {
        return NULL;
    }
    eon_database *database =
        adopt(eon_database_connect(path, eon_location_to_write, lock_file, error), true, error);
    if (database) {
        eon_database_mark_ours(database);
    }
    return database;
}

bool eon_database_is_blank(const char *path, bool may_recover) {
    eon_error ignored;
    eon_database *database = connect_to_read(
        path, may_recover ? eon_location_to_read : eon_location_to_inspect, &ignored);
    const bool blank = database && eon_schema_is_blank(database);
    eon_database_close(database);
    return blank;
}
