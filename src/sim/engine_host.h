/* What a run and its engine share. Failures show in its arena or its error. */
#pragma once

#include "base/cpu.h"
#include "sim/arrivals.h"
#include "sim/tally.h"

typedef struct eon_engine_host {
    const eon_scenario *scenario;
    int strategy;
    double load;
    uint64_t seed;
    int replication;
    eon_cpu cpu;

    eon_arena arena;
    eon_error error;
    eon_plugin_call call;

    /* The engine's, once it has started. */
    eon_tally *tally;
    const eon_arrivals *arrivals;
    const eonsim_context *context;

    /* Puts each live connection into the list, the oldest first, and returns their number. A
     * failure shows in the arena. */
    size_t (*list_connections)(struct eon_engine_host *host);
    void *engine_state;
    eon_connection **connections;
    size_t connection_capacity;
    eonsim_lightpath *lightpaths; /* for eonsim_lightpaths */
    size_t lightpath_capacity;
} eon_engine_host;
