/* Runs that are stepped, copied and batched through eonsim.h, against the logs of the same runs in
 * one piece, on random networks. */
#include "support/layered_study.h"

#include <math.h>

enum {
    REQUESTS = 250
};

/* Every fifth has no layers; the others go through each check, core switching and unequal links. */
static eon_experiment *any_study(fixture *test, int number, const char *keys) {
    static const char *const CHECKS[] = {NULL, "new", "all", "worst-case"};
    const int slots = number % 7 == 0 ? 60 + 9 * number : 12 + number;
    if (number % 5 == 0) {
        return random_study(test, slots, REQUESTS,
                            eon_arena_print(&test->arena, "[strategy.s]\n%s", keys));
    }
    const layered_request asked = {slots,
                                   CHECKS[number % 4],
                                   number / 4 % 2,
                                   number / 8 % 2,
                                   .strategies = keys,
                                   .snr_check = number % 3 == 0 ? CHECKS[number / 3 % 4] : NULL};
    return random_layered_study(test, asked, REQUESTS)->experiment;
}

static eonsim_simulation *start(fixture *test, int replication) {
    const eonsim_setup setup = {EONSIM_API_VERSION,
                                eon_arena_print(&test->arena, "%s/study.ini", test->folder),
                                .replication = replication};
    char message[1024];
    eonsim_simulation *simulation = eonsim_start(&setup, message, sizeof message);
    if (!simulation) {
        fail_msg("%s", message);
    }
    return simulation;
}

static eonsim_choice first_fit(void *context, const eonsim_request *request) {
    for (int index = 0; index < eonsim_count_combinations(context, request); index++) {
        eonsim_combination combination;
        if (eonsim_try_combination(context, request, index, &combination) == EONSIM_ACCEPTED) {
            int slot = 0;
            while (!eonsim_can_start(&combination.route, slot)) {
                slot++;
            }
            return (eonsim_choice){index, slot};
        }
    }
    return (eonsim_choice){EONSIM_DECLINE, 0};
}

static void expect_placement(const eon_log_entry *entry, const eonsim_combination *combination,
                             int first_slot) {
    const eonsim_path path = combination->route.path;
    assert_int_equal(path.hops, entry->path.hops);
    assert_memory_equal(path.fibres, entry->path.fibres, (size_t)path.hops * sizeof *path.fibres);
    assert_int_equal(first_slot, entry->first_slot);
    assert_int_equal(combination->route.slots, entry->slots);
    assert_int_equal(combination->band, entry->band);
    assert_true(combination->core == -1 || combination->core == (entry->cores ? *entry->cores : 0));
}

static eonsim_choice choose(eonsim_simulation *simulation, bool by_hand,
                            eonsim_combination *combination) {
    void *context = (void *)eonsim_context_of(simulation);
    const eonsim_request *request = eonsim_waiting_request(simulation);
    eonsim_choice choice = {EONSIM_DECLINE, 0};
    if (!by_hand) {
        assert_int_not_equal(eonsim_suggest(simulation, &choice, combination), EONSIM_ABORTED);
    } else if ((choice = first_fit(context, request)).combination != EONSIM_DECLINE) {
        eonsim_try_combination(context, request, choice.combination, combination);
    }
    return choice;
}

/* Now and then a copy takes over. Returns how many were blocked. */
static int follow_log(fixture *test, const eon_experiment *experiment, bool by_hand) {
    const recorded_run logged = fixture_run(test, fixture_settings(experiment, 0));
    eonsim_simulation *simulation = start(test, 1);
    int blocked = 0;
    for (const eon_log_entry *entry = logged.log; entry < logged.log + logged.count; entry++) {
        if (entry->event) {
            continue;
        }
        eonsim_combination combination = {0};
        assert_true(eonsim_waiting_request(simulation)->arrival == entry->request.arrival);
        const eonsim_choice choice = choose(simulation, by_hand, &combination);
        if (entry->outcome == EONSIM_ACCEPTED && choice.combination != EONSIM_DECLINE) {
            expect_placement(entry, &combination, choice.first_slot);
        }
        if (fixture_random(test, 0, 40) == 0) {
            eonsim_simulation *original = simulation;
            simulation = eonsim_copy(original, NULL);
            eonsim_close(original);
        }
        assert_int_equal(eonsim_step(simulation, choice), entry->outcome);
        blocked += entry->outcome != EONSIM_ACCEPTED;
    }
    assert_null(eonsim_waiting_request(simulation));
    for (const char *const *name = (const char *const[]){"bbp", "sfr", "utilization", "entropy",
                                                         "moves", "backup_overhead", NULL};
         *name; name++) {
        assert_true(eonsim_metric(simulation, *name) == fixture_metric(logged.result, *name));
    }
    eonsim_close(simulation);
    return blocked;
}

static void the_first_combination_with_a_start_is_that_of_ksp(void **state) {
    int blocked = 0;
    for (int number = 0; number < 48; number++) {
        blocked += follow_log(*state, any_study(*state, number, "routing = ksp\n"), true);
    }
    assert_in_range(blocked, 500, 40 * REQUESTS);
}

static void the_suggestions_of_any_strategy_make_its_run(void **state) {
    static const char *const STRATEGIES[] = {"routing = ksp\nallocator = rf\n",
                                             "routing = ksp\nallocator = mu\n",
                                             "routing = sfps\nallocator = as\n",
                                             "routing = msp\nallocator = fs\n",
                                             "routing = split\nsplit = 0.5, 0.5\n",
                                             "routing = priced\nk = 2\n",
                                             "routing = ff-ksp\n"};
    for (int number = 0; number < 35; number++) {
        follow_log(*state, any_study(*state, number, STRATEGIES[number / 5]), false);
    }
}

static void copies_keep_their_backups_cuts_and_moves(void **state) {
    static const char *const STRATEGIES[] = {
        "routing = ksp\nprotection = dedicated\nrestoration = yes\ndefragmentation = compact\n",
        "routing = ksp\nprotection = shared\nrestoration = yes\n",
        "routing = ksp\ndefragmentation = push-pull\n",
        "routing = ksp\ndefragmentation = hop\nrestoration = yes\n",
        "routing = sfps\ncost = lbr\nallocator = as\nprotection = shared\ndisjoint = node\n",
        "routing = priced\nprotection = dedicated\n",
        "routing = ff-ksp\nallocator = rf\nprotection = dedicated\nrestoration = yes\n"};
    fixture *test = *state;
    for (int number = 0; number < 42; number++) {
        const char *keys = eon_arena_print(&test->arena, "%s%s", STRATEGIES[number % 7],
                                           "[failures]\nmttf = 2\nmttr = 0.2\n");
        const char *text =
            eon_arena_print(&test->arena,
                            "[network]\ntopology = net.txt\nslots = %d\ncores = "
                            "%d\n[rate.1]\nwidth_ghz = 25\n[rate.2]\nwidth_ghz = 60\n"
                            "[traffic]\nloads = %d\n[run]\nrequests = %d\nwarmup = 90\nseed = "
                            "%d\n[output]\ntimeline = 3\n[strategy.s]\n%s",
                            12 + number, 1 + number % 2, 20 + 2 * number, REQUESTS, number, keys);
        random_topology(test);
        follow_log(test, fixture_load(test, text), number % 7 < 4 && number % 3 == 0);
    }
}

static void a_plug_in_that_chooses_first_fit_makes_the_run_of_ksp(void **state) {
    static const eonsim_strategy PLUGIN = {EONSIM_API_VERSION, .choose = first_fit};
    fixture *test = *state;
    for (int number = 0; number < 32; number++) {
        const eon_experiment *experiment = any_study(test, number, "routing = ksp\n");
        const recorded_run built_in = fixture_run(test, fixture_settings(experiment, 0));
        ((eon_strategy *)experiment->scenario.strategies)->plugin = &PLUGIN;
        const recorded_run plugged = fixture_run(test, fixture_settings(experiment, 0));
        fixture_assert_same_decisions(&built_in, &plugged);
        fixture_assert_same_metrics(&built_in.result, &plugged.result);
    }
}

static void expect_starts(const eonsim_simulation *simulation, const bool *starts,
                          const bool *feasible) {
    const eonsim_context *context = eonsim_context_of(simulation);
    const eonsim_request *request = eonsim_waiting_request(simulation);
    const eonsim_shape shape = eonsim_shape_of(simulation);
    for (int index = 0; index < shape.combinations; index++) {
        eonsim_combination own;
        const bool has_start =
            index < eonsim_count_combinations(context, request) &&
            eonsim_try_combination(context, request, index, &own) == EONSIM_ACCEPTED;
        bool agree = feasible[index] == has_start;
        for (int slot = 0; slot < shape.slots; slot++) {
            agree = agree && *starts++ == (has_start && eonsim_can_start(&own.route, slot));
        }
        assert_true(agree);
    }
    assert_true(*starts && feasible[shape.combinations]);
}

/* Most of the choices are illegal, and so block. */
static void check_batch(fixture *test, int count, int threads) {
    eonsim_simulation **batched = EON_NEW(&test->arena, eonsim_simulation *, count);
    eonsim_simulation **single = EON_NEW(&test->arena, eonsim_simulation *, count);
    for (int i = 0; i < count; i++) {
        batched[i] = i == 0 ? start(test, 1) : eonsim_copy(batched[0], &(uint64_t){(uint64_t)i});
        single[i] = eonsim_copy(batched[i], NULL);
    }
    const eonsim_shape shape = eonsim_shape_of(batched[0]);
    const ptrdiff_t starts = (ptrdiff_t)shape.combinations * shape.slots + 1;
    const ptrdiff_t feasible = shape.combinations + 1;
    eonsim_choice *choices = EON_NEW(&test->arena, eonsim_choice, count);
    const eonsim_batch batch = {EONSIM_API_VERSION,
                                count,
                                batched,
                                threads,
                                choices,
                                EON_NEW(&test->arena, eonsim_outcome, count),
                                .starts = EON_NEW(&test->arena, bool, (count * starts)),
                                .feasible = EON_NEW(&test->arena, bool, (count * feasible))};
    for (int step = 0; step < 30; step++) {
        for (int i = 0; i < count; i++) {
            choices[i] = (eonsim_choice){fixture_random(test, -2, shape.combinations),
                                         fixture_random(test, -2, shape.slots / 2)};
        }
        assert_int_equal(eonsim_step_batch(&batch), -1);
        for (int i = 0; i < count; i++) {
            eonsim_outcome outcome = eonsim_step(single[i], choices[i]);
            if (outcome == EONSIM_ABORTED) {
                assert_contains(eonsim_error(single[i]), "candidate");
                outcome = eonsim_step(single[i], (eonsim_choice){EONSIM_DECLINE, 0});
            }
            assert_int_equal(batch.outcomes[i], outcome);
            expect_starts(single[i], batch.starts + i * starts, batch.feasible + i * feasible);
        }
    }
    for (int i = 0; i < count; i++) {
        eonsim_close(batched[i]);
        eonsim_close(single[i]);
    }
}

static void a_batch_steps_as_its_members_would(void **state) {
    for (int number = 0; number < 16; number++) {
        any_study(*state, number, "routing = ksp\nk = 2\n");
        check_batch(*state, number % 5 == 0 ? 37 : 3, number % 3);
    }
}

static void wrong_calls_are_refused(void **state) {
    char message[1024];
    any_study(*state, 0, "routing = ksp\n");
    assert_null(eonsim_start(&(eonsim_setup){0}, message, sizeof message));
    assert_contains(message, "api_version");
    assert_null(eonsim_start(&(eonsim_setup){EONSIM_API_VERSION, .config = "none.ini"}, message,
                             sizeof message));
    assert_contains(message, "none.ini");
    eonsim_simulation *one = start(*state, 1);
    assert_true(isnan(eonsim_metric(one, "bbp")));
    assert_false(eonsim_restart(one, 1, 0));
    any_study(*state, 5, "routing = ksp\n");
    eonsim_simulation *unlike[] = {one, start(*state, 1)};
    assert_int_equal(
        eonsim_step_batch(&(eonsim_batch){EONSIM_API_VERSION, 2, .simulations = unlike}), -2);
    eonsim_close(unlike[0]);
    eonsim_close(unlike[1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(the_first_combination_with_a_start_is_that_of_ksp),
        EON_TEST(the_suggestions_of_any_strategy_make_its_run),
        EON_TEST(copies_keep_their_backups_cuts_and_moves),
        EON_TEST(a_plug_in_that_chooses_first_fit_makes_the_run_of_ksp),
        EON_TEST(a_batch_steps_as_its_members_would),
        EON_TEST(wrong_calls_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
