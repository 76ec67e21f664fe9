/* Inside a run: the line between run.c, which is built once, and engine.c, which is built for every
 * kernel. */
#pragma once

#include "sim/decision.h"
#include "sim/engine_host.h"
#include "strategy/choice/observation.h"

/* One kernel's entry points. sim/run.h has the contracts of the three steps. */
typedef struct {
    /* Makes the engine's state, which is ready if the host shows no failure. */
    void *(*start)(eon_engine_host *host);

    const eonsim_request *(*next)(void *state);
    void (*decide)(void *state, bool completes, eon_decision *decision);
    void (*choose)(void *state, eonsim_choice choice, eon_decision *decision);
    void (*complete)(void *state, eon_decision *decision);
    bool (*carry_out)(void *state, const eon_decision *decision);

    /* The three steps for that many requests, in one loop. */
    bool (*serve)(void *state, int64_t count);

    void (*prefetch)(const void *state, bool again);

    /* For a state that has just started. */
    void (*copy)(void *state, const void *original, const uint64_t *seed);

    const eon_menu_calls *menu;

    /* Stops measuring at the last arrival, draws the connections, and releases them. Returns
     * whether they then hold nothing. */
    bool (*drain)(void *state, eon_final_spectrum drawn);

    /* However far the run got. */
    void (*stop)(void *state);
} eon_engine;
