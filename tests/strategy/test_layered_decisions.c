/* Every decision and figure of a run with bands and cores against the reference, on random
 * networks. Every live lightpath's crosstalk is worked out again after each event. */
#include "support/layered_replay.h"

#include <stdlib.h>
#include <string.h>

/* Through every check, with and without core switching and unequal links, and then again. */
static layered_request kind_of(int number, int slots, const char *strategies) {
    static const char *const CHECKS[] = {NULL, "new", "all", "worst-case"};
    return (layered_request){slots, CHECKS[number % 4], number / 4 % 2, number / 8 % 2,
                             .strategies = strategies};
}

static void check_strategies(fixture *test, int studies, int slots, int requests,
                             const char *strategies) {
    layered_coverage seen = {0};
    for (int number = 0; number < studies; number++) {
        layered_check_study(
            test,
            random_layered_study(test, kind_of(number, slots + number % 3, strategies), requests),
            &seen);
    }
    assert_true(seen.by_outcome[EONSIM_BLOCKED_SPECTRUM] > 0 &&
                seen.by_outcome[EONSIM_BLOCKED_CROSSTALK] > 0);
    assert_true(seen.switched > 0 && seen.violated > 0);
}

static void ksp_works_with_every_allocator(void **state) {
    check_strategies(*state, 32, 14, 300,
                     "routing = ksp\nallocator = ff, lf, bf, ef, rf, mu, fs, as, first-last\n");
}

static void the_other_routers_over_candidates_follow_their_rules(void **state) {
    check_strategies(*state, 32, 12, 200, "routing = ff-ksp\nallocator = ff, lf\n");
    check_strategies(*state, 16, 12, 200, "routing = split\nsplit = 0.5, 0.5\n");
    check_strategies(*state, 16, 12, 150, "routing = mscl, priced\nk = 2\n");
}

static void the_searches_find_the_least_cost_over_all_bands_and_cores(void **state) {
    check_strategies(*state, 48, 12, 200, "routing = sfps, spv\ncost = mhr, km, lbr\n");
    check_strategies(*state, 16, 12, 200, "routing = sfps, msp\nallocator = as\n");
}

static void wide_bands_are_no_different(void **state) {
    for (int slots = 63; slots < MOST_BAND_SLOTS - 3; slots = 2 * slots + 1) {
        check_strategies(*state, 16, slots, 12000 / slots + 60,
                         "routing = ksp\nallocator = ff, lf\n");
    }
}

/* A request that is logged goes the general way, and one that is not through the study's own loop.
 */
static void no_kernel_or_loop_decides_otherwise(void **state) {
    fixture *test = *state;
    for (int number = 0; number < 16; number++) {
        const layered_study *study = random_layered_study(
            test, kind_of(number, 40 + 30 * number, "routing = ksp, sfps, mscl\n"), 9000);
        for (int index = 0; index < 3; index++) {
            eon_run_settings settings = fixture_settings(study->experiment, index);
            study->experiment->scenario.requests = index == 0 ? 9000 : 400;
            const recorded_run logged = fixture_run(test, settings);
            settings.log.requests = 0;
            for (settings.cpu = EON_CPU_PORTABLE; settings.cpu <= eon_cpu_best(); settings.cpu++) {
                const recorded_run other = fixture_run(test, settings);
                fixture_assert_same_metrics(&logged.result, &other.result);
            }
        }
    }
}

/* ---- A plug-in that knows nothing of bands or cores ---- */

typedef struct {
    const eonsim_context *context;
    bool is_alone; /* in its view, so no two lightpaths have one slot of a fibre */
    int holders[MOST_LAYERED_FIBRES][MOST_BAND_SLOTS];
} mirror;

static void *start(const eonsim_context *context) {
    mirror *self = EON_NEW(context->arena, mirror, 1);
    self->context = context;
    self->is_alone = !context->whole->network->layers->core_switching;
    return self;
}

static eonsim_outcome first_feasible(void *state, const eonsim_request *request,
                                     eonsim_route *route) {
    const mirror *self = state;
    eonsim_outcome cause = EONSIM_BLOCKED_REACH;
    for (int index = 0;; index++) {
        const eonsim_path path =
            eonsim_candidate(self->context, request->source, request->target, index);
        const eonsim_outcome outcome =
            path.hops > 0 ? eonsim_try_path(self->context, request, path, route) : cause;
        if (outcome == EONSIM_ACCEPTED || path.hops == 0) {
            return outcome;
        }
        cause = outcome == EONSIM_BLOCKED_SPECTRUM ? outcome : cause;
    }
}

static int highest(void *state, const eonsim_request *request, const eonsim_route *route) {
    (void)request;
    const mirror *self = state;
    int slot = eonsim_get_network(self->context).slots - 1;
    while (!eonsim_can_start(route, slot)) {
        slot--;
    }
    for (int i = 0; i < route->path.hops * route->slots; i++) {
        const int fibre = route->path.fibres[i / route->slots];
        assert_true(eonsim_is_free(self->context, fibre, slot + i % route->slots));
        assert_true(!self->is_alone || self->holders[fibre][slot + i % route->slots] == 0);
    }
    return slot;
}

static void changed(void *state, eonsim_path path, int first_slot, int slots_freed) {
    mirror *self = state;
    for (int i = 0; i < path.hops * abs(slots_freed); i++) {
        const int fibre = path.fibres[i % path.hops];
        const int slot = first_slot + i / path.hops;
        self->holders[fibre][slot] += slots_freed < 0 ? 1 : -1;
        assert_true(!self->is_alone || eonsim_is_free(self->context, fibre, slot) ==
                                           (self->holders[fibre][slot] == 0));
    }
}

static void a_plug_in_of_the_first_release_decides_as_ksp_does(void **state) {
    static const eonsim_strategy PLUGINS[] = {
        {1, .start = start, .route = first_feasible, .allocate = highest, .changed = changed},
        {1, .start = start, .allocate = highest, .changed = changed},
        {1, .start = start, .route = first_feasible, .changed = changed},
    };
    fixture *test = *state;
    for (int number = 0; number < 48; number++) {
        layered_request asked =
            kind_of(number, 14 + 10 * number, "routing = ksp\nallocator = lf\n");
        asked.snr_check = number % 5 == 0 ? "all" : NULL;
        const layered_study *study = random_layered_study(test, asked, 500);
        const recorded_run built_in = fixture_run(test, fixture_settings(study->experiment, 0));
        ((eon_strategy *)study->experiment->scenario.strategies)->plugin = &PLUGINS[number % 3];
        const recorded_run plugged = fixture_run(test, fixture_settings(study->experiment, 0));
        fixture_assert_same_decisions(&built_in, &plugged);
        fixture_assert_same_metrics(&built_in.result, &plugged.result);
    }
}

static eonsim_outcome drawn(void *state, const eonsim_request *request, eonsim_route *route) {
    const int index = eonsim_random(state) < 0.5;
    return eonsim_try_path(state, request,
                           eonsim_candidate(state, request->source, request->target, index), route);
}

static void a_plug_in_that_draws_its_path_blocks_as_split_does(void **state) {
    static const eonsim_strategy PLUGIN = {1, .route = drawn};
    fixture *test = *state;
    const eon_experiment *experiment = fixture_load(
        test, "[network]\ntopology = nsfnet\ncores = 7\nslots = 8\n[traffic]\nloads = 500\n"
              "[rate.10]\nwidth_ghz = 12.5\n[strategy.s]\nrouting = split\nsplit = 0.5, 0.5\n"
              "[run]\nrequests = 100000\n[output]\nlog_requests = none\n");
    const eon_result split = fixture_run(test, fixture_settings(experiment, 0)).result;
    ((eon_strategy *)experiment->scenario.strategies)->plugin = &PLUGIN;
    const eon_result plugged = fixture_run(test, fixture_settings(experiment, 0)).result;
    assert_close(fixture_metric(plugged, "rbp"), fixture_metric(split, "rbp"), 0.004);
    assert_close(fixture_metric(plugged, "mean_hops"), fixture_metric(split, "mean_hops"), 0.02);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(ksp_works_with_every_allocator),
        EON_TEST(the_other_routers_over_candidates_follow_their_rules),
        EON_TEST(the_searches_find_the_least_cost_over_all_bands_and_cores),
        EON_TEST(wide_bands_are_no_different),
        EON_TEST(no_kernel_or_loop_decides_otherwise),
        EON_TEST(a_plug_in_of_the_first_release_decides_as_ksp_does),
        EON_TEST(a_plug_in_that_draws_its_path_blocks_as_split_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
