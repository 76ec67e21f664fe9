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

bool eon_spool_record(void *spool, const eon_log_entry *entry, eon_error *error) {
    FILE *stream = ((eon_spool *)spool)->stream;
    const size_t hops = (size_t)entry->path.hops;
    return (fwrite(entry, sizeof *entry, 1, stream) == 1 &&
            (hops == 0 || fwrite(entry->path.fibres, sizeof(eon_fibre), hops, stream) == hops) &&
            (!entry->cores || fwrite(entry->cores, 1, hops, stream) == hops)) ||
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

bool eon_spool_read(eon_spool *spool, eon_log_entry *entry, eon_fibre fibres[EON_MAX_NODES],
                    uint8_t cores[EON_MAX_NODES], eon_error *error) {
    if (fread(entry, sizeof *entry, 1, spool->stream) != 1) {
        return fail(error);
    }
    const size_t hops = (size_t)entry->path.hops;
    entry->path.fibres = fibres;
    entry->cores = entry->cores ? cores : NULL;
    return (fread(fibres, sizeof *fibres, hops, spool->stream) == hops &&
            (!entry->cores || fread(cores, 1, hops, spool->stream) == hops)) ||
           fail(error);
}

void eon_spool_close(eon_spool *spool) {
    if (spool->stream) {
        fclose(spool->stream);
    }
    free(spool->memory);
    *spool = (eon_spool){0};
}
