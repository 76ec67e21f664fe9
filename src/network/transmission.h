/* Line rates and their modes: how many slots a request takes on a path of a given length.
 *
 * A path's stretch is its longest distance without regeneration. A request uses the narrowest mode
 * of its rate whose reach covers the stretch. */
#pragma once

#include "network/graph.h"

enum {
    EON_MAX_SLOTS = 16384,
    EON_MAX_RATES = 4096,
    EON_MAX_MODES = 32,
};

typedef struct {
    int slots; /* with the guard */
    eon_length reach;
} eon_mode;

typedef struct {
    double gbps;
    double share;     /* of the requests, relative to the other rates */
    double width_ghz; /* of the narrowest mode, unrounded: the rate's weight in BBP */
    int mode_count;
    eon_mode modes[EON_MAX_MODES]; /* each wider than the last, and reaching further */
} eon_rate;

typedef struct {
    int slots; /* per fibre */
    int guard_slots;
    double slot_width_ghz;
} eon_grid;

/* The slots that a signal takes, with the guard. A double, as it may be absurdly many. */
double eon_grid_slots(const eon_grid *grid, double width_ghz);

/* Adds a mode to a rate, unless it does not fit the grid or another is as good in both respects. */
void eon_rate_add_mode(eon_rate *rate, const eon_grid *grid, double width_ghz, eon_length reach);

/* The slots taken at this stretch, or 0 if no mode reaches that far. */
static inline int eon_rate_slots(const eon_rate *rate, eon_length stretch) {
    for (int mode = 0; mode < rate->mode_count; mode++) {
        if (stretch <= rate->modes[mode].reach) {
            return rate->modes[mode].slots;
        }
    }
    return 0;
}

static inline eon_length eon_rate_reach(const eon_rate *rate) {
    return rate->modes[rate->mode_count - 1].reach;
}

typedef struct {
    const eon_rate *rates; /* ascending */
    int rate_count;
    int *widths; /* the distinct slot counts of all modes, ascending */
    int width_count;
    int *width_index; /* by slot count: its place in `widths` */

    /* eon_rate_slots as a table. Stretches within the same reaches form one class. */
    eon_length *reaches; /* distinct and ascending */
    int reach_count;
    uint16_t *class_slots; /* [rate][class], for reach_count + 1 classes */
} eon_transmission;

/* Every rate must have a mode, and the rates must outlive the result. */
bool eon_transmission_build(eon_transmission *transmission, const eon_rate *rates, int count,
                            eon_arena *arena);

/* The rate's place, or -1. */
int eon_find_rate(const eon_transmission *transmission, double gbps);

int eon_reach_class(const eon_transmission *transmission, eon_length stretch);

/* A rate's slots for each reach class. */
static inline const uint16_t *eon_slots_by_class(const eon_transmission *transmission, int rate) {
    return transmission->class_slots + (ptrdiff_t)rate * (transmission->reach_count + 1);
}
