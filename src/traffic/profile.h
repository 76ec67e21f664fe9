/* A load that follows a period, such as a day, in equal steps.
 *
 * Arrivals are drawn at the mean load on an even clock, which runs faster than time where the load
 * is high. So a profile changes only when the requests come, and not which. */
#pragma once

#include "base/memory.h"

enum {
    EON_MAX_PROFILE_STEPS = 100000
};

typedef struct {
    double period;
    int steps;
    int last_busy;   /* the last step with any load */
    double *factors; /* on the load, by step; their mean is 1 */
    double *starts;  /* by step, on the even clock */
} eon_profile;

/* From relative loads, of which one must be above 0. NULL if memory ran out. */
const eon_profile *eon_profile_create(const double *loads, int steps, double period,
                                      eon_arena *arena);

double eon_time_of_even_clock(const eon_profile *profile, double even);
double eon_even_clock_at(const eon_profile *profile, double time);
