/* The shipped studies against the figures that docs/validation.md credits. */
#include "support/fixture.h"

#include <stdlib.h>
#include <string.h>

static eon_result run_shipped(fixture *test, const char *config, const char *strategy,
                              const char *topology, int load) {
    const char *const overrides[] = {
        eon_arena_print(&test->arena, "network.topology=%s", topology),
        eon_arena_print(&test->arena, "traffic.loads=%d", load),
        "run.requests=300000",
        "output.log_requests=none",
        NULL,
    };
    const eon_experiment *experiment = fixture_load_file(
        test, eon_arena_print(&test->arena, "%s/config/%s.ini", getenv("EONSIM_SOURCE"), config),
        overrides);
    int index = 0;
    while (strcmp(experiment->scenario.strategies[index].label, strategy) != 0) {
        assert_true(++index < experiment->scenario.strategy_count);
    }
    return fixture_run(test, fixture_settings(experiment, index)).result;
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

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(the_benchmark_is_within_a_published_deviation),
        EON_TEST(the_papers_study_agrees_with_a_separate_implementation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
