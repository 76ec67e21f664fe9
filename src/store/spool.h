/* A run's logged requests, held until the run is written whole. A short log stays in memory, and a
 * long one goes to a nameless file beside the database, so memory does not grow with it. One thread
 * writes a spool, and later another reads it. */
#pragma once

#include "sim/run.h"

#include <stdio.h>

enum {
    EON_SPOOL_IN_MEMORY = 2000
};

typedef struct {
    FILE *stream;
    char *memory; /* the log itself, or the file's buffer */
    size_t size;
    bool in_file;
} eon_spool;

/* For that many entries. The spool must not move until it is closed. */
bool eon_spool_open(eon_spool *spool, int64_t entries, const char *database_path, eon_error *error);

/* An eon_log's `record`, with the spool as its listener. */
bool eon_spool_record(void *spool, const eon_log_entry *entry, eon_error *error);

/* Ends writing, and turns to the first entry. */
bool eon_spool_rewind(eon_spool *spool, eon_error *error);

typedef struct {
    eon_fibre fibres[EON_MAX_NODES];
    uint8_t cores[EON_MAX_NODES];
} eon_spooled_path;

/* Reads the next entry, with its path and its backup's into those. */
bool eon_spool_read(eon_spool *spool, eon_log_entry *entry, eon_spooled_path paths[2],
                    eon_error *error);

/* Harmless on a zeroed spool. */
void eon_spool_close(eon_spool *spool);
