/* The shipped studies against the figures that the manual credits. */
#include "support/fixture.h"

#include <stdlib.h>
#include <string.h>

/* The overrides end with NULL. */
static eon_result run_changed(fixture *test, const char *config, const char *strategy,
                              const char *const *overrides) {
    const eon_experiment *experiment = fixture_load_file(
        test, eon_arena_print(&test->arena, "%s/config/%s.ini", getenv("EONSIM_SOURCE"), config),
        overrides);
    int index = 0;
    while (strcmp(experiment->scenario.strategies[index].label, strategy) != 0) {
        assert_true(++index < experiment->scenario.strategy_count);
    }
    return fixture_run(test, fixture_settings(experiment, index)).result;
}

static eon_result run_shipped(fixture *test, const char *config, const char *strategy,
                              const char *topology, int load) {
    const char *const overrides[] = {
        eon_arena_print(&test->arena, "network.topology=%s", topology),
        eon_arena_print(&test->arena, "traffic.loads=%d", load),
        "run.requests=300000",
        "output.log_requests=none",
        NULL,
    };
    return run_changed(test, config, strategy, overrides);
}

static void the_benchmark_is_within_a_published_deviation(void **state) {
    assert_close(
        fixture_metric(run_shipped(*state, "benchmark", "ksp-ff-km", "nsfnet", 250), "rbp"), 0.0513,
        0.0032);
    assert_close(
        fixture_metric(run_shipped(*state, "benchmark", "ksp-ff-hops", "nsfnet", 250), "rbp"),
        0.0307, 0.0020);
    assert_close(
        fixture_metric(run_shipped(*state, "benchmark", "ksp-ff-km", "cost239", 600), "rbp"),
        0.0669, 0.0035);
}

static void the_papers_study_agrees_with_a_separate_implementation(void **state) {
    static const struct {
        const char *config;
        const char *strategy;
        double bbp;
        double sfr;
    } AT_600[] = {
        {"quickstart", "ksp-ff", 0.121, 0.0197},    {"quickstart", "msp-ff", 0.047, 0.0244},
        {"paper-costs", "sfps-mhr", 0.061, 0.0237}, {"paper-costs", "sfps-mir", 0.032, 0.0269},
        {"quickstart", "sfps-ff", 0.031, 0.0254},   {"quickstart", "sfps-fs", 0.029, 0.0179},
        {"quickstart", "sfps-as", 0.022, 0.0157},
    };
    for (int i = 0; i < EON_COUNT(AT_600); i++) {
        const eon_result result =
            run_shipped(*state, AT_600[i].config, AT_600[i].strategy, "usnet", 600);
        /* 5% for the agreement, and as much again for the noise of so short a run. */
        assert_close(fixture_metric(result, "bbp"), AT_600[i].bbp, 0.10 * AT_600[i].bbp);
        assert_close(fixture_metric(result, "sfr"), AT_600[i].sfr, 0.05 * AT_600[i].sfr);
    }
}

static void seven_cores_agree_with_separate_implementations(void **state) {
    static const struct {
        const char *coupling, *check, *switching;
        double rbp;
    } CASES[] = {
        {"-200", "new", "no", 0.0322},
        {"-200", "new", "yes", 0.0291},
        {"-52", "new", "no", 0.0649},
        {"-52", "all", "no", 0.0882},
    };
    fixture *test = *state;
    for (int i = 0; i < EON_COUNT(CASES); i++) {
        const char *const overrides[] = {
            eon_arena_print(&test->arena, "crosstalk.coupling_db=%s", CASES[i].coupling),
            eon_arena_print(&test->arena, "crosstalk.check=%s", CASES[i].check),
            eon_arena_print(&test->arena, "network.core_switching=%s", CASES[i].switching),
            eon_arena_print(&test->arena, "network.paths=%s/config/nsfnet-paths.txt",
                            getenv("EONSIM_SOURCE")),
            "traffic.loads=1450",
            "run.requests=400000",
            "output.log_requests=none",
            NULL,
        };
        assert_close(fixture_metric(run_changed(test, "multi-core", "ksp-index", overrides), "rbp"),
                     CASES[i].rbp, 0.003);
    }
}

/* Its backups break ties otherwise, which takes up most of the tolerance of the first. */
static void backups_and_slides_agree_with_a_separate_implementation(void **state) {
    fixture *test = *state;
    const char *overrides[] = {"traffic.loads=171.75",
                               "run.requests=300000",
                               "output.log_requests=none",
                               eon_arena_print(&test->arena,
                                               "network.paths=%s/config/nsfnet-paths.txt",
                                               getenv("EONSIM_SOURCE")),
                               NULL,
                               NULL};
    const eon_result slides = run_changed(test, "defragmentation", "ksp-push-pull", overrides);
    assert_close(fixture_metric(slides, "rbp"), 0.0132, 0.001);
    assert_close(fixture_metric(slides, "moves") / 300000, 1.54, 0.05);
    overrides[4] = "failures.mttf=1e15";
    overrides[0] = "traffic.loads=60";
    assert_close(
        fixture_metric(run_changed(test, "survivability", "ksp-dedicated", overrides), "rbp"),
        0.0986, 0.006);
    overrides[0] = "traffic.loads=100";
    assert_close(fixture_metric(run_changed(test, "survivability", "ksp-shared", overrides), "rbp"),
                 0.0923, 0.003);
}

/* With other routes where two are equally long, which takes up most of the tolerance. */
static void three_bands_agree_with_the_thesis(void **state) {
    static const char *const LOADS[][2] = {{"traffic.loads=2250"}, {"traffic.loads=3000"}};
    static const double RBP[] = {0.0113, 0.0682};
    for (int i = 0; i < EON_COUNT(LOADS); i++) {
        assert_close(
            fixture_metric(run_changed(*state, "multi-band-thesis", "ksp-k1", LOADS[i]), "rbp"),
            RBP[i], 0.001 + 0.03 * RBP[i]);
    }
}

static void admission_by_snr_agrees_with_separate_implementations(void **state) {
    static const struct {
        const char *check;
        double rbp, snr_bp, snr_db, tolerance;
    } CASES[] = {{"snr.check=new", 0.0351, 0.0133, 16.54, 0.002},
                 {"snr.check=all", 0.1081, 0.0991, 16.72, 0.006}};
    fixture *test = *state;
    for (int i = 0; i < EON_COUNT(CASES); i++) {
        const char *const overrides[] = {
            CASES[i].check,
            eon_arena_print(&test->arena, "network.paths=%s/config/nsfnet-paths.txt",
                            getenv("EONSIM_SOURCE")),
            "traffic.loads=900",
            "run.requests=500000",
            "output.log_requests=none",
            NULL,
        };
        const eon_result result = run_changed(test, "snr", "ksp", overrides);
        assert_close(fixture_metric(result, "rbp"), CASES[i].rbp, CASES[i].tolerance);
        assert_close(fixture_metric(result, "snr_bp"), CASES[i].snr_bp, CASES[i].tolerance);
        assert_close(fixture_metric(result, "mean_snr_db"), CASES[i].snr_db, 0.03);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(the_benchmark_is_within_a_published_deviation),
        EON_TEST(the_papers_study_agrees_with_a_separate_implementation),
        EON_TEST(seven_cores_agree_with_separate_implementations),
        EON_TEST(backups_and_slides_agree_with_a_separate_implementation),
        EON_TEST(three_bands_agree_with_the_thesis),
        EON_TEST(admission_by_snr_agrees_with_separate_implementations),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
