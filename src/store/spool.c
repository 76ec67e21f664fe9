#include "store/spool.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio_ext.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    FILE_BUFFER_BYTES = 256 * 1024
};

static bool fail(eon_error *error) {
    return eon_fail(error,
                    "cannot keep the request log beside the database: %s; make room there, or "
                    "lower log_requests",
                    strerror(errno));
}

static FILE *open_nameless(const char *database_path) {
    char name[PATH_MAX];
    snprintf(name, sizeof name, "%s-log-XXXXXX", database_path);
    const int descriptor = mkostemp(name, O_CLOEXEC);
    if (descriptor < 0) {
        return NULL;
    }
    unlink(name);
    FILE *stream = fdopen(descriptor, "w+b");
    if (!stream) {
        close(descriptor);
    }
    return stream;
}

bool eon_spool_open(eon_spool *spool, int64_t entries, const char *database_path,
                    eon_error *error) {
    *spool = (eon_spool){.in_file = entries > EON_SPOOL_IN_MEMORY};
    spool->stream = spool->in_file ? open_nameless(database_path)
                                   : open_memstream(&spool->memory, &spool->size);
    if (!spool->stream) {
        return fail(error);
    }
    if (spool->in_file && (spool->memory = malloc(FILE_BUFFER_BYTES))) {
        setvbuf(spool->stream, spool->memory, _IOFBF, FILE_BUFFER_BYTES);
    }
    __fsetlocking(spool->stream, FSETLOCKING_BYCALLER);
    return true;
}

static bool write_path(FILE *stream, eonsim_path path, const uint8_t *cores) {
    const size_t hops = (size_t)path.hops;
    return hops == 0 || (fwrite(path.fibres, sizeof(eon_fibre), hops, stream) == hops &&
                         (!cores || fwrite(cores, 1, hops, stream) == hops));
}

bool eon_spool_record(void *spool, const eon_log_entry *entry, eon_error *error) {
    FILE *stream = ((eon_spool *)spool)->stream;
    return (fwrite(entry, sizeof *entry, 1, stream) == 1 &&
            write_path(stream, entry->path, entry->cores) &&
            write_path(stream, entry->backup.path, entry->backup.cores)) ||
           fail(error);
}

bool eon_spool_rewind(eon_spool *spool, eon_error *error) {
    if (spool->in_file) {
        return fseek(spool->stream, 0, SEEK_SET) == 0 || fail(error);
    }
    const bool flushed = fclose(spool->stream) == 0;
    spool->stream = flushed ? fmemopen(spool->memory, spool->size, "rb") : NULL;
    return spool->stream || eon_out_of_memory(error);
}

static bool read_path(FILE *stream, eonsim_path *path, const uint8_t **cores,
                      eon_spooled_path *room) {
    const size_t hops = (size_t)path->hops;
    path->fibres = room->fibres;
    *cores = *cores ? room->cores : NULL;
    return hops == 0 || (fread(room->fibres, sizeof(eon_fibre), hops, stream) == hops &&
                         (!*cores || fread(room->cores, 1, hops, stream) == hops));
}

bool eon_spool_read(eon_spool *spool, eon_log_entry *entry, eon_spooled_path paths[2],
                    eon_error *error) {
    FILE *stream = spool->stream;
    return (fread(entry, sizeof *entry, 1, stream) == 1 &&
            read_path(stream, &entry->path, &entry->cores, &paths[0]) &&
            read_path(stream, &entry->backup.path, &entry->backup.cores, &paths[1])) ||
           fail(error);
}

void eon_spool_close(eon_spool *spool) {
    if (spool->stream) {
        fclose(spool->stream);
    }
    free(spool->memory);
    *spool = (eon_spool){0};
}
