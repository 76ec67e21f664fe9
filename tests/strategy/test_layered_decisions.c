/* Every decision and figure of a run with bands and cores against the reference, on random
 * networks. Every live lightpath's crosstalk is worked out again after each event. */
#include "strategy/registry.h"
#include "support/layered_judge.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    int64_t by_outcome[EON_OUTCOME_COUNT];
    int64_t switched, violated;
} coverage;

typedef struct {
    double slot_time[MOST_BANDS][MOST_CORES][MODULATIONS];
    int64_t accepted[MOST_BANDS][MOST_CORES][MODULATIONS];
    double fragments;
    int64_t violated;
} account;

static void check_crosstalk(layered_reference *state, account *sums) {
    const char *check = state->study->asked.check;
    for (layered_lightpath *own = state->live; check && own < state->live + state->live_count;
         own++) {
        if (!own->is_violated && !layered_is_within_threshold(state, own, false)) {
            assert_string_equal(check, "new");
            own->is_violated = true;
            sums->violated++;
        }
    }
}

static void release_by(layered_reference *state, double now, double end, account *sums) {
    for (size_t i = state->live_count; i-- > 0;) {
        const layered_lightpath *own = &state->live[i];
        if (own->departure <= now) {
            for (int hop = 0; hop < own->path.hops; hop++) {
                sums->slot_time[own->band][own->cores[hop]][own->modulation] +=
                    own->slots * (fmin(own->departure, end) - own->arrival);
            }
            layered_release(state, i);
            check_crosstalk(state, sums);
        }
    }
}

static int count_fragments(const layered_reference *state, int narrowest) {
    const layered_study *study = state->study;
    int fragments = 0;
    for (int i = 0; i < eon_fibre_count(study->network) * study->bands * study->cores; i++) {
        const uint8_t *row = state->slots[i / study->cores / study->bands]
                                         [i / study->cores % study->bands][i % study->cores];
        for (int slot = 0, run = 0; slot <= study->asked.slots; slot++) {
            fragments += row[slot] != SLOT_FREE && run < narrowest ? run : 0;
            run = row[slot] == SLOT_FREE ? run + 1 : 0;
        }
    }
    return fragments;
}

static void check_figures(const layered_reference *empty, const recorded_run *run,
                          const account *sums) {
    const layered_study *study = empty->study;
    const eon_layers *layers = study->network->layers;
    double usable = 0;
    double slot_time = 0;
    for (int fibre = 0; fibre < eon_fibre_count(study->network); fibre++) {
        usable += layered_count(empty, fibre, SLOT_FREE);
    }
    for (int i = 0; i < study->bands * study->cores * MODULATIONS; i++) {
        const int band = i / MODULATIONS / study->cores;
        const int core = i / MODULATIONS % study->cores;
        const int modulation = layers->modulations[i % MODULATIONS][1] - '0';
        assert_int_equal(run->result.use[i].lightpaths, sums->accepted[band][core][modulation]);
        assert_close(run->result.use[i].slot_time, sums->slot_time[band][core][modulation], 1e-6);
        slot_time += sums->slot_time[band][core][modulation];
    }
    assert_close(fixture_metric(run->result, "utilization"),
                 slot_time / usable / run->log[run->count - 1].request.arrival, 1e-9);
    assert_close(fixture_metric(run->result, "sfr"), sums->fragments / usable / (double)run->count,
                 1e-9);
    if (study->asked.check && fixture_metric(run->result, "accepted") > 0) {
        assert_close(fixture_metric(run->result, "violated") *
                         fixture_metric(run->result, "accepted"),
                     (double)sums->violated, 1e-6);
    }
}

static void replay(const layered_study *study, int index, const recorded_run *run, coverage *seen) {
    const eon_scenario *scenario = &study->experiment->scenario;
    const eon_strategy *strategy = &scenario->strategies[index];
    eon_arena arena = {0};
    layered_reference *state = layered_reference_create(study, &arena);
    layered_judge judge = {state, strategy, eon_routers[strategy->router]->name,
                           .allocator = eon_allocators[strategy->allocator]->name};
    account sums = {0};
    const double end = run->log[run->count - 1].request.arrival;
    for (const eon_log_entry *entry = run->log; entry < run->log + run->count; entry++) {
        release_by(state, entry->request.arrival, end, &sums);
        sums.fragments += count_fragments(state, eon_scenario_narrowest(scenario));
        const layered_lightpath own = layered_expect(&judge, entry);
        seen->by_outcome[entry->outcome]++;
        if (entry->outcome == EONSIM_ACCEPTED) {
            const double crosstalk =
                study->asked.check ? layered_crosstalk_db(state, &own, false) : -INFINITY;
            const double logged = entry->figures[EONSIM_BLOCKED_CROSSTALK];
            assert_true(isinf(crosstalk) ? isnan(logged) : fabs(logged - crosstalk) < 1e-9);
            seen->switched += own.cores[0] != own.cores[own.path.hops - 1];
            sums.accepted[own.band][own.cores[0]][own.modulation]++;
            layered_establish(state, &own);
            check_crosstalk(state, &sums);
        }
    }
    release_by(state, INFINITY, end, &sums);
    check_figures(state, run, &sums);
    seen->violated += sums.violated;
    eon_arena_free(&arena);
}

/* Segments of one slot more than each width, as far as they fit every band. */
static void give_segments(fixture *test, const layered_study *study, eon_strategy *strategy) {
    const eon_transmission *transmission = &study->network->transmission;
    int *segments = EON_NEW(&test->arena, int, transmission->width_count);
    for (int i = 0, left = study->asked.slots / 3; i < transmission->width_count;
         left -= segments[i++]) {
        segments[i] = EON_MIN(transmission->widths[i] + 1, left);
    }
    strategy->segments = segments;
}

/* Through every check, with and without core switching and unequal links, and then again. */
static layered_request kind_of(int number, int slots, const char *strategies) {
    static const char *const CHECKS[] = {NULL, "new", "all", "worst-case"};
    return (layered_request){slots, CHECKS[number % 4], number / 4 % 2, number / 8 % 2, strategies};
}

static void check_strategies(fixture *test, int studies, int slots, int requests,
                             const char *strategies) {
    coverage seen = {0};
    for (int number = 0; number < studies; number++) {
        const layered_study *study =
            random_layered_study(test, kind_of(number, slots + number % 3, strategies), requests);
        for (int index = 0; index < study->experiment->scenario.strategy_count; index++) {
            give_segments(test, study,
                          (eon_strategy *)&study->experiment->scenario.strategies[index]);
            const recorded_run run = fixture_run(test, fixture_settings(study->experiment, index));
            replay(study, index, &run, &seen);
        }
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
        {1, NULL, start, first_feasible, highest, changed, NULL},
        {1, NULL, start, NULL, highest, changed, NULL},
        {1, NULL, start, first_feasible, NULL, changed, NULL},
    };
    fixture *test = *state;
    for (int number = 0; number < 48; number++) {
        const layered_study *study = random_layered_study(
            test, kind_of(number, 14 + 10 * number, "routing = ksp\nallocator = lf\n"), 500);
        const recorded_run built_in = fixture_run(test, fixture_settings(study->experiment, 0));
        ((eon_strategy *)study->experiment->scenario.strategies)->plugin = &PLUGINS[number % 3];
        const recorded_run plugged = fixture_run(test, fixture_settings(study->experiment, 0));
        fixture_assert_same_decisions(&built_in, &plugged);
        fixture_assert_same_metrics(&built_in.result, &plugged.result);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(ksp_works_with_every_allocator),
        EON_TEST(the_other_routers_over_candidates_follow_their_rules),
        EON_TEST(the_searches_find_the_least_cost_over_all_bands_and_cores),
        EON_TEST(wide_bands_are_no_different),
        EON_TEST(no_kernel_or_loop_decides_otherwise),
        EON_TEST(a_plug_in_of_the_first_release_decides_as_ksp_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
