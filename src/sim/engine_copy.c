/* Copying a run. The spectrum, the constraints and most strategies hold nothing but what follows
 * from the live connections, so the copy takes those again, and is then given the rest. */
#include "sim/engine_state.h"

/* NULL if memory ran out. */
static eon_entry *copy_entry(eon_engine_state *self, const eon_entry *original) {
    eon_arena *arena = &self->host->arena;
    eon_entry *entry = eon_connections_add(&self->connections, arena);
    if (!entry) {
        return NULL;
    }
    entry->connection = original->connection;
    const eon_placement *placement = &original->connection.placement;
    const bool keeps_path = placement->path.fibres == original->storage;
    return !keeps_path || eon_entry_keep_path(entry, &entry->connection.placement, arena) ? entry
                                                                                          : NULL;
}

/* Each bucket keeps its order, on which sums of reals depend. */
static void copy_calendar(eon_engine_state *self, const eon_calendar *original) {
    eon_calendar *calendar = &self->calendar;
    const size_t count = (size_t)original->arrival_count;
    calendar->arrival_count = original->arrival_count;
    calendar->origin = original->origin;
    calendar->cells_per_time = original->cells_per_time;
    memcpy(calendar->arrivals, original->arrivals, (count + EON_ARRIVALS_SCANNED) * sizeof(double));
    memcpy(calendar->departures, original->departures, count * sizeof(double));
    memcpy(calendar->departure_buckets, original->departure_buckets, count * sizeof(int));
    for (size_t bucket = 0; bucket <= count; bucket++) {
        eon_entry **last = &calendar->buckets[bucket];
        for (const eon_entry *entry = original->buckets[bucket];
             entry && (*last = copy_entry(self, entry)); entry = entry->next) {
            last = &(*last)->next;
        }
    }
}

/* A trace is read up to where the original is. */
static void copy_arrivals(eon_engine_state *self, const eon_arrivals *original) {
    eon_arrivals *arrivals = &self->arrivals;
    while (arrivals->trace && arrivals->undrawn > original->undrawn &&
           eon_arrivals_draw(arrivals, self->calendar.departures, &self->host->error)) {
    }
    memcpy(arrivals->batch, original->batch, (size_t)original->count * sizeof *arrivals->batch);
    arrivals->count = original->count;
    arrivals->next = original->next;
    arrivals->first_sequence = original->first_sequence;
    arrivals->generator = original->generator;
}

/* Taking them may have some pass a threshold that they never did. */
static void take_all(eon_engine_state *self, const eon_engine_host *original,
                     const uint64_t *seed) {
    eon_engine_host *host = self->host;
    const size_t count = host->list_connections(host);
    eon_connection **live = EON_COPY(&host->arena, host->connections, count);
    bool *were_violated = EON_NEW(&host->arena, bool, count);
    for (size_t i = 0; !host->arena.failed && i < count; i++) {
        were_violated[i] = live[i]->is_violated;
        eon_connections_take(&self->connections, eon_entry_of(live[i]), live[i]->placement,
                             self->loop);
        eon_append_connection(host, live[i]);
    }
    host->now = original->now;
    host->sequence = original->sequence;
    for (int i = 0; !host->arena.failed && i < host->extensions.count; i++) {
        if (host->extensions.each[i]->copy) {
            host->extensions.each[i]->copy(host->extensions.states[i],
                                           original->extensions.states[i], seed);
        }
    }
    for (size_t i = 0; !host->arena.failed && i < count; i++) {
        live[i]->is_violated = were_violated[i];
    }
}

/* The waiting request becomes the first of a new batch. What is left of each holding time is drawn
 * again, or a look ahead would know when each lightpath leaves. */
static void draw_another_future(eon_engine_state *self, uint64_t seed) {
    eon_engine_host *host = self->host;
    eon_arrivals *arrivals = &self->arrivals;
    eon_calendar *calendar = &self->calendar;
    const eonsim_request waiting = arrivals->batch[arrivals->next - 1];
    const eon_timing timing = arrivals->generator.timing;
    eon_random random = eon_random_create(seed, 0, EON_STREAM_REMAINING);
    const size_t count = host->list_connections(host);
    memset(calendar->buckets, 0, (size_t)(calendar->arrival_count + 1) * sizeof *calendar->buckets);
    for (size_t i = 0; i < count; i++) {
        eon_connection *own = host->connections[i];
        own->departure =
            waiting.arrival +
            eon_remaining_holding(timing.holding, waiting.arrival - own->arrival, &random);
        eon_calendar_put(calendar, eon_entry_of(own), 0);
    }
    /* No run is replication 0, so this is no run's traffic. */
    eon_generator_start(&arrivals->generator, arrivals->generator.mix, timing, seed, 0);
    eon_generator_begin_at(&arrivals->generator, waiting.arrival);
    eon_generator_draw(&arrivals->generator, arrivals->batch, calendar->departures,
                       arrivals->count);
    arrivals->batch[0] = (eonsim_request){waiting.arrival, arrivals->batch[0].holding,
                                          waiting.source, waiting.target, waiting.rate};
    calendar->departures[0] = waiting.arrival + arrivals->batch[0].holding;
    arrivals->first_sequence += arrivals->next - 1;
    arrivals->next = 1;
    calendar->arrival_count = 0;
    eon_calendar_begin_batch(calendar, arrivals->batch, arrivals->count);
    /* One that would leave this instant stays for the decision. */
    for (eon_entry *entry = eon_calendar_take(calendar, 0), *next = NULL; entry; entry = next) {
        next = entry->next;
        eon_calendar_put(calendar, entry, 1);
    }
    self->connections.strategy.scratch.random = eon_random_create(seed, 0, EON_STREAM_STRATEGY);
}

void eon_engine_copy(void *state, const void *original, const uint64_t *seed) {
    eon_engine_state *self = state;
    const eon_engine_state *other = original;
    const eon_constraints *constraints = self->connections.constraints;
    copy_arrivals(self, &other->arrivals);
    copy_calendar(self, &other->calendar);
    take_all(self, other->host, seed);
    if (self->host->arena.failed) {
        return;
    }
    for (int i = 0; constraints && i < constraints->count; i++) {
        if (constraints->each[i]->copy) {
            constraints->each[i]->copy(constraints->states[i],
                                       other->connections.constraints->states[i]);
        }
    }
    eon_instance_copy(&self->connections.strategy, &other->connections.strategy);
    eon_tally_copy(&self->tally, &other->tally);
    if (seed) {
        draw_another_future(self, *seed);
    }
}
