/* Poisson traffic. The requests depend on the seed, the replication, the mix and the timing
 * alone: not on what is done with them, nor on how many are drawn at a time. */
#pragma once

#include "base/kernel.h"
#include "traffic/holding.h"
#include "traffic/mix.h"
#include "traffic/profile.h"

typedef struct {
    double load; /* Erlang */
    eon_holding_law holding;
    const eon_profile *profile; /* or NULL */
} eon_timing;

typedef struct {
    const eon_traffic_mix *mix;
    eon_timing timing;
    double now;    /* with a profile, on its even clock */
    double latest; /* with a profile, the last arrival */
    bool is_due;   /* the next request arrives now */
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

/* For one that has just started: its first request arrives at that time. */
static inline void eon_generator_begin_at(eon_generator *generator, double time) {
    const eon_profile *profile = generator->timing.profile;
    generator->now = profile ? eon_even_clock_at(profile, time) : time;
    generator->latest = time;
    generator->is_due = true;
}
