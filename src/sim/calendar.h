/* The calendar of departures: a calendar queue with a bucket for each gap between two arrivals.
 *
 * Arrivals do not depend on decisions, so they are known a batch ahead, and a connection is filed
 * straight under the first arrival at or after its departure. A departure at the instant of an
 * arrival goes first. Those past the batch are filed again with the next, so a batch should be
 * several times the number of connections.
 *
 * Where only arrivals look at the network, the order of departures within a bucket changes nothing,
 * and nothing is ever compared. A study that needs them in order has each bucket sorted.
 *
 *   file a connection      O(1) expected, through a grid over the batch's time
 *   take a bucket          O(1)
 *   sort it                O(n log n), where n is 1 on average
 *   begin a batch          O(batch + connections) */
#pragma once

#include "network/spectrum.h"

#include <math.h>
#include <string.h>

/* A connection, with what the engine keeps beside it. */
typedef struct eon_entry {
    eon_footprint footprint;
    struct eon_entry *next; /* in its bucket, or among the spare ones */
    eon_connection connection;
    eon_fibre *storage; /* for a path that its router does not keep */
    uint8_t *core_storage;
    int storage_hops;
} eon_entry;

static inline eon_entry *eon_entry_of(eon_connection *connection) {
    return (eon_entry *)((char *)connection - offsetof(eon_entry, connection));
}

/* The grid has as many cells as there are arrivals, so a cell seldom holds this many arrivals. */
enum {
    EON_ARRIVALS_SCANNED = 4
};

typedef struct {
    eon_entry **buckets;    /* by arrival, and then those that outlast the batch */
    double *arrivals;       /* and then infinities */
    double *departures;     /* by arrival */
    int *first_in_cell;     /* the first arrival in that cell of the grid or a later one */
    int *departure_buckets; /* by arrival: where its connection would be filed */
    int arrival_count;
    double origin; /* the last arrival of the batch before */
    double cells_per_time;
} eon_calendar;

/* For batches of up to that many arrivals. A failure shows in the arena. */
static inline eon_calendar eon_calendar_create(int batch, eon_arena *arena) {
    return (eon_calendar){
        .buckets = EON_NEW(arena, eon_entry *, batch + 1),
        .arrivals = EON_NEW(arena, double, batch + EON_ARRIVALS_SCANNED),
        .departures = EON_NEW(arena, double, batch),
        .departure_buckets = EON_NEW(arena, int, batch),
        .first_in_cell = EON_NEW(arena, int, batch + 2),
    };
}

/* Never less for a later time. The time must not be before the origin. */
EON_INLINE int eon_calendar_cell(const eon_calendar *calendar, double time) {
    const double cell = (time - calendar->origin) * calendar->cells_per_time;
    return (int)EON_MIN(cell, (double)calendar->arrival_count);
}

/* How many of the next EON_ARRIVALS_SCANNED arrivals come before that time. */
EON_INLINE int eon_count_before(const double *arrivals, double time) {
#ifdef __AVX2__
    const __m256d before =
        _mm256_cmp_pd(_mm256_loadu_pd(arrivals), _mm256_set1_pd(time), _CMP_LT_OQ);
    return __builtin_popcount((unsigned)_mm256_movemask_pd(before));
#else
    return (arrivals[0] < time) + (arrivals[1] < time) + (arrivals[2] < time) +
           (arrivals[3] < time);
#endif
}

/* The first arrival at or after a time, which is in that cell; arrival_count if there is none. */
EON_INLINE int eon_calendar_bucket_of(const eon_calendar *calendar, double time, int cell) {
    int arrival = calendar->first_in_cell[cell];
    int passed = 0;
    do {
        passed = eon_count_before(calendar->arrivals + arrival, time);
        arrival += passed;
    } while (EON_UNLIKELY(passed == EON_ARRIVALS_SCANNED));
    return arrival;
}

EON_INLINE void eon_calendar_put(eon_calendar *calendar, eon_entry *entry, int arrival) {
    entry->next = calendar->buckets[arrival];
    calendar->buckets[arrival] = entry;
}

/* Files the connection of that arrival's request. */
EON_INLINE void eon_calendar_file(eon_calendar *calendar, eon_entry *entry, int arrival) {
    entry->connection.departure = calendar->departures[arrival];
    eon_calendar_put(calendar, entry, calendar->departure_buckets[arrival]);
}

/* Removes the list of those that depart after the previous arrival and by this one. */
EON_INLINE eon_entry *eon_calendar_take(eon_calendar *calendar, int arrival) {
    eon_entry *due = calendar->buckets[arrival];
    calendar->buckets[arrival] = NULL;
    return due;
}

/* By departure, and of equals the older first. */
static inline eon_entry *eon_calendar_merge(eon_entry *one, eon_entry *other) {
    eon_entry *first = NULL;
    eon_entry **last = &first;
    while (one && other) {
        const eon_connection *a = &one->connection;
        const eon_connection *b = &other->connection;
        const bool is_earlier =
            a->departure == b->departure ? a->sequence < b->sequence : a->departure < b->departure;
        eon_entry **earlier = is_earlier ? &one : &other;
        *last = *earlier;
        last = &(*earlier)->next;
        *earlier = *last;
    }
    *last = one ? one : other;
    return first;
}

/* Sorts a bucket that has been taken. A trace can put any number in one, so it is a merge sort. */
static inline eon_entry *eon_calendar_in_order(eon_entry *due) {
    eon_entry *sorted[64]; /* at place i, a list of 2^i or none */
    int places = 0;
    while (due) {
        eon_entry *list = due;
        due = due->next;
        list->next = NULL;
        int place = 0;
        for (; place < places && sorted[place]; place++) {
            list = eon_calendar_merge(sorted[place], list);
            sorted[place] = NULL;
        }
        sorted[place] = list;
        places += place == places;
    }
    for (int place = 0; place < places; place++) {
        due = eon_calendar_merge(sorted[place], due);
    }
    return due;
}

/* A loop of its own, so that it is vectorised. */
EON_INLINE void eon_calendar_cells(const eon_calendar *calendar, const double *restrict times,
                                   int *restrict cells) {
    for (int arrival = 0; arrival < calendar->arrival_count; arrival++) {
        cells[arrival] = eon_calendar_cell(calendar, times[arrival]);
    }
}

/* Starts a batch of at least one arrival, whose `departures` the caller has filled in. Every bucket
 * of the last batch must have been taken. */
static inline void eon_calendar_begin_batch(eon_calendar *calendar, const eonsim_request *requests,
                                            int count) {
    eon_entry *carried = eon_calendar_take(calendar, calendar->arrival_count);
    calendar->origin = calendar->arrival_count > 0 ? calendar->arrivals[calendar->arrival_count - 1]
                                                   : requests[0].arrival;
    const double span = requests[count - 1].arrival - calendar->origin;
    calendar->arrival_count = count;
    calendar->cells_per_time = span > 1e-100 ? count / span : 1;

    const eon_calendar view = *calendar;
    int *cells = view.departure_buckets; /* until those are known */
#pragma GCC unroll 4
    for (int arrival = 0; arrival < count; arrival++) {
        view.arrivals[arrival] = requests[arrival].arrival;
    }
    for (int i = 0; i < EON_ARRIVALS_SCANNED; i++) {
        view.arrivals[count + i] = INFINITY;
    }
    eon_calendar_cells(&view, view.arrivals, cells);
    memset(view.first_in_cell, 0, (size_t)(count + 2) * sizeof(int));
#pragma GCC unroll 4
    for (int arrival = 0; arrival < count; arrival++) {
        view.first_in_cell[cells[arrival] + 1] = arrival + 1;
    }
    int latest = 0;
#pragma GCC unroll 4
    for (int cell = 1; cell <= count; cell++) {
        latest = EON_MAX(latest, view.first_in_cell[cell]);
        view.first_in_cell[cell] = latest;
    }
    eon_calendar_cells(&view, view.departures, cells);
    for (int arrival = 0; arrival < count; arrival++) {
        view.departure_buckets[arrival] =
            eon_calendar_bucket_of(&view, view.departures[arrival], cells[arrival]);
    }
    for (int arrival = 0; arrival < count; arrival++) {
        view.departure_buckets[arrival] = EON_MAX(view.departure_buckets[arrival], arrival + 1);
    }
    while (carried) {
        eon_entry *next = carried->next;
        const int cell = eon_calendar_cell(&view, carried->connection.departure);
        eon_calendar_put(calendar, carried,
                         eon_calendar_bucket_of(&view, carried->connection.departure, cell));
        carried = next;
    }
}
