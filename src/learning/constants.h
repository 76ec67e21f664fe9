/* The search for the constants of `learned`: simultaneous perturbation (Spall, 1992), with the
 * steps of its second half averaged. Blocking is so noisy that the steps are kept short. So with
 * few trials the constants stay near their starting values, which suit most networks. */
#pragma once

#include "strategy/search/fitted.h"

/* As they are stored. */
const char *eon_constant_name(eon_fit_constant constant);

typedef struct {
    double requests; /* in a trial */
    int pairs;       /* of trials, in the whole search */

    int compared;
    double variance; /* of the differences */
    double now[EON_FIT_CONSTANTS];
    double best[EON_FIT_CONSTANTS];
    eon_random random;
} eon_constant_search;

eon_constant_search eon_constant_search_start(void);

/* Two sets of constants, either side of where the search is. */
void eon_draw_opposites(eon_constant_search *search, double *one, double *other);

/* Moves towards that which blocked less of the same traffic. */
void eon_compare_opposites(eon_constant_search *search, const double *one, const double *other,
                           double one_blocked, double other_blocked);

void eon_best_constants(const eon_constant_search *search, double *constants);
