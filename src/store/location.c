#include "store/location.h"

#include "base/buffer.h"

#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* With "./", no file's name can be taken for a URI or for ":memory:". */
eon_location eon_location_to_write(const char *path, eon_arena *arena) {
    return (eon_location){.name = eon_arena_print(arena, "%s%s", path[0] == '/' ? "" : "./", path)};
}

/* The two other files lie beside the database itself, not beside a link to it. */
static char *resolved(const char *path, eon_arena *arena) {
    char real[PATH_MAX];
    return eon_arena_print(arena, "%s", realpath(path, real) ? real : path);
}

static bool is_in_wal_mode(const char *path) {
    enum {
        READ_VERSION_BYTE = 19
    };
    FILE *file = fopen(path, "rbe");
    const bool found = file && fseek(file, READ_VERSION_BYTE, SEEK_SET) == 0 && fgetc(file) == 2;
    if (file) {
        fclose(file);
    }
    return found;
}

/* -1 if there is no such file. */
static off_t size_beside(const char *path, const char *ending, eon_arena *arena) {
    struct stat status;
    return stat(eon_arena_print(arena, "%s%s", path, ending), &status) == 0 ? status.st_size : -1;
}

eon_location eon_location_to_inspect(const char *path, eon_arena *arena) {
    path = resolved(path, arena);
    eon_buffer uri = {.arena = arena};
    for (const char *at = path; *at; at++) {
        eon_buffer_print(&uri, strchr("%?#", *at) ? "%%%02X" : "%c", *at);
    }
    const off_t log_size = size_beside(path, "-wal", arena);
    const bool has_index = log_size >= 0 && size_beside(path, "-shm", arena) >= 0;
    const bool needs_private_index = !has_index && log_size > 0;
    /* Without an index nobody is connected, so there are no locks to heed. */
    const char *option = has_index              ? "&readonly_shm=1"
                         : needs_private_index  ? "&vfs=unix-none"
                         : is_in_wal_mode(path) ? "&immutable=1"
                                                : "";
    return (eon_location){
        eon_arena_print(arena, "file:%s?mode=ro%s", eon_buffer_text(&uri), option), true,
        needs_private_index};
}

eon_location eon_location_to_read(const char *path, eon_arena *arena) {
    const bool may_write =
        eaccess(path, W_OK) == 0 && eaccess(dirname(resolved(path, arena)), W_OK) == 0;
    return (may_write ? eon_location_to_write : eon_location_to_inspect)(path, arena);
}
