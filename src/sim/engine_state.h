/* What an engine holds, and how it begins and ends. sim/engine.h has the contracts. */
#pragma once

#include "sim/connections.h"

typedef struct {
    eon_engine_host *host;
    eon_loop loop;
    bool is_extended;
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

#define eon_engine_operations EON_KERNEL(eon_engine_operations)
extern const eon_operations eon_engine_operations;

/* Where there are extensions, these take the place of releasing what has departed, and follow the
 * other two steps. The connection is NULL if the request was blocked. */
#define eon_arrive_extended EON_KERNEL(eon_arrive_extended)
void eon_arrive_extended(eon_engine_state *self, int arrival);

#define eon_complete_extended EON_KERNEL(eon_complete_extended)
void eon_complete_extended(eon_engine_host *host, const eonsim_request *request,
                           eon_decision *decision);

#define eon_serve_extended EON_KERNEL(eon_serve_extended)
void eon_serve_extended(eon_engine_host *host, const eonsim_request *request,
                        eon_connection *connection, const eon_placement *backup);
