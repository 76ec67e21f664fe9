#include "base/files.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

int eon_read_stream(FILE *stream, size_t limit, eon_buffer *bytes) {
    char block[16384];
    size_t count = sizeof block;
    while (count == sizeof block && bytes->length <= limit && !bytes->arena->failed) {
        count = fread(block, 1, sizeof block, stream);
        eon_buffer_append(bytes, block, count);
    }
    if (bytes->arena->failed) {
        return ENOMEM;
    }
    return ferror(stream) ? errno : 0;
}

void eon_make_folders(const char *path, eon_arena *arena) {
    for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        mkdir(eon_arena_print(arena, "%.*s", (int)(slash - path), path), 0777);
    }
}

bool eon_same_file(const char *a, const char *b) {
    struct stat x;
    struct stat y;
    return stat(a, &x) == 0 && stat(b, &y) == 0 && x.st_dev == y.st_dev && x.st_ino == y.st_ino;
}

bool eon_file_starts_with(const char *path, const char *text) {
    struct stat status;
    FILE *file = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rbe") : NULL;
    if (!file) {
        return false;
    }
    while (*text && fgetc(file) == (unsigned char)*text) {
        text++;
    }
    fclose(file);
    return *text == '\0';
}

static bool write_bytes(const char *path, const eon_buffer *bytes) {
    FILE *file = fopen(path, "wbe");
    const bool written =
        file && fwrite(eon_buffer_text(bytes), 1, bytes->length, file) == bytes->length;
    return file && fclose(file) == 0 && written;
}

bool eon_write_file(const char *path, const eon_buffer *bytes, eon_error *error) {
    struct stat status;
    if (eon_file_starts_with(path, "SQLite format 3")) {
        return eon_reject(error, EON_NO_ORIGIN, "'%s' is a database; name another file to write",
                          path);
    }
    /* A device, a pipe or a link is written through, not replaced. */
    const bool in_place = lstat(path, &status) == 0 && !S_ISREG(status.st_mode);
    const char *draft = in_place ? path : eon_arena_print(bytes->arena, "%s.%d~", path, getpid());
    eon_make_folders(path, bytes->arena);
    if (bytes->arena->failed) {
        return eon_out_of_memory(error);
    }
    if (write_bytes(draft, bytes) && (in_place || rename(draft, path) == 0)) {
        return true;
    }
    (void)eon_fail(error, "cannot write '%s': %s", path, strerror(errno));
    if (!in_place) {
        unlink(draft);
    }
    return false;
}

static const char *name_of(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *eon_file_ending(const char *path) {
    const char *name = name_of(path);
    const char *dot = strrchr(name, '.');
    return dot && dot > name ? dot : name + strlen(name);
}

const char *eon_file_stem(const char *path, eon_arena *arena) {
    return eon_arena_print(arena, "%.*s", (int)(eon_file_ending(path) - name_of(path)),
                           name_of(path));
}
