/* What a run and its engine share. Failures show in its arena or its error. */
#pragma once

#include "base/cpu.h"
#include "sim/arrivals.h"
#include "sim/tally.h"

typedef struct {
    const eon_scenario *scenario;
    int strategy;
    double load;
    int replication;
    eon_cpu cpu;

    eon_arena arena;
    eon_error error;
    eon_plugin_call call;

    /* The engine's, once it has started. */
    eon_tally *tally;
    const eon_arrivals *arrivals;
    const eonsim_context *context;
} eon_engine_host;
