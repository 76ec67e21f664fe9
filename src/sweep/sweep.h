/* Carries out an agenda: runs on worker threads, and the calling thread as the one writer.
 *
 * A run is committed with all its rows, and with the summary brought up to date, or not at all.
 * Runs that end close together share a commit. */
#pragma once

#include "sweep/agenda.h"

typedef struct {
    int64_t runs;
    int64_t committed;
    int64_t failed;
    double fraction; /* of the work */
    double requests; /* served */
    double elapsed_s;
} eon_progress;

typedef struct {
    int threads;
    eon_cpu cpu;

    /* Both are called on the calling thread; the first several times a second. */
    void (*on_progress)(void *listener, const eon_progress *progress);
    void (*on_failed_run)(void *listener, const eon_error *error);
    void *listener;
} eon_sweep_options;

typedef struct {
    eon_progress progress;
    int signal; /* SIGINT or SIGTERM if one stopped the sweep, else 0 */
} eon_sweep_outcome;

/* SIGINT and SIGTERM stop the sweep. A caller that blocks them may pass them on with
 * ev_feed_signal. A run that fails is reported and left out, and the others go on. Returns false if
 * the sweep itself could not go on; the outcome is filled in either way. */
bool eon_sweep_run(eon_agenda *agenda, eon_database *database, const eon_sweep_options *options,
                   eon_sweep_outcome *outcome, eon_error *error);
