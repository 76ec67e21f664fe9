#include "base/histogram.h"
#include "base/statistics.h"
#include "report/tables/format.h"
#include "support/fixture.h"

#include <math.h>

static void student_quantiles_match_the_tables(void **state) {
    (void)state;
    static const double TABLE[][2] = {
        {1, 12.7062}, {2, 4.3027},  {3, 3.1824},  {4, 2.7764},   {9, 2.2622},
        {30, 2.0423}, {60, 2.0003}, {61, 1.9996}, {120, 1.9799}, {1e6, 1.9600},
    };
    for (int i = 0; i < EON_COUNT(TABLE); i++) {
        assert_close(eon_student_t95((int64_t)TABLE[i][0]), TABLE[i][1], 5e-5);
    }
}

static void an_interval_needs_two_observations(void **state) {
    (void)state;
    eon_sample sample = {0};
    eon_sample_add(&sample, 1);
    assert_true(isnan(eon_sample_ci95(&sample)));
    for (int value = 2; value <= 5; value++) {
        eon_sample_add(&sample, value);
    }
    assert_close(sample.mean, 3, 1e-15);
    assert_close(eon_sample_ci95(&sample), 2.776445 * sqrt(2.5 / 5), 1e-6);
}

static void the_unseen_bound_is_the_rule_of_three(void **state) {
    (void)state;
    assert_close(eon_unseen_bound95(1e6), 3e-6, 1e-8);
    assert_close(eon_unseen_bound95(1), 0.95, 1e-15);
}

static void quantiles_are_within_two_percent(void **state) {
    fixture *test = *state;
    eon_histogram *histogram = EON_NEW(&test->arena, eon_histogram, 1);
    for (uint64_t value = 1; value <= 100000; value++) {
        eon_histogram_add(histogram, value);
    }
    assert_close(eon_histogram_quantile(histogram, 0.0002), 20, 0);
    assert_close(eon_histogram_quantile(histogram, 0.5), 50000, 1000);
    assert_close(eon_histogram_quantile(histogram, 0.99), 99000, 1980);
}

static void figures_are_rounded_to_their_uncertainty(void **state) {
    eon_arena *arena = &((fixture *)*state)->arena;
    assert_string_equal(eon_format_interval(0.031234, 0.000812, arena), "0.03123 ± 0.00081");
    assert_string_equal(eon_format_interval(2.94e-5, 4.1e-6, arena), "0.0000294 ± 0.0000041");
    assert_string_equal(eon_format_interval(2.94e-12, 4.1e-13, arena), "2.94e-12 ± 0.41e-12");
    assert_string_equal(eon_format_interval(0.031234, NAN, arena), "0.0312");
    assert_string_equal(eon_format_blocking(0, 3e-6, arena), "< 0.0000030");
    assert_string_equal(eon_format_duration(1.31e-6, arena), "1.31 µs");
    assert_string_equal(eon_format_duration(119.7, arena), "2 min 00 s");
    assert_string_equal(eon_format_duration(3900, arena), "1 h 05 min");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(student_quantiles_match_the_tables),
        EON_TEST(an_interval_needs_two_observations),
        EON_TEST(the_unseen_bound_is_the_rule_of_three),
        EON_TEST(quantiles_are_within_two_percent),
        EON_TEST(figures_are_rounded_to_their_uncertainty),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
