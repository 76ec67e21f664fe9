/* A run's requests, from the generator or a trace, a batch at a time. */
#pragma once

#include "sim/scenario.h"

typedef struct {
    eonsim_request *batch;
    int count;              /* in the batch */
    int next;               /* the place there of the first that has yet to arrive */
    int64_t first_sequence; /* of the batch's first request */
    int64_t undrawn;        /* of a trace's requests */
    const eon_trace *trace; /* or NULL */
    void *trace_reading;
    eon_generator generator;
} eon_arrivals;

/* With an empty batch of the size that all will have. A failure shows in the arena or the error. */
#define eon_arrivals_start EON_KERNEL(eon_arrivals_start)
void eon_arrivals_start(eon_arrivals *arrivals, const eon_scenario *scenario, double load,
                        uint64_t seed, int replication, eon_arena *arena, eon_error *error);

/* Replaces the batch, and gives the time at which each of its requests would depart. */
#define eon_arrivals_draw EON_KERNEL(eon_arrivals_draw)
bool eon_arrivals_draw(eon_arrivals *arrivals, double *departures, eon_error *error);

/* The time of the last arrival, or before the first that at which the run begins. */
static inline double eon_arrivals_now(const eon_arrivals *arrivals) {
    return arrivals->batch[arrivals->next - 1].arrival;
}

static inline void eon_arrivals_stop(const eon_arrivals *arrivals) {
    if (arrivals->trace_reading) {
        arrivals->trace->close(arrivals->trace_reading);
    }
}
