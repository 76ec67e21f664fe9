/* That a fit is repeatable, serves every request that it can, and is worth having. */
#include "learning/fit.h"
#include "support/reference.h"

static eon_experiment *load_six_nodes(fixture *test, int slots, const char *strategies) {
    return fixture_load(
        test,
        eon_arena_print(
            &test->arena,
            "[network]\ntopology = six-node\nslots = %d\nspectrum = shared\n[traffic]\nloads = %d\n"
            "bitrates_gbps = 12.5, 25, 37.5, 50\nbitrate_shares = 14, 3, 2, "
            "1\n[modulation.BPSK]\nbits_per_hz = 1\n"
            "[run]\nrequests = 60000\n[output]\nlog_requests = 3000\n%s",
            slots, slots * 9 / 4, strategies));
}

static const eon_fitted *fit_backwards(fixture *test, const eon_scenario *scenario, eon_cpu cpu) {
    eon_fit *fit = eon_fit_start(scenario, 0, cpu);
    for (int count = 0; (count = eon_fit_round_size(fit)) > 0;) {
        while (count-- > 0) {
            const eon_result result = fixture_run(test, eon_fit_trial(fit, count)).result;
            assert_int_equal(eon_fit_record(fit, count, &result), count == 0);
        }
    }
    assert_true(eon_fit_fraction(fit) == 1);
    assert_true(eon_adopt_fit(scenario, 0, eon_fit_result(fit)));
    eon_fit_free(fit);
    return scenario->precomputed[0].fitted;
}

static void the_fit_depends_on_neither_order_nor_kernel(void **state) {
    fixture *test = *state;
    const eon_experiment *experiment =
        load_six_nodes(test, 16,
                       "[strategy.a]\nrouting = learned\nfit_requests = "
                       "130000\n[strategy.b]\nrouting = learned\nfit_requests = 130000\n");
    const eon_scenario *scenario = &experiment->scenario;
    const eon_fitted *backwards = fit_backwards(test, scenario, EON_CPU_PORTABLE);
    assert_true(eon_lacks_fit(scenario, 1) &&
                eon_fit_now(scenario, 1, eon_cpu_best(), &test->error));
    const eon_fitted *forwards = scenario->precomputed[1].fitted;
    assert_memory_equal(backwards->constants, forwards->constants, sizeof forwards->constants);
    assert_memory_equal(backwards->habits, forwards->habits,
                        (size_t)eon_habit_count(&scenario->network) * sizeof(double));
}

static void it_blocks_less_than_priced(void **state) {
    fixture *test = *state;
    const eon_experiment *experiment = load_six_nodes(
        test, 40, "[strategy.s]\nrouting = learned, priced\nk = 5\nfit_requests = 60000\n");
    assert_true(eon_fit_now(&experiment->scenario, 0, eon_cpu_best(), &test->error));
    const eon_result learned = fixture_run(test, fixture_settings(experiment, 0)).result;
    const eon_result priced = fixture_run(test, fixture_settings(experiment, 1)).result;
    assert_true(eon_counts_blocked(&priced.counts) > 500);
    assert_true(fixture_metric(learned, "rbp") < 0.95 * fixture_metric(priced, "rbp"));
}

static void judge(fixture *test, const eon_network *network, const recorded_run *run) {
    reference state = reference_create(network, &test->arena);
    for (const eon_log_entry *entry = run->log; entry < run->log + run->count; entry++) {
        const eon_rate *rate = &network->transmission.rates[entry->request.rate];
        const path_list all = reference_paths(network, entry->request.source, entry->request.target,
                                              EON_ORDER_KM, &test->arena);
        const bool accepted = entry->outcome == EONSIM_ACCEPTED;
        const plain_path taken = accepted ? reference_path_of(network, entry) : (plain_path){0};
        bool any_is_feasible = false;
        bool took_a_candidate = false;
        reference_pass_time(&state, entry->request.arrival);
        for (size_t i = 0, rank = 0; i < all.count && rank < 3; i++) {
            if (reference_feasible(&state, rate, &all.paths[i])) {
                any_is_feasible = true;
                took_a_candidate |=
                    memcmp(all.paths[i].nodes, taken.nodes, sizeof taken.nodes) == 0;
            }
            rank += reference_width(rate, &all.paths[i]) > 0;
        }
        assert_int_equal(accepted, any_is_feasible);
        assert_int_equal(accepted, took_a_candidate);
        if (accepted) {
            assert_int_equal(entry->slots, reference_width(rate, &taken));
            reference_establish(&state, entry);
        }
    }
}

static void it_blocks_only_if_no_candidate_within_reach_has_room(void **state) {
    static const int SLOT_COUNTS[] = {5, 16, 33, 64, 128, 129, 520};
    fixture *test = *state;
    for (int i = 0; i < EON_COUNT(SLOT_COUNTS); i++) {
        const eon_experiment *experiment = random_study(
            test, SLOT_COUNTS[i], 300, "[strategy.s]\nrouting = learned\nfit_requests = 400\n");
        assert_true(eon_fit_now(&experiment->scenario, 0, eon_cpu_best(), &test->error));
        eon_run_settings settings = fixture_settings(experiment, 0);
        const recorded_run run = fixture_run(test, settings);
        judge(test, &experiment->scenario.network, &run);
        settings.cpu = EON_CPU_PORTABLE;
        const recorded_run portable = fixture_run(test, settings);
        fixture_assert_same_decisions(&run, &portable);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(the_fit_depends_on_neither_order_nor_kernel),
        EON_TEST(it_blocks_less_than_priced),
        EON_TEST(it_blocks_only_if_no_candidate_within_reach_has_room),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
