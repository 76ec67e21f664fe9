/* What a run's results must not depend on. */
#include "support/random_study.h"

static const char ALL_KINDS[] =
    "[strategy.a]\nrouting = sfps, msp, spv\ncost = lbr\nallocator = as\n"
    "[strategy.b]\nrouting = ksp\nallocator = ff, fs, lf, bf, rf, mu\n"
    "[strategy.c]\nrouting = ff-ksp, mscl, priced\n";

static void every_processor_decides_alike(void **state) {
    static const int SLOTS[] = {30, 64, 100, 128, 129, 256, 257, 400, 512, 513, 1024, 1300};
    for (int i = 0; i < 2 * EON_COUNT(SLOTS); i++) {
        const eon_experiment *experiment = random_study(*state, SLOTS[i / 2], 1500, ALL_KINDS);
        for (int strategy = 0; strategy < experiment->scenario.strategy_count; strategy++) {
            eon_run_settings settings = fixture_settings(experiment, strategy);
            settings.cpu = EON_CPU_PORTABLE;
            const recorded_run portable = fixture_run(*state, settings);
            while (settings.cpu++ < eon_cpu_best()) {
                const recorded_run vector = fixture_run(*state, settings);
                fixture_assert_same_decisions(&portable, &vector);
                fixture_assert_same_metrics(&portable.result, &vector.result);
            }
        }
    }
}

static void every_strategy_sees_the_same_traffic(void **state) {
    const eon_experiment *experiment = random_study(*state, 100, 3000, ALL_KINDS);
    eon_run_settings settings = fixture_settings(experiment, 0);
    const recorded_run first = fixture_run(*state, settings);
    while (++settings.strategy < experiment->scenario.strategy_count) {
        const recorded_run other = fixture_run(*state, settings);
        fixture_assert_same_requests(&first, &other);
    }
    settings = fixture_settings(experiment, 0);
    settings.replication = 2;
    assert_true(fixture_run(*state, settings).log[0].request.arrival !=
                first.log[0].request.arrival);
}

static void slicing_and_logging_change_nothing(void **state) {
    const eon_experiment *experiment = random_study(*state, 100, 20000, ALL_KINDS);
    eon_run_settings settings = fixture_settings(experiment, 0);
    const recorded_run whole = fixture_run(*state, settings);
    settings.log.requests = 10;
    for (int64_t step = 1; step < 10000; step = 7 * step + 2) {
        const recorded_run sliced = fixture_run_in_steps(*state, settings, step);
        assert_int_equal(sliced.count, 10);
        fixture_assert_same_metrics(&whole.result, &sliced.result);
    }
}

/* A request that is logged or timed goes the general way. */
static void the_inlined_ksp_first_fit_decides_alike(void **state) {
    static const int SLOTS[] = {30, 64, 100, 128, 129, 400, 512, 1300};
    for (int i = 0; i < EON_COUNT(SLOTS); i++) {
        eon_run_settings settings = fixture_settings(
            random_study(*state, SLOTS[i], 20000, "[strategy.s]\nrouting = ksp\n"), 0);
        const recorded_run logged = fixture_run(*state, settings);
        settings.log.requests = 0;
        for (settings.cpu = EON_CPU_PORTABLE; settings.cpu <= eon_cpu_best(); settings.cpu++) {
            const recorded_run inlined = fixture_run(*state, settings);
            fixture_assert_same_metrics(&logged.result, &inlined.result);
        }
    }
}

/* On real networks the searches are long enough to use the heap and the flood. */
static void sfps_and_spv_decide_alike_on_usnet(void **state) {
    const eon_experiment *experiment = fixture_load(
        *state, "[network]\ntopology = usnet\nslots = 70\nspectrum = shared\nregenerators = 25%\n"
                "[traffic]\nloads = 170\n[rate.100]\nwidth_ghz = 37.5, 50\nreach_km = 900, 1300\n"
                "[rate.400]\nwidth_ghz = 75\nreach_km = 800\n"
                "[strategy.s]\nrouting = sfps, spv\ncost = lbr, mhr\n"
                "[run]\nrequests = 3000\nwarmup = 0\n[output]\nlog_requests = all\n");
    for (int cost = 0; cost < 2; cost++) {
        const recorded_run sfps = fixture_run(*state, fixture_settings(experiment, cost));
        const recorded_run spv = fixture_run(*state, fixture_settings(experiment, 2 + cost));
        assert_true(fixture_metric(sfps.result, "rbp") > 0.05);
        fixture_assert_same_decisions(&sfps, &spv);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(every_processor_decides_alike),
        EON_TEST(every_strategy_sees_the_same_traffic),
        EON_TEST(slicing_and_logging_change_nothing),
        EON_TEST(the_inlined_ksp_first_fit_decides_alike),
        EON_TEST(sfps_and_spv_decide_alike_on_usnet),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
