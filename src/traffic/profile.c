#include "traffic/profile.h"

#include <math.h>

const eon_profile *eon_profile_create(const double *loads, int steps, double period,
                                      eon_arena *arena) {
    eon_profile made = {period, steps, 0, EON_NEW(arena, double, steps),
                        EON_NEW(arena, double, steps)};
    double sum = 0;
    for (int step = 0; step < steps; step++) {
        sum += loads[step];
    }
    double before = 0;
    for (int step = 0; !arena->failed && step < steps; before += loads[step++]) {
        made.factors[step] = loads[step] * steps / sum;
        made.starts[step] = before / sum * period;
        made.last_busy = loads[step] > 0 ? step : made.last_busy;
    }
    return arena->failed ? NULL : EON_COPY(arena, &made, 1);
}

double eon_time_of_even_clock(const eon_profile *profile, double even) {
    const double whole = floor(even / profile->period) * profile->period;
    const double rest = fmax(even - whole, 0);
    const double length = profile->period / profile->steps;
    int step = 0;
    for (int last = profile->last_busy; step < last;) {
        const int middle = (step + last + 1) / 2;
        const bool has_begun = profile->starts[middle] <= rest;
        step = has_begun ? middle : step;
        last = has_begun ? last : middle - 1;
    }
    return whole + step * length +
           fmin((rest - profile->starts[step]) / profile->factors[step], length);
}

double eon_even_clock_at(const eon_profile *profile, double time) {
    const double whole = floor(time / profile->period) * profile->period;
    const double length = profile->period / profile->steps;
    const int step = (int)fmin(fmax((time - whole) / length, 0), profile->steps - 1);
    return whole + profile->starts[step] + (time - whole - step * length) * profile->factors[step];
}
