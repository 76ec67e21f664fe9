/* Inside a run: the line between run.c, which is built once, and engine.c, the event loop that is
 * built for every kernel. */
#pragma once

#include "base/crash.h"
#include "sim/tally.h"
#include "strategy/strategy.h"

/* One kernel's entry points. They report through the run's `error`, and its arena. */
typedef struct {
    /* Makes the engine's state, which is ready if the run has no error. */
    void *(*start)(eon_run *run);

    /* Serves that many requests. */
    bool (*serve)(void *state, int64_t count);

    /* Serves one request, timing the decision, and describes it but for its sequence number. */
    bool (*serve_timed)(void *state, eon_log_entry *entry);

    /* Forgets what has been measured, and measures from the last arrival on. */
    void (*begin_measuring)(void *state);

    /* Stops measuring at the last arrival, and releases every lightpath into the final_spectrum.
     * Returns whether all spectrum is then free. */
    bool (*drain)(void *state, eon_final_spectrum final_spectrum);
    /* Ends the strategy, however far the run got. */
    void (*stop)(void *state);
} eon_engine;

struct eon_run {
    eon_run_settings settings;
    eon_arena arena;
    eon_error error;
    eon_tally *tally; /* the engine's */
    const eon_engine *engine;
    void *engine_state;
    int64_t next; /* the next request's sequence number: negative in the warm-up */
    int64_t end;  /* where that will stop, as far as is known */
    int64_t timing_stride;
    int64_t clock_cost_ns;
    int64_t absence_ns; /* when last looked at */
    int64_t started_ns;

    /* For the message if a plug-in crashes. */
    eon_crash_watch crash_watch;
    eon_plugin_call call;
    const eonsim_request *batch; /* the engine's requests */
    int64_t batch_start;         /* the sequence number of the first */
};
