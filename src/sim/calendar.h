/* The calendar of departures: a calendar queue whose days are the gaps between arrivals.
 *
 * Arrivals do not depend on decisions, so they are known a batch ahead, and a lightpath is filed
 * straight under the first arrival at or after its departure. Nothing is ever compared or sorted:
 * only arrivals look at the network, so the order of departures within a day changes nothing. A
 * departure at the instant of an arrival goes first. Those past the batch are filed again with the
 * next, so a batch should be several times the number of live lightpaths.
 *
 *   file a lightpath       O(1) expected, through a grid over the batch's time
 *   take a day's list      O(1)
 *   turn to a new batch    O(batch + live lightpaths) */
#pragma once

#include "network/request.h"
#include "network/spectrum.h"

#include <math.h>
#include <string.h>

typedef struct eon_live_lightpath {
    eon_block block;
    struct eon_live_lightpath *next; /* in its day, or among the spare ones */
    double arrival;
    double departure;
    eonsim_path path;

    eon_fibre *storage; /* for a path that its router does not keep */
    int storage_hops;
    int64_t sequence; /* its request's; kept only with wavebands */
} eon_live_lightpath;

/* The grid has as many cells as there are days, so a cell seldom holds this many arrivals. */
enum {
    EON_DAYS_SCANNED = 4
};

typedef struct {
    eon_live_lightpath **days; /* by arrival, and then those that outlast the batch */
    double *arrivals;          /* and then infinities */
    double *departures;        /* by arrival */
    int *first_in_cell;        /* the first arrival in that cell of the grid or a later one */
    int *departure_days;       /* by arrival: where its lightpath would be filed */
    int day_count;
    double origin; /* the last arrival of the batch before */
    double cells_per_time;

} eon_calendar;

/* For batches of up to that many arrivals. A failure shows in the arena. */
static inline eon_calendar eon_calendar_create(int batch, eon_arena *arena) {
    return (eon_calendar){
        .days = EON_NEW(arena, eon_live_lightpath *, batch + 1),
        .arrivals = EON_NEW(arena, double, batch + EON_DAYS_SCANNED),
        .departures = EON_NEW(arena, double, batch),
        .departure_days = EON_NEW(arena, int, batch),
        .first_in_cell = EON_NEW(arena, int, batch + 2),
    };
}

/* Never less for a later time. The time must not be before the origin. */
EON_INLINE int eon_calendar_cell(const eon_calendar *calendar, double time) {
    const double cell = (time - calendar->origin) * calendar->cells_per_time;
    return (int)EON_MIN(cell, (double)calendar->day_count);
}

/* How many of the next EON_DAYS_SCANNED arrivals come before that time. */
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

/* The first arrival at or after a time, which is in that cell; day_count if there is none. */
EON_INLINE int eon_calendar_day_of(const eon_calendar *calendar, double time, int cell) {
    int day = calendar->first_in_cell[cell];
    int passed = 0;
    do {
        passed = eon_count_before(calendar->arrivals + day, time);
        day += passed;
    } while (EON_UNLIKELY(passed == EON_DAYS_SCANNED));
    return day;
}

EON_INLINE void eon_calendar_put(eon_calendar *calendar, eon_live_lightpath *lightpath, int day) {
    lightpath->next = calendar->days[day];
    calendar->days[day] = lightpath;
}

/* Files the lightpath of that day's request. */
EON_INLINE void eon_calendar_file(eon_calendar *calendar, eon_live_lightpath *lightpath, int day) {
    lightpath->departure = calendar->departures[day];
    eon_calendar_put(calendar, lightpath, calendar->departure_days[day]);
}

/* Removes the list of those that depart after the previous arrival and by this one. */
EON_INLINE eon_live_lightpath *eon_calendar_take(eon_calendar *calendar, int day) {
    eon_live_lightpath *due = calendar->days[day];
    calendar->days[day] = NULL;
    return due;
}

/* A loop of its own, so that it is vectorised. */
EON_INLINE void eon_calendar_cells(const eon_calendar *calendar, const double *restrict times,
                                   int *restrict cells) {
    for (int day = 0; day < calendar->day_count; day++) {
        cells[day] = eon_calendar_cell(calendar, times[day]);
    }
}

/* Starts a batch of at least one arrival, whose `departures` the caller has filled in. Every day of
 * the last batch must have been taken. */
static inline void eon_calendar_turn(eon_calendar *calendar, const eonsim_request *requests,
                                     int count) {
    eon_live_lightpath *carried = eon_calendar_take(calendar, calendar->day_count);
    calendar->origin =
        calendar->day_count > 0 ? calendar->arrivals[calendar->day_count - 1] : requests[0].arrival;
    const double span = requests[count - 1].arrival - calendar->origin;
    calendar->day_count = count;
    calendar->cells_per_time = span > 1e-100 ? count / span : 1;

    const eon_calendar view = *calendar;
    int *cells = view.departure_days; /* until those are known */
#pragma GCC unroll 4
    for (int day = 0; day < count; day++) {
        view.arrivals[day] = requests[day].arrival;
    }
    for (int i = 0; i < EON_DAYS_SCANNED; i++) {
        view.arrivals[count + i] = INFINITY;
    }
    eon_calendar_cells(&view, view.arrivals, cells);
    memset(view.first_in_cell, 0, (size_t)(count + 2) * sizeof(int));
#pragma GCC unroll 4
    for (int day = 0; day < count; day++) {
        view.first_in_cell[cells[day] + 1] = day + 1;
    }
    int latest = 0;
#pragma GCC unroll 4
    for (int cell = 1; cell <= count; cell++) {
        latest = EON_MAX(latest, view.first_in_cell[cell]);
        view.first_in_cell[cell] = latest;
    }
    eon_calendar_cells(&view, view.departures, cells);
    for (int day = 0; day < count; day++) {
        view.departure_days[day] = eon_calendar_day_of(&view, view.departures[day], cells[day]);
    }
    for (int day = 0; day < count; day++) {
        view.departure_days[day] = EON_MAX(view.departure_days[day], day + 1);
    }
    while (carried) {
        eon_live_lightpath *next = carried->next;
        const int cell = eon_calendar_cell(&view, carried->departure);
        eon_calendar_put(calendar, carried, eon_calendar_day_of(&view, carried->departure, cell));
        carried = next;
    }
}
