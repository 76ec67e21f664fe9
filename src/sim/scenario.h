/* A scenario: a network, its traffic and the strategies to try on it. Once prepared it is read-only
 * and shared by every run, on every thread. */
#pragma once

#include "strategy/strategy.h"
#include "traffic/generator.h"
#include "traffic/trace.h"

#define EON_WARMUP_AUTO (-1)

typedef struct {
    eon_network network;
    eon_holding_law holding;
    const eon_profile *profile; /* or NULL */
    double period;              /* of the traffic; 0 if it has none */
    const eon_strategy *strategies;
    int strategy_count;
    int64_t requests;          /* measured, in each run; with stop_after_blocks, at most */
    int64_t stop_after_blocks; /* or 0 */
    int64_t warmup;            /* requests, or EON_WARMUP_AUTO */
    uint64_t seed;
    eon_traffic_mix mix;
    const eon_trace *trace; /* or NULL; with one, the mix is only what strategies expect */

    eon_precomputed *precomputed; /* by strategy, from eon_scenario_precompute */
} eon_scenario;

/* Prepares for runs. Call eon_scenario_release afterwards, even on failure. */
bool eon_scenario_precompute(eon_scenario *scenario, eon_arena *arena, eon_error *error);
void eon_scenario_release(eon_scenario *scenario);

typedef struct {
    double start, end;
} eon_span;

/* The simulated time that a run at this load measures, roughly. */
eon_span eon_expected_span(const eon_scenario *scenario, double load);

/* The narrowest block that any request can take. */
int eon_scenario_narrowest(const eon_scenario *scenario);

/* The requests that a run at this load serves before it starts to measure. */
int64_t eon_scenario_warmup(const eon_scenario *scenario, double load);
