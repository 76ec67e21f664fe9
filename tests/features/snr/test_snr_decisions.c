/* Admission by SNR against the reference, on random networks: whole runs, and then the constraint
 * alone, on lines that hold many signals. */
#include "features/snr/snr.h"
#include "support/layered_replay.h"
#include "support/snr_reference.h"

#include <math.h>
#include <string.h>

/* Through each check and model, and among those through crosstalk, switching and unequal links. */
static layered_request kind_of(int number, int slots, const char *strategies) {
    static const char *const CHECKS[] = {"new", "all", "worst-case"};
    return (layered_request){slots,
                             number % 5 < 2 ? CHECKS[number / 5 % 3] : NULL,
                             number % 7 < 2,
                             number / 6 % 2,
                             strategies,
                             CHECKS[number % 3],
                             .has_raman = number / 3 % 2};
}

static void check_strategies(fixture *test, int studies, int requests, const char *strategies) {
    layered_coverage seen = {0};
    for (int number = 0; number < studies; number++) {
        layered_check_study(
            test, random_layered_study(test, kind_of(number, 14, strategies), requests), &seen);
    }
    assert_true(seen.by_outcome[EONSIM_ACCEPTED] > seen.by_outcome[EONSIM_BLOCKED_SNR]);
    assert_true(seen.by_outcome[EONSIM_BLOCKED_SNR] > requests / 2);
    assert_true(studies < 20 || seen.violated > 0);
}

static void ksp_follows_the_rules(void **state) {
    check_strategies(*state, 36, 200, "routing = ksp\nallocator = ff, lf\n");
}

static void the_other_routers_and_allocators_do(void **state) {
    check_strategies(*state, 12, 100, "routing = ksp\nallocator = bf, rf, mu, fs, as\n");
    check_strategies(*state, 12, 60, "routing = ff-ksp, mscl, priced, msp\nk = 2\n");
}

static void the_searches_are_exact_in_the_worst_case(void **state) {
    check_strategies(*state, 12, 100, "routing = sfps\n");
    layered_coverage seen = {0};
    for (int number = 0; number < 24; number++) {
        layered_request asked =
            kind_of(3 * number + 2, 12, "routing = sfps, spv\ncost = mhr, lbr\n");
        layered_check_study(*state, random_layered_study(*state, asked, 80), &seen);
    }
    assert_true(seen.by_outcome[EONSIM_BLOCKED_SNR] > 0);
}

static void all_kernels_give_the_same_rows(void **state) {
    fixture *test = *state;
    for (int number = 0; number < 12; number++) {
        layered_request asked = kind_of(number, 100 + 35 * number, "routing = ksp\n");
        asked.has_narrow_rates = true;
        const layered_study *study = random_layered_study(test, asked, 3000);
        eon_run_settings settings = fixture_settings(study->experiment, 0);
        settings.load *= 10;
        const recorded_run best = fixture_run(test, settings);
        for (settings.cpu = EON_CPU_PORTABLE; settings.cpu < eon_cpu_best(); settings.cpu++) {
            const recorded_run other = fixture_run(test, settings);
            fixture_assert_same_decisions(&best, &other);
            fixture_assert_same_metrics(&best.result, &other.result);
        }
    }
}

/* ---- The constraint alone ---- */

typedef struct {
    fixture *test;
    layered_reference *model;
    void *state;
    eon_connection *connections[1000]; /* as the reference's live ones */
    int most_on_a_line;
} bench;

static eon_placement placement_of(const bench *self, const layered_lightpath *own) {
    const eon_transmission *transmission = &self->model->study->network->transmission;
    eon_fibre *fibres = EON_NEW(&self->test->arena, eon_fibre, own->path.hops);
    for (int hop = 0; hop < own->path.hops; hop++) {
        fibres[hop] = (eon_fibre)own->path.fibres[hop];
    }
    return (eon_placement){
        {fibres, own->path.hops},
        own->first_slot,
        own->slots,
        own->band,
        own->cores[0],
        .mode =
            &transmission->rates[eon_find_rate(transmission, own->gbps)].named[own->modulation]};
}

/* On one of the first three nodes' paths, in core 0, so that a few lines fill. */
static layered_lightpath draw_lightpath(const bench *self) {
    const layered_study *study = self->model->study;
    fixture *test = self->test;
    layered_lightpath own = {.gbps = study->rates[fixture_random(test, 0, 1)]};
    const path_list paths =
        reference_paths(study->network, 0, fixture_random(test, 1, 2), EON_ORDER_KM, &test->arena);
    own.path = paths.paths[fixture_random(test, 0, EON_MIN((int)paths.count, 2) - 1)];
    do {
        own.band = fixture_random(test, 0, study->bands - 1);
        own.modulation = fixture_random(test, 0, MODULATIONS - 1);
    } while (study->reach_km[own.modulation][own.band] == 0);
    own.slots = layered_width(study, own.gbps, own.modulation, own.band);
    return own;
}

/* Now and then it compares the verdict on every start. Lights a start that is admitted. */
static void arrive(bench *self, bool compares) {
    layered_reference *model = self->model;
    layered_lightpath own = draw_lightpath(self);
    const int slots = model->study->band_slots[own.band];
    uint64_t starts[MOST_BAND_SLOTS / 64 + 1] = {0};
    for (own.first_slot = 0; own.first_slot < slots; own.first_slot++) {
        starts[own.first_slot / 64] |= (uint64_t)layered_fits(model, &own, 0)
                                       << own.first_slot % 64;
    }
    memset(own.cores, 0, sizeof own.cores);
    eon_connection *connection = EON_NEW(&self->test->arena, eon_connection, 1);
    connection->placement = placement_of(self, &own);
    eon_snr_constraint.narrow(self->state, &connection->placement, starts, false);
    int chosen = -1;
    for (own.first_slot = 0; own.first_slot < slots; own.first_slot++) {
        const bool is_admitted = starts[own.first_slot / 64] >> own.first_slot % 64 & 1;
        if (compares && layered_fits(model, &own, 0)) {
            assert_int_equal(is_admitted,
                             reference_admission(model, &own, ALL_CHECKS) == EONSIM_ACCEPTED);
        }
        chosen = is_admitted && (chosen < 0 || fixture_random(self->test, 0, 200) == 0)
                     ? own.first_slot
                     : chosen;
    }
    if (chosen >= 0) {
        connection->placement.first_slot = own.first_slot = chosen;
        assert_true(layered_fits(model, &own, 0));
        self->connections[model->live_count] = connection;
        layered_establish(model, &own);
        eon_snr_constraint.taken(self->state, connection, &connection->placement);
    }
}

static void depart(bench *self) {
    const int last = (int)self->model->live_count - 1;
    const int index = fixture_random(self->test, 0, last);
    eon_snr_constraint.freed(self->state, &self->connections[index]->placement);
    self->connections[index] = self->connections[last];
    layered_release(self->model, (size_t)index);
}

static void recompute_all(bench *self) {
    const layered_reference *model = self->model;
    int counts[MOST_LAYERED_FIBRES] = {0};
    for (size_t i = 0; i < model->live_count; i++) {
        const layered_lightpath *own = &model->live[i];
        assert_close(eon_present_snr_db(self->state, &self->connections[i]->placement),
                     reference_snr_db(model, own, false), 1e-3);
        const int count = ++counts[own->path.fibres[0]];
        self->most_on_a_line = EON_MAX(self->most_on_a_line, count);
    }
}

static void every_live_snr_is_that_of_the_formula_after_each_event(void **state) {
    bench self = {.test = *state};
    for (int number = 0; number < 12; number++) {
        const layered_request asked = {number < 6 ? 70 : 260, .strategies = "routing = ksp\n",
                                       .snr_check = number % 3 == 0 ? "new" : "all",
                                       .has_raman = number % 2, .has_narrow_rates = true};
        const layered_study *study = random_layered_study(self.test, asked, 1);
        self.model = layered_reference_create(study, &self.test->arena);
        self.state = eon_snr_constraint.start(study->network, eon_snr_settings_of(study->network),
                                              eon_cpu_best(), &self.test->arena);
        for (int event = 0; event < 300 || self.model->live_count > 0; event++) {
            if (event >= 300 || (event % 5 == 4 && self.model->live_count > 0)) {
                depart(&self);
            } else {
                arrive(&self, event % (asked.slots / 4) == 0);
            }
            recompute_all(&self);
        }
        assert_true(eon_snr_constraint.is_idle(self.state));
    }
    assert_true(self.most_on_a_line > 64);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(ksp_follows_the_rules),
        EON_TEST(the_other_routers_and_allocators_do),
        EON_TEST(the_searches_are_exact_in_the_worst_case),
        EON_TEST(all_kernels_give_the_same_rows),
        EON_TEST(every_live_snr_is_that_of_the_formula_after_each_event),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
