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
    double fitting_s; /* of that, spent on fits that are done */

    /* While a strategy is being fitted; otherwise NULL. */
    const eon_point_key *fitting;
    double fit_fraction;
} eon_progress;

typedef struct {
    int threads;
    eon_cpu cpu;

    /* Both are called on the calling thread. The first, which may be NULL, is called several times
     * a second. */
    void (*on_progress)(void *listener, const eon_progress *progress);
    void (*on_failed_run)(void *listener, const eon_error *error);
    void *listener;

    /* Or NULL. Another thread sets it to stop the sweep, as a signal would. */
    const atomic_bool *is_cancelled;

    /* On SIGINT and SIGTERM. A caller that blocks them may pass them on with ev_feed_signal. */
    bool stops_on_signals;
} eon_sweep_options;

enum {
    EON_MAX_THREADS = 512
};

/* Those that this process may run on. */
int eon_usable_processors(void);

typedef struct {
    eon_progress progress;
    int signal; /* SIGINT or SIGTERM if one stopped the sweep, else 0 */
} eon_sweep_outcome;

/*  A run that fails is reported and left out, and the others go on. Returns false if
 * the sweep itself could not go on; the outcome is filled in either way. */
bool eon_sweep_run(eon_agenda *agenda, eon_database *database, const eon_sweep_options *options,
                   eon_sweep_outcome *outcome, eon_error *error);

/* From any thread: tells a sweep that stops_on_signals of one that the caller has taken. If none is
 * running, nothing happens. */
void eon_sweep_feed_signal(int signal);
