#include "features/timeline/timeline.h"

#include "sim/engine_host.h"

typedef struct {
    int64_t requests, blocked;
    double ghz, blocked_ghz;
    double duration, slot_time;
} interval;

typedef struct {
    const eon_engine_host *host;
    int count;
    double length; /* of an interval of the period; 0 if there is none */
    interval *intervals;
} timeline;

static void *start(eon_engine_host *host, const void *settings) {
    const int count = *(const int *)settings;
    const timeline made = {host, count, host->scenario->period / count,
                           EON_NEW(&host->arena, interval, count)};
    return EON_COPY(&host->arena, &made, 1);
}

/* `step` counts the intervals since time 0. */
static interval *interval_of_step(const timeline *self, double step) {
    const double place = step - floor(step / self->count) * self->count;
    return &self->intervals[(int)EON_MIN(EON_MAX(place, 0), self->count - 1)];
}

/* The time before a request counts as its own. */
static interval *interval_of_request(const timeline *self) {
    const int64_t place =
        EON_MAX(self->host->sequence, 0) * self->count / self->host->scenario->requests;
    return &self->intervals[EON_MIN(place, self->count - 1)];
}

static void add_time(const timeline *self, interval *own, double duration) {
    own->duration += duration;
    own->slot_time += duration * (double)(*self->host->lit_slots + self->host->dark_slots);
}

static void elapse(void *state, double from, double to) {
    const timeline *self = state;
    if (self->length == 0) {
        add_time(self, interval_of_request(self), to - from);
        return;
    }
    const double first = floor(from / self->length);
    const double last = floor(to / self->length);
    if (first == last) {
        add_time(self, interval_of_step(self, first), to - from);
        return;
    }
    add_time(self, interval_of_step(self, first), (first + 1) * self->length - from);
    add_time(self, interval_of_step(self, last), to - last * self->length);
    for (int i = 0; i < self->count && first + 1 + i < last; i++) {
        const double times = ceil((last - first - 1 - i) / self->count);
        add_time(self, interval_of_step(self, first + 1 + i), times * self->length);
    }
}

static void served(void *state, const eonsim_request *request, eon_connection *connection,
                   const eon_placement *backup) {
    (void)backup;
    const timeline *self = state;
    const double ghz = self->host->scenario->network.transmission.rates[request->rate].width_ghz;
    interval *own = self->length > 0
                        ? interval_of_step(self, floor(request->arrival / self->length))
                        : interval_of_request(self);
    own->requests++;
    own->ghz += ghz;
    own->blocked += !connection;
    own->blocked_ghz += connection ? 0 : ghz;
}

static void reset(void *state) {
    const timeline *self = state;
    memset(self->intervals, 0, (size_t)self->count * sizeof *self->intervals);
}

static void copy(void *state, const void *original, const uint64_t *seed) {
    (void)seed;
    const timeline *self = state;
    memcpy(self->intervals, ((const timeline *)original)->intervals,
           (size_t)self->count * sizeof *self->intervals);
}

static eon_cell ratio(double part, double whole) {
    return whole > 0 ? eon_real(part / whole) : eon_null();
}

static eon_run_table tabulate(const void *state, eon_arena *arena) {
    static const char *const COLUMNS[] = {"interval", "start", "duration",    "requests", "blocked",
                                          "rbp",      "bbp",   "utilization", NULL};
    const timeline *self = state;
    const double slots = (double)eon_network_slots(&self->host->scenario->network);
    eon_table rows = eon_table_create(COLUMNS, arena);
    double start = self->host->tally->start;
    for (int i = 0; i < self->count; start += self->intervals[i++].duration) {
        const interval *own = &self->intervals[i];
        if (own->requests > 0 || own->duration > 0) {
            eon_table_add(&rows, EON_CELLS(eon_integer(i),
                                           eon_real(self->length > 0 ? i * self->length : start),
                                           eon_real(own->duration), eon_integer(own->requests),
                                           eon_integer(own->blocked),
                                           ratio((double)own->blocked, (double)own->requests),
                                           ratio(own->blocked_ghz, own->ghz),
                                           ratio(own->slot_time, own->duration * slots)));
        }
    }
    return (eon_run_table){"timeline", rows};
}

const eon_extension eon_timeline = {.start = start,
                                    .elapse = elapse,
                                    .served = served,
                                    .reset = reset,
                                    .copy = copy,
                                    .tabulate = tabulate};
