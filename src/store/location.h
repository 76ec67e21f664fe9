/* How SQLite is told of a database file, so that it touches no more than it should.
 *
 * A file in WAL mode keeps two others beside it, which SQLite makes even to read it. That is
 * impossible in a read-only folder, and wrong for a command that promises to write nothing. */
#pragma once

#include "base/memory.h"

typedef struct {
    const char *name; /* a path or a URI, for sqlite3_open_v2 or ATTACH */
    bool is_read_only;
    bool needs_private_index; /* the connection must be in the locking mode EXCLUSIVE */
} eon_location;

/* For reading and writing. Throughout, a failure shows in the arena. */
eon_location eon_location_to_write(const char *path, eon_arena *arena);

/* For reading without making or changing any file. This process must not have the file open, as
 * looking into it drops the process's locks. */
eon_location eon_location_to_inspect(const char *path, eon_arena *arena);

/* The first where that is allowed, so that SQLite can recover from a crash; else the second. */
eon_location eon_location_to_read(const char *path, eon_arena *arena);

typedef eon_location eon_locator(const char *path, eon_arena *arena);
