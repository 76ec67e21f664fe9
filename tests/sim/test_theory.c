/* Cases that queueing theory solves exactly. */
#include "support/fixture.h"

#include <math.h>

static double erlang_b(double load, int servers) {
    double blocking = 1;
    for (int n = 1; n <= servers; n++) {
        blocking = load * blocking / (n + load * blocking);
    }
    return blocking;
}

static const eon_experiment *one_link(fixture *test, const char *settings, const char *strategies) {
    fixture_write(test, "link.txt", "A B 100\n");
    return fixture_load(test, eon_arena_print(&test->arena,
                                              "[network]\ntopology = link.txt\n%s\n%s\n"
                                              "[run]\nrequests = 400000\n"
                                              "[output]\nlog_requests = none\n",
                                              settings, strategies));
}

static void check_erlang_b(fixture *test, const char *settings, double load, int servers) {
    const eon_experiment *experiment = one_link(test, settings, "[strategy.s]\nrouting = ksp\n");
    const eon_result result = fixture_run(test, fixture_settings(experiment, 0)).result;
    const double expected = erlang_b(load, servers);
    assert_close(fixture_metric(result, "rbp"), expected, 0.04 * expected);
    assert_close(fixture_metric(result, "utilization"), load * (1 - expected) / servers, 0.005);
}

static void every_strategy_follows_erlang_b(void **state) {
    const eon_experiment *experiment = one_link(
        *state, "slots = 10\nspectrum = shared\n[traffic]\nloads = 7\n[rate.10]\nwidth_ghz = 12.5",
        "[strategy.r]\nrouting = sfps, spv, msp, ff-ksp, mscl, priced\ncost = lbr\n"
        "[strategy.a]\nrouting = ksp\nallocator = ff, fs, as, lf, bf, ef, rf, mu\n");
    const double first =
        fixture_metric(fixture_run(*state, fixture_settings(experiment, 0)).result, "bbp");
    assert_close(first, erlang_b(7, 10), 0.002);
    for (int i = 1; i < experiment->scenario.strategy_count; i++) {
        assert_true(fixture_metric(fixture_run(*state, fixture_settings(experiment, i)).result,
                                   "bbp") == first);
    }
}

static void each_direction_takes_half_the_load(void **state) {
    check_erlang_b(*state, "slots = 70\n[traffic]\nloads = 140\n[rate.10]\nwidth_ghz = 12.5", 70,
                   70);
}

static void guarded_blocks_are_wider_servers(void **state) {
    check_erlang_b(*state,
                   "slots = 132\nguard_slots = 1\nspectrum = shared\n[traffic]\nloads = 33\n"
                   "mean_holding = 600\n[rate.10]\nwidth_ghz = 30",
                   33, 33);
}

static void cores_and_bands_add_their_servers(void **state) {
    static const char TRAFFIC[] = "[rate.10]\nwidth_ghz = 25\n[traffic]\nloads =";
    fixture *test = *state;
    for (int switching = 0; switching < 2; switching++) {
        check_erlang_b(test,
                       eon_arena_print(&test->arena,
                                       "spectrum = shared\ncores = 3\ncore_switching = %d\n"
                                       "[band.C]\nslots = 10\n[band.L]\nslots = 14\n%s 36",
                                       switching, TRAFFIC),
                       36, 3 * (5 + 7));
    }
    eon_buffer most = {.arena = &test->arena};
    eon_buffer_print(&most, "spectrum = shared\ncores = %d\n", EON_MAX_CORES);
    for (int band = 0; band < EON_MAX_BANDS; band++) {
        eon_buffer_print(&most, "[band.b%d]\nslots = 2\n", band);
    }
    eon_buffer_print(&most, "%s 1300", TRAFFIC);
    check_erlang_b(test, eon_buffer_text(&most), 1300, EON_MAX_CORES * EON_MAX_BANDS);
}

/* Erlang B depends on the holding time through its mean alone. */
static void truncation_lowers_the_load(void **state) {
    check_erlang_b(*state,
                   "slots = 20\nspectrum = shared\n[traffic]\nloads = 30\nholding = truncated\n"
                   "[rate.10]\nwidth_ghz = 12.5",
                   30 * (1 - 3 * exp(-2)) / (1 - exp(-2)), 20);
}

static void erlang_b_holds_for_every_holding_distribution(void **state) {
    static const char *const LAWS[] = {"lognormal", "lognormal\nholding_cv = 2", "pareto",
                                       "pareto\nholding_cv = 0.3", "fixed"};
    fixture *test = *state;
    for (int i = 0; i < EON_COUNT(LAWS); i++) {
        check_erlang_b(
            test,
            eon_arena_print(&test->arena,
                            "slots = 20\nspectrum = shared\n[rate.10]\nwidth_ghz = "
                            "12.5\n[traffic]\nloads = 22\nmean_holding = 3\nholding = %s",
                            LAWS[i]),
            22, 20);
    }
}

/* A period of many holding times is a row of steady states. */
static void each_step_of_a_slow_profile_follows_erlang_b(void **state) {
    const double loads[] = {10, 0, 40, 30};
    fixture *test = *state;
    fixture_write(test, "link.txt", "A B 100\n");
    const eon_experiment *experiment = fixture_load(
        test, "[network]\ntopology = link.txt\nslots = 20\nspectrum = shared\n[rate.10]\nwidth_ghz "
              "= 12.5\n[strategy.s]\nrouting = ksp\n"
              "[traffic]\nloads = 20\nprofile = 1, 0, 4, 3\nperiod = 2000\n[run]\nrequests = "
              "400000\n[output]\nlog_requests = none\ntimeline = 4\n");
    const eon_result result = fixture_run(test, fixture_settings(experiment, 0)).result;
    const eon_table *rows = &result.tables[result.table_count - 1].rows;
    for (int i = 0; i < EON_COUNT(loads); i++) {
        const double requests = eon_table_number(rows, i, "requests");
        assert_close(requests / eon_table_number(rows, i, "duration"), loads[i], 0.015 * loads[i]);
        assert_close(eon_table_number(rows, i, "blocked") / fmax(requests, 1),
                     erlang_b(loads[i], 20), 0.01);
        assert_close(eon_table_number(rows, i, "utilization"),
                     loads[i] * (1 - erlang_b(loads[i], 20)) / 20, 0.01);
    }
}

static void a_link_that_fails_blocks_and_interrupts_as_its_chain_says(void **state) {
    const double failure = 1 / 5.0;
    const double repair = 1 / 0.5;
    const double departure = 1 / 2.0;
    for (int by_length = 0; by_length < 2; by_length++) {
        const eon_experiment *experiment = one_link(
            *state,
            "slots = 60\n[traffic]\nloads = 4\nmean_holding = 2\n[rate.10]\nwidth_ghz = 12.5",
            by_length ? "[failures]\nmttf_1000km = 0.5\nmttr = 0.5\n[strategy.s]\nrouting = sfps\n"
                      : "[failures]\nmttf = 5\nmttr = 0.5\n[strategy.s]\nrouting = ksp\n");
        const eon_result result = fixture_run(*state, fixture_settings(experiment, 0)).result;
        assert_close(fixture_metric(result, "rbp"), failure / (failure + repair), 0.002);
        assert_close(fixture_metric(result, "unavailability"),
                     failure / (failure + repair + departure), 0.002);
        assert_close(fixture_metric(result, "interrupted"), failure / (failure + departure), 0.005);
    }
}

static void infinite_holding_fills_the_link_once(void **state) {
    const eon_experiment *experiment = one_link(
        *state,
        "slots = 100\n[traffic]\nloads = 5\nholding = infinite\n[rate.10]\nwidth_ghz = 37.5",
        "[strategy.s]\nrouting = ksp\n");
    const eon_result result = fixture_run(*state, fixture_settings(experiment, 0)).result;
    assert_int_equal(result.counts.by_outcome[EONSIM_ACCEPTED], 2 * 33);
}

static void automatic_warmup_spans_ten_holding_times(void **state) {
    const eon_experiment *experiment =
        fixture_load(*state, "[network]\ntopology = nsfnet\n[traffic]\nloads = 0.01, 0.5, 3, 900\n"
                             "mean_holding = 7\n[rate.10]\nwidth_ghz = 10\n"
                             "[strategy.s]\nrouting = ksp\n[run]\nrequests = 1\n");
    for (int i = 0; i < 20 * experiment->load_count; i++) {
        eon_run_settings settings = fixture_settings(experiment, 0);
        settings.load = experiment->loads[i / 20];
        settings.replication = 1 + i % 20;
        assert_true(fixture_run(*state, settings).log[0].request.arrival >= 70);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(every_strategy_follows_erlang_b),
        EON_TEST(each_direction_takes_half_the_load),
        EON_TEST(guarded_blocks_are_wider_servers),
        EON_TEST(cores_and_bands_add_their_servers),
        EON_TEST(truncation_lowers_the_load),
        EON_TEST(erlang_b_holds_for_every_holding_distribution),
        EON_TEST(each_step_of_a_slow_profile_follows_erlang_b),
        EON_TEST(a_link_that_fails_blocks_and_interrupts_as_its_chain_says),
        EON_TEST(infinite_holding_fills_the_link_once),
        EON_TEST(automatic_warmup_spans_ten_holding_times),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
