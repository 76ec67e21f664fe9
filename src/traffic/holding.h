/* The distributions of holding times. */
#pragma once

#include "base/random.h"

#include <stdbool.h>

typedef enum {
    EON_HOLDING_EXPONENTIAL,
    EON_HOLDING_TRUNCATED, /* exponential, but never twice the mean or more */
    EON_HOLDING_INFINITE,
    EON_HOLDING_LOGNORMAL,
    EON_HOLDING_PARETO,
    EON_HOLDING_FIXED,
} eon_holding;

/* The mean of truncated holding over the stated mean: 1 - 2 / (e^2 - 1). */
#define EON_TRUNCATED_MEAN 0.6869647145006687

typedef struct {
    eon_holding kind;
    double mean;
    double variation; /* the standard deviation over the mean, for lognormal and Pareto */
} eon_holding_law;

static inline bool eon_has_long_tail(eon_holding kind) {
    return kind == EON_HOLDING_LOGNORMAL || kind == EON_HOLDING_PARETO;
}

/* What is left of a holding time that has lasted that long, which may be 0. */
double eon_remaining_holding(eon_holding_law law, double age, eon_random *random);
