#include "sweep/writer.h"

#include "base/clock.h"
#include "store/catalogue.h"
#include "store/summary.h"

enum {
    ROWS_PER_SLICE = 4096,
    PAUSE_PER_COMMIT = 10, /* times the length of the commit */
    LONGEST_PAUSE_NS = 1000000000,
};

_Static_assert((int)ROWS_PER_SLICE >= (int)EON_SPOOL_IN_MEMORY, "a short log takes one slice");

bool eon_writer_start(eon_writer *writer, eon_agenda *agenda, eon_database *database,
                      eon_error *error) {
    *writer = (eon_writer){
        .agenda = agenda,
        .database = database,
        .requests = eon_request_writer_create(database, agenda->arena),
    };
    eon_database_begin(database);
    writer->study_id = eon_catalogue_add_study(database, &agenda->study->provenance);
    eon_agenda_register(agenda, database);
    if (agenda->arena->failed) {
        return eon_out_of_memory(error);
    }
    return eon_writer_commit(writer, error);
}

bool eon_writer_commit(eon_writer *writer, eon_error *error) {
    const int64_t started = eon_clock_ns();
    for (int i = 0; i < writer->agenda->point_count; i++) {
        eon_point *point = &writer->agenda->points[i];
        if (point->changed) {
            eon_summary_update(writer->database, point->key);
            point->changed = false;
        }
    }
    eon_database_commit(writer->database);
    if (!eon_database_check(writer->database, error)) {
        return false;
    }
    const int64_t now = eon_clock_ns();
    writer->commit_due_ns = now + EON_MIN(PAUSE_PER_COMMIT * (now - started), LONGEST_PAUSE_NS);
    writer->committed += writer->uncommitted;
    writer->uncommitted = 0;
    return true;
}

bool eon_writer_commit_if_due(eon_writer *writer, eon_error *error) {
    return writer->pooled || writer->uncommitted == 0 || eon_clock_ns() < writer->commit_due_ns ||
           eon_writer_commit(writer, error);
}

bool eon_writer_take(eon_writer *writer, eon_pooled_run *pooled, eon_error *error) {
    const eon_task *task = pooled->owner;
    writer->pooled = pooled;
    writer->rows_left = eon_logged_requests(&pooled->settings, &pooled->result);
    /* A long log may be abandoned half-way, and must not take earlier runs with it. */
    if (pooled->spool.in_file && !eon_writer_commit(writer, error)) {
        return false;
    }
    eon_database_begin(writer->database);
    if (task->is_stored) {
        eon_runs_extend_log(writer->database, task->id, writer->rows_left, &pooled->result);
    } else {
        eon_runs_add(writer->database, task->id, writer->study_id, task->point->key,
                     &pooled->settings, &pooled->result);
        task->point->changed = true;
    }
    return eon_database_check(writer->database, error);
}

bool eon_writer_continue(eon_writer *writer, eon_error *error) {
    eon_pooled_run *pooled = writer->pooled;
    const eon_task *task = pooled->owner;
    const int rows = (int)EON_MIN(writer->rows_left, ROWS_PER_SLICE);
    if (rows > 0 &&
        !eon_request_writer_copy(writer->requests, task->id, &pooled->settings.scenario->network,
                                 &pooled->spool, rows, error)) {
        return false;
    }
    writer->rows += rows;
    writer->rows_left -= rows;
    if (writer->rows_left == 0) {
        eon_pooled_run_free(pooled);
        writer->pooled = NULL;
        writer->uncommitted++;
    }
    return true;
}
