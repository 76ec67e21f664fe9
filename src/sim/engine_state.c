#include "sim/engine_state.h"

#include "sim/metrics.h"
#include "strategy/registry.h"

void *eon_engine_start(eon_engine_host *host) {
    const eon_scenario *scenario = host->scenario;
    const eon_network *network = &scenario->network;
    const eon_strategy *strategy = &scenario->strategies[host->strategy];
    eon_engine_state *self = EON_NEW(&host->arena, eon_engine_state, 1);
    if (!self) {
        return NULL;
    }
    self->host = host;
    host->tally = &self->tally;
    host->arrivals = &self->arrivals;
    host->context = &self->connections.strategy.context;
    eon_arrivals_start(&self->arrivals, scenario, host->load, host->replication, &host->arena,
                       &host->error);
    self->calendar = eon_calendar_create(self->arrivals.count, &host->arena);
    eon_connections_start(&self->connections, host);
    self->tally.network = network;
    self->tally.context = host->context;
    self->tally.use = self->connections.use;
    self->tally.rate_counts = EON_NEW(&host->arena, eon_counts, network->transmission.rate_count);
    self->tally.slot_time = self->connections.spectrum.slot_time;
    if (!host->arena.failed) {
        eon_choose_gauges(&self->tally, host->context, &host->arena);
    }
    self->loop = self->connections.constraints || self->tally.gauge_count > 0 || strategy->rearrange
                     ? EON_LOOP_FULL
                 : network->layers                ? EON_LOOP_LAYERED
                 : eon_is_ksp_first_fit(strategy) ? EON_LOOP_BASELINE
                                                  : EON_LOOP_PLAIN;
    return self;
}

bool eon_engine_drain(void *state, eon_final_spectrum drawn) {
    eon_engine_state *self = state;
    self->tally.end = eon_arrivals_now(&self->arrivals);
    /* The departures that follow are not part of the run. */
    self->tally.violations = eon_constraints_violations(self->connections.constraints);
    for (int arrival = self->arrivals.next; arrival <= self->calendar.arrival_count; arrival++) {
        eon_entry *live = eon_calendar_take(&self->calendar, arrival);
        eon_connections_cut_short(&self->connections, live, self->tally.end, drawn);
        eon_connections_release(&self->connections, live, self->tally.start, self->loop);
    }
    const eon_connections *all = &self->connections;
    return (all->use
                ? eon_layered_spectrum_is_free(&all->layered)
                : eon_spectrum_is_free(&all->spectrum, eon_fibre_count(self->tally.network))) &&
           eon_constraints_are_idle(all->constraints);
}

void eon_engine_stop(void *state) {
    const eon_engine_state *self = state;
    eon_arrivals_stop(&self->arrivals);
    eon_instance_stop(&self->connections.strategy);
}
