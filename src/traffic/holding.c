#include "traffic/holding.h"

#include <math.h>

static double uniform(eon_random *random) {
    return eon_random_unit(eon_random_next(random));
}

/* A standard normal number above `least`, by Marsaglia's polar method, or by his method for the
 * tail (1964). */
static double normal_above(double least, eon_random *random) {
    while (least > 1) {
        const double x = sqrt(least * least - 2 * eon_logarithm(uniform(random)));
        if (uniform(random) * x < least) {
            return x;
        }
    }
    for (;;) {
        const double x = 2 * uniform(random) - 1;
        const double y = 2 * uniform(random) - 1;
        const double square = x * x + y * y;
        const double normal = square < 1 ? x * sqrt(-2 * eon_logarithm(square) / square) : least;
        if (normal > least) {
            return normal;
        }
    }
}

static double lognormal_above(eon_holding_law law, double age, eon_random *random) {
    const double variance = eon_logarithm(1 + law.variation * law.variation);
    const double deviation = sqrt(variance);
    const double least = age > 1e-100 * law.mean
                             ? (eon_logarithm(age / law.mean) + variance / 2) / deviation
                             : -INFINITY;
    return law.mean * eon_exponential(deviation * normal_above(least, random) - variance / 2);
}

static double pareto_above(eon_holding_law law, double age, eon_random *random) {
    const double shape = 1 + sqrt(1 + 1 / (law.variation * law.variation));
    const double shortest = law.mean * (shape - 1) / shape;
    return EON_MAX(age, shortest) * eon_exponential(-eon_logarithm(uniform(random)) / shape);
}

double eon_remaining_holding(eon_holding_law law, double age, eon_random *random) {
    switch (law.kind) {
    case EON_HOLDING_INFINITE:
        return INFINITY;
    case EON_HOLDING_LOGNORMAL:
        return fmax(lognormal_above(law, age, random) - age, 0);
    case EON_HOLDING_PARETO:
        return fmax(pareto_above(law, age, random) - age, 0);
    case EON_HOLDING_FIXED:
        return fmax(law.mean - age, 0);
    default:
        break;
    }
    const double time = -law.mean * eon_logarithm(uniform(random));
    const double most = 2 * law.mean - age;
    /* An exponential time, modulo a limit, is one that is truncated there. */
    return law.kind != EON_HOLDING_TRUNCATED ? time : most > 0 ? fmod(time, most) : 0;
}
