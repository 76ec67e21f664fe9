/* Puts ended runs into the database, and decides when to commit. */
#pragma once

#include "store/requests.h"
#include "sweep/agenda.h"
#include "sweep/pool.h"

typedef struct {
    eon_agenda *agenda;
    eon_database *database;
    eon_request_writer *requests;
    int64_t study_id;

    eon_pooled_run *pooled; /* partly written, and the writer's to free; else NULL */
    int64_t rows_left;

    int64_t rows; /* of requests, written so far */
    int64_t uncommitted;
    int64_t committed;
    int64_t commit_due_ns;
} eon_writer;

/* Records the study and its new scenarios and strategies. */
bool eon_writer_start(eon_writer *writer, eon_agenda *agenda, eon_database *database,
                      eon_error *error);

/* Takes over a run that succeeded, whose owner is its eon_task. No run may be partly written. */
bool eon_writer_take(eon_writer *writer, eon_pooled_run *pooled, eon_error *error);

/* Writes a few milliseconds' worth of the run, and frees it once it is all written. A log that is
 * in memory takes one call. */
bool eon_writer_continue(eon_writer *writer, eon_error *error);

/* No run may be partly written. */
bool eon_writer_commit(eon_writer *writer, eon_error *error);

/* Commits if that is possible, and would not make commits a large share of the work. */
bool eon_writer_commit_if_due(eon_writer *writer, eon_error *error);
