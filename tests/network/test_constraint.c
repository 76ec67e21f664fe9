/* The contract of a constraint, held against one of the test's own. It allows only starts at
 * multiples of a step, and keeps its own account of what it hears. */
#include "network/constraint.h"
#include "support/reference.h"

#include <string.h>

static const char ROUTERS[] =
    "[strategy.a]\nrouting = ksp, ff-ksp\nallocator = ff, lf, bf, rf, mu, as, fs\n"
    "[strategy.b]\nrouting = mscl, priced\n"
    "[strategy.c]\nrouting = split\nsplit = 0.5, 0.5\n";

typedef struct {
    int step;
    int slots;
    const eon_connection **holders; /* [fibre][first slot] */
    int held;
    double now;
} grid_rule;

static void *start(const eon_network *network, const void *settings, eon_cpu cpu,
                   eon_arena *arena) {
    (void)cpu;
    grid_rule *self = EON_NEW(arena, grid_rule, 1);
    *self = (grid_rule){*(const int *)settings, network->grid.slots,
                        .holders = EON_NEW(arena, const eon_connection *,
                                           (eon_fibre_count(network) * network->grid.slots))};
    return self;
}

static bool narrow(const void *state, const eon_placement *shape, uint64_t *starts,
                   bool lowest_only) {
    (void)shape;
    (void)lowest_only;
    const grid_rule *self = state;
    bool any = false;
    for (int slot = 0; slot < self->slots; slot++) {
        starts[slot / 64] &= ~((uint64_t)(slot % self->step != 0) << slot % 64);
        any = any || starts[slot / 64] >> slot % 64 & 1;
    }
    return any;
}

static const eon_connection **holder_of(const grid_rule *self, const eon_placement *placement) {
    return &self->holders[placement->path.fibres[0] * self->slots + placement->first_slot];
}

static void pass_time(grid_rule *self, double now) {
    assert_true(now >= self->now);
    self->now = now;
}

static void taken(void *state, eon_connection *holder, const eon_placement *placement) {
    grid_rule *self = state;
    assert_null(*holder_of(self, placement));
    *holder_of(self, placement) = holder;
    self->held++;
    pass_time(self, holder->arrival);
}

static void freed(void *state, const eon_placement *placement) {
    grid_rule *self = state;
    const eon_connection *holder = *holder_of(self, placement);
    assert_int_equal(holder->placement.slots, placement->slots);
    *holder_of(self, placement) = NULL;
    self->held--;
    pass_time(self, holder->departure);
}

static bool is_idle(const void *state) {
    return ((const grid_rule *)state)->held == 0;
}

static const eon_constraint GRID_RULE = {
    "the grid", "no start is on the grid", EONSIM_BLOCKED_PORTS, start, narrow, taken,
    freed,      .is_idle = is_idle};

/* Of the first k paths by km, with nothing said of which start is taken. */
static eonsim_outcome expected_outcome(const reference *state, const eonsim_request *request, int k,
                                       int step) {
    const eon_network *network = state->network;
    const path_list list =
        reference_paths(network, request->source, request->target, EON_ORDER_KM, state->arena);
    eonsim_outcome furthest = EONSIM_BLOCKED_REACH;
    for (size_t i = 0; i < EON_MIN(list.count, (size_t)k); i++) {
        const int width =
            reference_width(&network->transmission.rates[request->rate], &list.paths[i]);
        furthest =
            width > 0 && furthest == EONSIM_BLOCKED_REACH ? EONSIM_BLOCKED_SPECTRUM : furthest;
        for (int slot = 0; width > 0 && slot < network->grid.slots; slot++) {
            if (reference_fits(state, &list.paths[i], slot, width)) {
                if (slot % step == 0) {
                    return EONSIM_ACCEPTED;
                }
                furthest = EONSIM_BLOCKED_PORTS;
            }
        }
    }
    return furthest;
}

static int64_t replay(fixture *test, const eon_experiment *experiment, int index, int step) {
    const eon_strategy *strategy = &experiment->scenario.strategies[index];
    eon_run_settings settings = fixture_settings(experiment, index);
    settings.load *= 3;
    const recorded_run run = fixture_run(test, settings);
    reference state = reference_create(&experiment->scenario.network, &test->arena);
    for (const eon_log_entry *entry = run.log; entry < run.log + run.count; entry++) {
        reference_pass_time(&state, entry->request.arrival);
        /* Segments refuse starts of their own accord, and a split tries one path. */
        if (!strategy->split && !strstr(strategy->label, "-as") &&
            !strstr(strategy->label, "-fs")) {
            assert_int_equal(entry->outcome,
                             expected_outcome(&state, &entry->request, strategy->k, step));
        }
        if (entry->outcome == EONSIM_ACCEPTED) {
            assert_int_equal(entry->first_slot % step, 0);
            reference_establish(&state, entry);
        }
    }
    return run.result.counts.by_outcome[EONSIM_BLOCKED_PORTS];
}

static void every_strategy_over_candidates_heeds_it(void **state) {
    static const int STEPS[] = {2, 3, 7, 5};
    int64_t refused = 0;
    for (int i = 0; i < EON_COUNT(STEPS); i++) {
        eon_experiment *experiment = random_study(*state, 30 + 37 * i, 500, ROUTERS);
        eon_impose(&experiment->scenario.network, &GRID_RULE, &STEPS[i], EON_CHECK_NEW);
        for (int index = 0; index < experiment->scenario.strategy_count; index++) {
            refused += replay(*state, experiment, index, STEPS[i]);
        }
    }
    assert_true(refused > 1000);
}

/* So the three builds of the loop agree, though one of them sorts the departures. */
static void one_that_refuses_nothing_changes_no_figure(void **state) {
    static const int ANY = 1;
    eon_experiment *experiment = random_study(*state, 100, 20000, ROUTERS);
    eon_network *network = &experiment->scenario.network;
    experiment->log_requests = 0;
    for (int index = 0; index < experiment->scenario.strategy_count; index++) {
        network->constraint_count = 0;
        const recorded_run without = fixture_run(*state, fixture_settings(experiment, index));
        eon_impose(network, &GRID_RULE, &ANY, EON_CHECK_NEW);
        const recorded_run with = fixture_run(*state, fixture_settings(experiment, index));
        fixture_assert_same_metrics(&without.result, &with.result);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(every_strategy_over_candidates_heeds_it),
        EON_TEST(one_that_refuses_nothing_changes_no_figure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
