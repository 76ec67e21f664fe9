#include "sim/arrivals.h"

/* Several times the connections, so that few are filed twice, and no more than the run needs. */
static int choose_batch_size(double load, int64_t requests) {
    const double wanted = EON_MIN(EON_MAX(8 * load, 1024), 1 << 18);
    const int64_t size = EON_MIN((int64_t)wanted, requests);
    return (int)((size - 1) / EON_GENERATOR_BLOCK + 1) * EON_GENERATOR_BLOCK;
}

void eon_arrivals_start(eon_arrivals *arrivals, const eon_scenario *scenario, double load,
                        uint64_t seed, int replication, eon_arena *arena, eon_error *error) {
    const int64_t warmup = eon_scenario_warmup(scenario, load);
    const int size = choose_batch_size(load, warmup + scenario->requests);
    *arrivals = (eon_arrivals){.batch = EON_NEW(arena, eonsim_request, size),
                               .count = size,
                               .next = size,
                               .first_sequence = -warmup - size,
                               .undrawn = warmup + scenario->requests,
                               .trace = scenario->trace};
    eon_generator_start(&arrivals->generator, &scenario->mix,
                        (eon_timing){load, scenario->holding, scenario->profile}, seed,
                        replication);
    if (scenario->trace && !arena->failed) {
        arrivals->trace_reading = scenario->trace->open(scenario->trace, arena, error);
        arrivals->batch[size - 1].arrival = scenario->trace->first_arrival;
    }
}

bool eon_arrivals_draw(eon_arrivals *arrivals, double *departures, eon_error *error) {
    arrivals->first_sequence += arrivals->count;
    arrivals->next = 0;
    if (!arrivals->trace) {
        eon_generator_draw(&arrivals->generator, arrivals->batch, departures, arrivals->count);
        return true;
    }
    arrivals->count = (int)EON_MIN(arrivals->count, arrivals->undrawn);
    arrivals->undrawn -= arrivals->count;
    return arrivals->trace->read(arrivals->trace_reading, arrivals->batch, departures,
                                 arrivals->count, error);
}
