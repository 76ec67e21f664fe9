/* What `learned` fits to a scenario, and the watched paths and prices that follow from it.
 * docs/strategies.md has the formula. No number here depends on the C library, whose last digits
 * vary with the processor. */
#pragma once

#include "strategy/search/watch_list.h"

/* Each may be any real number. Those that scale something are its logarithm. */
typedef enum {
    EON_FIT_FEW,       /* placements, at which they begin to be scarce */
    EON_FIT_STEEPNESS, /* of scarcity */
    EON_FIT_FOCUS,     /* of a pair's weight on its cheapest paths */
    EON_FIT_HOPS,      /* the power of a path's hops in its weight */
    EON_FIT_EVENNESS,  /* of the weight of widths: at 0 as their chances, and at 1 equal */
    EON_FIT_TILT,      /* of that weight, towards the widest */
    EON_FIT_PRICE,     /* of a slot, by its fibre */
    EON_FIT_TOLL,      /* for a slot on any fibre */
    EON_FIT_HABIT,     /* the cost of an edge that blocks on that fibre seldom have */
    EON_FIT_CONSTANTS,
} eon_fit_constant;

typedef struct eon_fitted {
    double constants[EON_FIT_CONSTANTS];

    /* These are [fibre][edge], and have eon_habit_count items. */
    double *habits;       /* how often a block begins or ends there, over the fibre's mean */
    int64_t *edges_taken; /* in a trial, whose run counts them; otherwise NULL */
} eon_fitted;

/* Edge e lies below slot e. */
static inline int eon_edges_of_a_fibre(const eon_network *network) {
    return network->grid.slots + 1;
}

/* None where they would be too many to learn. */
static inline int eon_habit_count(const eon_network *network) {
    const int64_t count = (int64_t)eon_fibre_count(network) * eon_edges_of_a_fibre(network);
    return count <= 40000 ? (int)count : 0;
}

enum {
    EON_FITTED_PATHS = 3 /* watched, of each pair */
};

typedef struct {
    eon_watch_list watched;
    const float *scarcity;
    const int64_t *prices;       /* of a slot, by fibre */
    const uint32_t **edge_costs; /* [fibre][edge], with room for a vector after; or NULL */
    int64_t *usual_edge_costs;   /* by fibre: their mean, which a route is not charged */
} eon_valuation;

/* By the context's fit. Returns false after a failure, which shows in the context. */
bool eon_value_placements(const eonsim_context *context, eon_valuation *valuation);

static inline double eon_power(double base, double exponent) {
    return eon_exponential(EON_MAX(exponent * eon_logarithm(EON_MAX(base, 1e-30)), -600));
}
