/* Poisson traffic. The requests depend on the seed, the replication, the mix and the timing
 * alone: not on what is done with them, nor on how many are drawn at a time. */
#pragma once

#include "base/kernel.h"
#include "traffic/mix.h"

typedef enum {
    EON_HOLDING_EXPONENTIAL,
    EON_HOLDING_TRUNCATED, /* exponential, but never twice the mean or more */
    EON_HOLDING_INFINITE,
} eon_holding;

/* The mean of truncated holding over the stated mean: 1 - 2 / (e^2 - 1). */
#define EON_TRUNCATED_MEAN 0.6869647145006687

typedef struct {
    double load; /* Erlang */
    double mean_holding;
    eon_holding holding;
} eon_timing;

typedef struct {
    const eon_traffic_mix *mix;
    eon_timing timing;
    double now;
    eon_random arrivals, holding, rates, pairs;
} eon_generator;

/* Requests are drawn in multiples of this. */
enum {
    EON_GENERATOR_BLOCK = 128
};

#define eon_generator_start EON_KERNEL(eon_generator_start)
void eon_generator_start(eon_generator *generator, const eon_traffic_mix *mix, eon_timing timing,
                         uint64_t seed, int replication);

#define eon_generator_draw EON_KERNEL(eon_generator_draw)
void eon_generator_draw(eon_generator *generator, eonsim_request *requests, double *departures,
                        int count);

/* What is left of a holding time that has lasted that long. */
#define eon_remaining_holding EON_KERNEL(eon_remaining_holding)
double eon_remaining_holding(eon_timing timing, double age, eon_random *random);
