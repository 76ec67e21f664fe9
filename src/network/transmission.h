/* Line rates and their modes: how many slots a request takes on a path of a given length.
 *
 * A path's stretch is its longest distance without regeneration. A request uses the narrowest mode
 * of its rate whose reach covers the stretch. With bands or cores the others are tried too. */
#pragma once

#include "network/causes.h"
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

/* A mode as the config states it, whether or not another is as good. */
typedef struct {
    const char *modulation;
    int number;                           /* of that name, where there are layers */
    const eon_mode *by_band;              /* no slots in a band that cannot use it */
    const double *widths_ghz;             /* by band, unrounded */
    double thresholds[EON_OUTCOME_COUNT]; /* in dB, by the cause of the constraint that reads it */
} eon_named_mode;

typedef struct {
    double gbps;
    double share;     /* of the requests, relative to the other rates */
    double width_ghz; /* of the narrowest mode, unrounded: the rate's weight in BBP */
    int mode_count;
    eon_mode modes[EON_MAX_MODES]; /* each wider than the last, and reaching further */
    const eon_named_mode *named;   /* the most efficient first */
    int named_count;
} eon_rate;

typedef struct {
    int slots; /* in a fibre or, with layers, in the widest band */
    int guard_slots;
    double slot_width_ghz;
} eon_grid;

/* The slots that a signal takes, with the guard. A double, as it may be absurdly many. */
double eon_grid_slots(const eon_grid *grid, double width_ghz);

/* Adds to a rate's `modes`, unless another is as good in both respects. Returns false if that would
 * be more than EON_MAX_MODES. */
bool eon_rate_add_mode(eon_rate *rate, eon_mode mode);

/* The first of a rate's named modes that reaches in the first band, or NULL. */
const eon_named_mode *eon_rate_named_mode(const eon_rate *rate, eon_length stretch);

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
    const eon_named_mode *named; /* of all rates, in one array */
    int named_count;
    int *widths; /* the distinct slot counts of all modes, ascending */
    int width_count;
    int *width_index; /* by slot count: its place in `widths` */

    /* eon_rate_slots as a table. Stretches within the same reaches form one class. */
    eon_length *reaches; /* distinct and ascending */
    int reach_count;
    uint16_t *class_slots; /* [rate][class], for reach_count + 1 classes */
} eon_transmission;

/* Every rate must have a mode, and the rates must outlive the result. The widths and reaches
 * include those of the named modes in that many bands, which is 0 without layers. */
bool eon_transmission_build(eon_transmission *transmission, const eon_rate *rates, int count,
                            int bands, eon_arena *arena);

/* The rate's place, or -1. */
int eon_find_rate(const eon_transmission *transmission, double gbps);

int eon_reach_class(const eon_transmission *transmission, eon_length stretch);

/* A rate's slots for each reach class. */
static inline const uint16_t *eon_slots_by_class(const eon_transmission *transmission, int rate) {
    return transmission->class_slots + (ptrdiff_t)rate * (transmission->reach_count + 1);
}
