/* A run that its caller drives, a step at a time. */
#include "support/random_study.h"

typedef void decider(fixture *test, eon_run *run, const eonsim_request *request,
                     eon_decision *decision);

static recorded_run drive(fixture *test, eon_run_settings settings, decider *decide) {
    recorded_run recorded = {.arena = &test->arena};
    settings.log.record = fixture_record;
    settings.log.listener = &recorded;
    eon_run *run = eon_run_start(&settings, &test->error);
    assert_non_null(run);
    while (eon_run_remaining(run) > 0) {
        const eonsim_request *request = eon_run_next(run, &test->error);
        eon_decision decision;
        assert_non_null(request);
        decide(test, run, request, &decision);
        assert_true(eon_run_carry_out(run, &decision, &test->error));
        /* Every kind of decider here decides as the strategy does, so they can take turns. */
        assert_true(eon_run_advance(run, fixture_random(test, 0, 9) / 7, &test->error));
    }
    assert_true(eon_run_finish(run, &recorded.result, &test->arena, &test->error));
    eon_run_free(run);
    return recorded;
}

static void expect_the_same(fixture *test, const eon_experiment *experiment, int strategy,
                            decider *decide) {
    eon_run_settings settings = fixture_settings(experiment, strategy);
    settings.load *= 3;
    const recorded_run whole = fixture_run(test, settings);
    const recorded_run driven = drive(test, settings, decide);
    assert_true(eon_counts_blocked(&whole.result.counts) > 0);
    fixture_assert_same_decisions(&whole, &driven);
    fixture_assert_same_metrics(&whole.result, &driven.result);
}

/* From the public functions alone, with its path in memory that the next decision overwrites. */
static void first_fit_by_hand(fixture *test, eon_run *run, const eonsim_request *request,
                              eon_decision *decision) {
    static eon_fibre padded[RANDOM_MOST_NODES + EON_HOP_GROUP];
    const eonsim_context *context = eon_run_context(run);
    uint64_t starts[EON_MAX_SLOTS / 64];
    eonsim_route route = {.starts = starts};
    *decision = (eon_decision){.outcome = EONSIM_BLOCKED_REACH};
    for (int index = 0; decision->outcome != EONSIM_ACCEPTED; index++) {
        const eonsim_path path = eonsim_candidate(context, request->source, request->target, index);
        if (path.hops == 0) {
            return;
        }
        const eonsim_outcome outcome = eonsim_try_path(context, request, path, &route);
        decision->outcome = outcome == EONSIM_BLOCKED_REACH ? decision->outcome : outcome;
    }
    for (int hop = 0; hop < EON_COUNT(padded); hop++) {
        padded[hop] = hop < route.path.hops ? route.path.fibres[hop]
                                            : eon_spare_fibre(&test->experiment->scenario.network);
    }
    decision->placement = (eon_placement){{padded, route.path.hops}, 0, .slots = route.slots};
    while (!eonsim_can_start(&route, decision->placement.first_slot)) {
        decision->placement.first_slot++;
    }
}

static void a_caller_can_decide_in_the_strategys_place(void **state) {
    fixture *test = *state;
    for (int slots = 30; slots < 700; slots += 55) {
        eon_experiment *experiment =
            random_study(test, slots, 3000, "[strategy.s]\nrouting = ksp\n");
        experiment->scenario.warmup = slots;
        expect_the_same(test, experiment, 0, first_fit_by_hand);
    }
}

static void ask_twice(fixture *test, eon_run *run, const eonsim_request *request,
                      eon_decision *decision) {
    (void)request;
    assert_true(eon_run_decide(run, decision, &test->error));
    assert_true(eon_run_decide(run, decision, &test->error));
}

static void deciding_changes_nothing_until_it_is_carried_out(void **state) {
    const eon_experiment *experiment =
        random_study(*state, 60, 2000,
                     "[strategy.a]\nrouting = sfps, ff-ksp\nallocator = as, "
                     "mu\n[strategy.b]\nrouting = priced\n");
    for (int i = 0; i < experiment->scenario.strategy_count; i++) {
        expect_the_same(*state, experiment, i, ask_twice);
    }
    experiment = fixture_load(
        *state,
        "[network]\ntopology = six-node\nslots = 12\n[traffic]\nloads = 60\n[rate.100]\nwidth_ghz "
        "= 12.5\n"
        "[wavebands]\nband_size = 3\nbeta = 0.4\n[strategy.s]\nrouting = ksp\nretuning = pawr\n"
        "[run]\nrequests = 3000\n[output]\nlog_requests = all\n");
    assert_true(fixture_metric(fixture_run(*state, fixture_settings(experiment, 0)).result,
                               "retunings") > 0);
    expect_the_same(*state, experiment, 0, ask_twice);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(a_caller_can_decide_in_the_strategys_place),
        EON_TEST(deciding_changes_nothing_until_it_is_carried_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
