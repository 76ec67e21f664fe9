#include "traffic/generator.h"

#include <math.h>

enum {
    BLOCK = EON_GENERATOR_BLOCK
};

void eon_generator_start(eon_generator *generator, const eon_traffic_mix *mix, eon_timing timing,
                         uint64_t seed, int replication) {
    *generator = (eon_generator){.mix = mix, .timing = timing};
    generator->arrivals = eon_random_create(seed, replication, EON_STREAM_ARRIVALS);
    generator->holding = eon_random_create(seed, replication, EON_STREAM_HOLDING);
    generator->rates = eon_random_create(seed, replication, EON_STREAM_RATES);
    generator->pairs = eon_random_create(seed, replication, EON_STREAM_PAIRS);
}

/* Exponential times by inversion, from the shortest `mass` of the distribution. That is the same
 * distribution as redrawing the longer ones, and needs no branch. */
static void draw_times(eon_random *random, double mean, double mass, double *restrict times) {
    uint64_t bits[BLOCK];
    eon_random_fill(random, bits, BLOCK);
    for (int i = 0; i < BLOCK; i++) {
        times[i] = -mean * eon_logarithm(1 - mass * eon_random_unit(bits[i]));
    }
}

static void draw_holdings(eon_random *random, eon_holding_law law, double *restrict times) {
    const double below_twice_the_mean = 0.8646647167633872; /* 1 - e^-2, rounded down */
    if (!eon_has_long_tail(law.kind) && law.kind != EON_HOLDING_FIXED) {
        draw_times(random, law.kind == EON_HOLDING_INFINITE ? INFINITY : law.mean,
                   law.kind == EON_HOLDING_TRUNCATED ? below_twice_the_mean : 1, times);
        return;
    }
    for (int i = 0; i < BLOCK; i++) {
        times[i] = eon_remaining_holding(law, 0, random);
    }
}

static void follow_profile(eon_generator *generator, eonsim_request *requests, double *departures) {
    for (int i = 0; i < BLOCK; i++) {
        const double time = eon_time_of_even_clock(generator->timing.profile, requests[i].arrival);
        requests[i].arrival = generator->latest = EON_MAX(time, generator->latest);
        departures[i] = requests[i].arrival + requests[i].holding;
    }
}

static void draw_block(eon_generator *generator, eonsim_request *restrict requests,
                       double *restrict departures) {
    const eon_timing timing = generator->timing;
    double gaps[BLOCK];
    double holdings[BLOCK];
    uint64_t rate_bits[BLOCK];
    uint64_t pair_bits[BLOCK];
    draw_times(&generator->arrivals, timing.holding.mean / timing.load, 1, gaps);
    gaps[0] = generator->is_due ? 0 : gaps[0];
    generator->is_due = false;
    draw_holdings(&generator->holding, timing.holding, holdings);
    eon_random_fill(&generator->rates, rate_bits, BLOCK);
    eon_random_fill(&generator->pairs, pair_bits, BLOCK);

    const eon_traffic_mix mix = *generator->mix;
    double now = generator->now;
    for (int i = 0; i < BLOCK; i++) {
        uint64_t unused = 0;
        const uint32_t rate = eon_alias_draw(&mix.rates, rate_bits[i]);
        const eon_pair_list *list = &mix.offered_pairs[rate];
        const eon_pair pair =
            list->pairs[mix.weights ? eon_alias_draw(&list->alias, pair_bits[i])
                                    : eon_random_below(pair_bits[i], list->count, &unused)];
        now += gaps[i];
        requests[i] = (eonsim_request){now, holdings[i], pair.source, pair.target, (int)rate};
        departures[i] = now + holdings[i];
    }
    generator->now = now;
}

void eon_generator_draw(eon_generator *generator, eonsim_request *requests, double *departures,
                        int count) {
    for (int done = 0; done < count; done += BLOCK) {
        draw_block(generator, requests + done, departures + done);
        if (generator->timing.profile) {
            follow_profile(generator, requests + done, departures + done);
        }
    }
}
