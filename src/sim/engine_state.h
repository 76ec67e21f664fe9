/* What an engine holds, and how it begins and ends. sim/engine.h has the contracts. */
#pragma once

#include "sim/connections.h"

typedef struct {
    eon_engine_host *host;
    eon_loop loop;
    eon_connections connections;
    eon_calendar calendar;
    eon_arrivals arrivals;
    eon_tally tally; /* last, as it ends with a large histogram */
} eon_engine_state;

#define eon_engine_start EON_KERNEL(eon_engine_start)
void *eon_engine_start(eon_engine_host *host);

#define eon_engine_prefetch EON_KERNEL(eon_engine_prefetch)
void eon_engine_prefetch(const void *state, bool again);

#define eon_engine_drain EON_KERNEL(eon_engine_drain)
bool eon_engine_drain(void *state, eon_final_spectrum drawn);

#define eon_engine_copy EON_KERNEL(eon_engine_copy)
void eon_engine_copy(void *state, const void *original, const uint64_t *seed);

#define eon_engine_stop EON_KERNEL(eon_engine_stop)
void eon_engine_stop(void *state);
