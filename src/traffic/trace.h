/* Requests from a recording, which some other code knows how to read. Each run reads it anew, a
 * batch at a time, so its length does not matter. */
#pragma once

#include "base/error.h"
#include "base/memory.h"
#include "eonsim.h"

typedef struct eon_trace {
    /* A reading from the first request; NULL on failure. It must be closed before the arena is
     * freed. */
    void *(*open)(const struct eon_trace *trace, eon_arena *arena, eon_error *error);

    /* Exactly that many more, in order of arrival. A departure is the exact sum of the arrival and
     * the holding time as they are written, rounded once: 0.2 + 0.1 is 0.3. */
    bool (*read)(void *reading, eonsim_request *requests, double *departures, int count,
                 eon_error *error);

    void (*close)(void *reading);
    double first_arrival;
    double mean_gap; /* between two arrivals */
} eon_trace;
