#include "sim/engine_state.h"

#include "sim/metrics.h"
#include "sim/pair_blocking.h"
#include "strategy/registry.h"

#include <stdlib.h>

static int oldest_first(const void *a, const void *b) {
    return (*(eon_connection *const *)a)->sequence < (*(eon_connection *const *)b)->sequence ? -1
                                                                                             : 1;
}

static size_t list_connections(eon_engine_host *host) {
    const eon_calendar *calendar = &((const eon_engine_state *)host->engine_state)->calendar;
    size_t count = 0;
    /* Some have then left the calendar that have yet to depart. */
    if (host->is_between_arrivals) {
        for (eon_connection *own = host->oldest;
             own &&
             EON_RESERVE(&host->arena, host->connections, host->connection_capacity, count + 1);
             own = own->newer) {
            host->connections[count++] = own;
        }
        return count;
    }
    for (int bucket = 0; calendar->buckets && bucket <= calendar->arrival_count; bucket++) {
        for (eon_entry *entry = calendar->buckets[bucket];
             entry &&
             EON_RESERVE(&host->arena, host->connections, host->connection_capacity, count + 1);
             entry = entry->next) {
            host->connections[count++] = &entry->connection;
        }
    }
    if (count > 0) {
        qsort(host->connections, count, sizeof *host->connections, oldest_first);
    }
    return count;
}

static void start_tally(eon_engine_state *self) {
    eon_engine_host *host = self->host;
    const eon_network *network = &host->scenario->network;
    eon_tally *tally = &self->tally;
    tally->network = network;
    tally->extensions = &host->extensions;
    tally->context = host->context;
    tally->use = self->connections.use;
    tally->rate_counts = EON_NEW(&host->arena, eon_counts, network->transmission.rate_count);
    tally->counted_nodes =
        network->graph->node_count <= EON_MOST_COUNTED_NODES ? network->graph->node_count : 0;
    tally->pairs = EON_NEW(&host->arena, eon_pair_counts, eon_tally_pair_count(tally));
    tally->slot_time = self->connections.spectrum.slot_time;
    if (!host->arena.failed) {
        eon_choose_gauges(tally, host->context, &host->arena);
    }
}

static void start_extensions(eon_engine_host *host) {
    const eon_strategy *strategy = &host->scenario->strategies[host->strategy];
    eon_extensions *all = &host->extensions;
    int constraint = host->scenario->network.constraint_count;
    host->now = eon_has_failed(host) ? 0 : eon_arrivals_now(host->arrivals);
    for (int i = 0; !eon_has_failed(host) && i < strategy->attachment_count; i++) {
        const eon_attachment *own = &strategy->attachments[i];
        all->each[i] = own->extension;
        all->states[i] = own->extension->start(host, own->settings);
        all->count += all->states[i] != NULL;
        if (own->constraint) {
            host->constraints->states[constraint++] = all->states[i];
        }
    }
}

void *eon_engine_start(eon_engine_host *host) {
    const eon_scenario *scenario = host->scenario;
    const eon_network *network = &scenario->network;
    const eon_strategy *strategy = &scenario->strategies[host->strategy];
    eon_engine_state *self = EON_NEW(&host->arena, eon_engine_state, 1);
    if (!self) {
        return NULL;
    }
    self->host = host;
    host->engine_state = self;
    host->operations = &eon_engine_operations;
    host->list_connections = list_connections;
    host->tally = &self->tally;
    host->arrivals = &self->arrivals;
    host->context = &self->connections.strategy.context;
    eon_arrivals_start(&self->arrivals, scenario, host->load, host->seed, host->replication,
                       &host->arena, &host->error);
    self->calendar = eon_calendar_create(self->arrivals.count, &host->arena);
    eon_connections_start(&self->connections, host);
    start_tally(self);
    start_extensions(host);
    self->is_extended = strategy->attachment_count > 0;
    self->loop = self->connections.constraints || self->tally.gauge_count > 0 ||
                         strategy->rearrange || self->is_extended
                     ? EON_LOOP_FULL
                 : network->layers                                         ? EON_LOOP_LAYERED
                 : eon_is_ksp_first_fit(strategy) && !strategy->is_stepped ? EON_LOOP_BASELINE
                                                                           : EON_LOOP_PLAIN;
    return self;
}

EON_INLINE void prefetch_bytes(const void *memory, size_t bytes) {
    for (size_t byte = 0; byte < bytes; byte += 64) {
        __builtin_prefetch((const char *)memory + byte);
    }
}

/* Without a branch, which would wait for memory. */
EON_INLINE const eon_entry *prefetch_entry(const eon_entry *entry) {
    static const eon_entry NONE;
    const eon_entry *const either[] = {entry, &NONE};
    prefetch_bytes(either[!entry], offsetof(eon_entry, storage));
    return either[!entry];
}

void eon_engine_prefetch(const void *state, bool again) {
    const eon_engine_state *self = state;
    const eon_calendar *calendar = &self->calendar;
    const eon_spectrum *spectrum = &self->connections.spectrum;
    const int next = self->arrivals.next;
    const eonsim_request *waiting = &self->arrivals.batch[next - 1];
    const eon_entry *departing = prefetch_entry(calendar->buckets[next]);
    if (again) {
        prefetch_entry(prefetch_entry(departing->next)->next);
        prefetch_bytes(spectrum->rows,
                       EON_MIN((size_t)((char *)spectrum->spare - (char *)spectrum->rows), 2048));
        return;
    }
    __builtin_prefetch(waiting + 1);
    __builtin_prefetch(&self->tally.rate_counts[waiting->rate]);
    __builtin_prefetch(eon_tally_pair(&self->tally, waiting));
    __builtin_prefetch(&calendar->departures[next - 1]);
    __builtin_prefetch(&calendar->buckets[calendar->departure_buckets[next - 1]]);
    __builtin_prefetch(self->connections.strategy.context.scratch);
    __builtin_prefetch(spectrum->slot_time);
    prefetch_entry(self->connections.spare);
}

bool eon_engine_drain(void *state, eon_final_spectrum drawn) {
    eon_engine_state *self = state;
    self->tally.end = eon_arrivals_now(&self->arrivals);
    /* The departures that follow are not part of the run. */
    self->tally.violations = eon_constraints_violations(self->connections.constraints);
    EON_TELL_EXTENSIONS(&self->host->extensions, finish, drawn);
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
    EON_TELL_EXTENSIONS(&self->host->extensions, stop);
    eon_instance_stop(&self->connections.strategy);
}
