/* Random numbers and the traffic made of them, against their distributions. */
#include "support/fixture.h"

#include <math.h>
#include <stdlib.h>

/* From the state 1, 2, 3, 4, the first output is rotl(1 + 4, 23) + 1. */
static void every_lane_is_xoshiro(void **state) {
    (void)state;
    static const uint64_t EXPECTED[] = {41943041, 58720359, 3588806011781223, 3591011842654386};
    eon_random random;
    for (int i = 0; i < 4 * EON_RANDOM_LANES; i++) {
        random.state[i % 4][i / 4] = (uint64_t)(1 + i % 4);
    }
    uint64_t bits[4 * EON_RANDOM_LANES];
    eon_random_fill(&random, bits, EON_COUNT(bits));
    for (int i = 0; i < EON_COUNT(bits); i++) {
        assert_int_equal(bits[i], EXPECTED[i / EON_RANDOM_LANES]);
    }
}

static void the_logarithm_matches_the_librarys(void **state) {
    assert_true(eon_random_unit(0) > 0 && eon_random_unit(UINT64_MAX) < 1);
    for (int i = 0; i < 100000; i++) {
        const double fraction = fixture_random(*state, 1, 1000000000) / 1000000001.0;
        const double small = ldexp(fraction, -fixture_random(*state, 0, 50));
        const double x = i % 2 ? small : 1 - small;
        assert_close(eon_logarithm(x), log(x), 1e-15 * fabs(log(x)));
    }
}

static void aliases_keep_their_weights(void **state) {
    enum {
        OUTCOMES = 9,
        DRAWS = 1 << 18
    };
    fixture *test = *state;
    for (int trial = 0; trial < 20; trial++) {
        double weights[OUTCOMES] = {1};
        double total = 1;
        for (int i = 1; i < OUTCOMES; i++) {
            weights[i] = fixture_random(test, 0, 3) * fixture_random(test, 1, 100);
            total += weights[i];
        }
        eon_alias alias;
        assert_true(eon_alias_build(&alias, weights, OUTCOMES, &test->arena));
        int counts[OUTCOMES] = {0};
        for (uint64_t draw = 0; draw < DRAWS; draw++) {
            counts[eon_alias_draw(&alias, draw << 46)]++;
        }
        for (int i = 0; i < OUTCOMES; i++) {
            assert_close(counts[i], DRAWS * weights[i] / total, weights[i] > 0 ? 2 * OUTCOMES : 0);
        }
    }
}

enum {
    REQUESTS = 1600 * EON_GENERATOR_BLOCK
};

/* On the line A - B - C, 400 Gb/s has twice the share, and cannot join A and C. */
static const eonsim_request *draw(fixture *test, eon_holding holding) {
    fixture_write(test, "line.txt", "A B 100\nB C 100\n");
    const eon_experiment *experiment = fixture_load(
        test,
        "[network]\ntopology = line.txt\n[traffic]\nloads = 1\n[rate.100]\nwidth_ghz = 50\n"
        "[rate.400]\nwidth_ghz = 75\nreach_km = 150\nshare = 2\n[strategy.s]\nrouting = ksp\n");
    eonsim_request *requests = EON_NEW(&test->arena, eonsim_request, REQUESTS);
    eon_generator generator;
    eon_generator_start(&generator, &experiment->scenario.mix,
                        (eon_timing){40, .holding = {holding, 5, 0}}, 1, 1);
    eon_generator_draw(&generator, requests, EON_NEW(&test->arena, double, REQUESTS), REQUESTS);
    return requests;
}

static void what_is_left_out_goes_to_the_others_in_proportion(void **state) {
    const eonsim_request *requests = draw(*state, EON_HOLDING_EXPONENTIAL);
    int counts[2][3][3] = {{{0}}};
    for (int i = 0; i < REQUESTS; i++) {
        counts[requests[i].rate][requests[i].source][requests[i].target]++;
    }
    for (int i = 0; i < 18; i++) {
        const int rate = i / 9;
        const int apart = abs(i / 3 % 3 - i % 3);
        const double weight = rate == 0 ? apart > 0 : 2 * (apart == 1);
        const double expected = REQUESTS * weight / (6 + 2 * 4);
        assert_close(counts[rate][i / 3 % 3][i % 3], expected, 4 * sqrt(expected));
    }
}

static void times_have_their_distributions(void **state) {
    const eonsim_request *plain = draw(*state, EON_HOLDING_EXPONENTIAL);
    const eonsim_request *truncated = draw(*state, EON_HOLDING_TRUNCATED);
    for (int step = 1; step <= 16; step++) {
        const double x = step / 4.0;
        double below[3] = {0};
        for (int i = 1; i < REQUESTS; i++) {
            below[0] += plain[i].arrival - plain[i - 1].arrival < x * 5 / 40;
            below[1] += plain[i].holding < x * 5;
            below[2] += truncated[i].holding < x * 5;
        }
        assert_close(below[0] / (REQUESTS - 1), 1 - exp(-x), 0.004);
        assert_close(below[1] / (REQUESTS - 1), 1 - exp(-x), 0.004);
        assert_close(below[2] / (REQUESTS - 1), fmin((1 - exp(-x)) / (1 - exp(-2)), 1),
                     x < 2 ? 0.004 : 0);
    }
    assert_close(EON_TRUNCATED_MEAN, (1 - 3 * exp(-2)) / (1 - exp(-2)), 1e-15);
}

/* The share of holding times that are longer. */
static double survival(eon_holding_law law, double time) {
    const double squared = law.variation * law.variation;
    const double shape = 1 + sqrt(1 + 1 / squared);
    return law.kind == EON_HOLDING_PARETO
               ? fmin(pow(law.mean * (shape - 1) / shape / time, shape), 1)
               : erfc((log(time / law.mean) + log(1 + squared) / 2) / sqrt(2 * log(1 + squared))) /
                     2;
}

static void long_tails_have_their_distributions_at_any_age(void **state) {
    (void)state;
    enum {
        DRAWS = 40000
    };
    eon_random random = eon_random_create(1, 1, EON_STREAM_HOLDING);
    for (int i = 0; i < 24; i++) {
        const eon_holding_law law = {i % 2 ? EON_HOLDING_PARETO : EON_HOLDING_LOGNORMAL, 3,
                                     i / 2 % 2 ? 0.5 : 2};
        const double age = (const double[]){0, 1, 12}[i / 4 % 3];
        const double time = age + (i < 12 ? 2.5 : 6);
        int longer = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            longer += age + eon_remaining_holding(law, age, &random) > time;
        }
        assert_close((double)longer / DRAWS, survival(law, time) / survival(law, fmax(age, 1e-9)),
                     0.009);
    }
    for (int x = -700; x <= 700; x += 7) {
        assert_close(eon_exponential(x * 0.999) / exp(x * 0.999), 1, 1e-13);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(long_tails_have_their_distributions_at_any_age),
        EON_TEST(every_lane_is_xoshiro),
        EON_TEST(the_logarithm_matches_the_librarys),
        EON_TEST(aliases_keep_their_weights),
        EON_TEST(what_is_left_out_goes_to_the_others_in_proportion),
        EON_TEST(times_have_their_distributions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
