#include "learning/constants.h"

#include <math.h>

static const struct {
    const char *name;
    double start;
    double spread; /* a change that costs about 1% more blocking, at the best value */
} CONSTANTS[EON_FIT_CONSTANTS] = {
    [EON_FIT_FEW] = {"few", 1.4, 0.4},
    [EON_FIT_STEEPNESS] = {"steepness", 0.38, 0.15},
    [EON_FIT_FOCUS] = {"focus", 1.4, 0.35},
    [EON_FIT_HOPS] = {"hops", -0.45, 0.35},
    [EON_FIT_EVENNESS] = {"evenness", 0.8, 0.25},
    [EON_FIT_TILT] = {"tilt", 0, 0.5},
    [EON_FIT_PRICE] = {"price", 0.6, 0.35},
    [EON_FIT_TOLL] = {"toll", -2.4, 0.6},
    [EON_FIT_HABIT] = {"habit", -3.6, 0.3},
};

/* No constant goes further from its start, in spreads. */
static const double FURTHEST = 10;

const char *eon_constant_name(eon_fit_constant constant) {
    return CONSTANTS[constant].name;
}

eon_constant_search eon_constant_search_start(void) {
    eon_constant_search search = {.random = eon_random_create(0, 0, EON_STREAM_STRATEGY)};
    for (int i = 0; i < EON_FIT_CONSTANTS; i++) {
        search.now[i] = search.best[i] = CONSTANTS[i].start;
    }
    return search;
}

void eon_draw_opposites(eon_constant_search *search, double *one, double *other) {
    for (int i = 0; i < EON_FIT_CONSTANTS; i++) {
        const double change = (2 * eon_random_index(&search->random, 2) - 1) * CONSTANTS[i].spread;
        one[i] = search->now[i] + change;
        other[i] = search->now[i] - change;
    }
}

/* Square roots give counts about the same variance, however large they are. */
void eon_compare_opposites(eon_constant_search *search, const double *one, const double *other,
                           double one_blocked, double other_blocked) {
    const double gain = sqrt(other_blocked + 1) - sqrt(one_blocked + 1);
    search->compared++;
    search->variance += (gain * gain - search->variance) / EON_MIN(search->compared, 50);
    /* A longer trial is surer, and so moves further. */
    const double rate = EON_MIN(5e-4 * sqrt(search->requests), 0.15);
    const double step = search->variance > 0 ? rate * gain / sqrt(search->variance) : 0;
    const int averaged = EON_MAX(search->compared - search->pairs / 2, 1);
    for (int i = 0; i < EON_FIT_CONSTANTS; i++) {
        const double leeway = FURTHEST * CONSTANTS[i].spread;
        const double moved = search->now[i] + step * (one[i] - other[i]) / 2;
        search->now[i] =
            fmax(fmin(moved, CONSTANTS[i].start + leeway), CONSTANTS[i].start - leeway);
        search->best[i] += (search->now[i] - search->best[i]) / averaged;
    }
}

void eon_best_constants(const eon_constant_search *search, double *constants) {
    memcpy(constants, search->best, sizeof search->best);
}
