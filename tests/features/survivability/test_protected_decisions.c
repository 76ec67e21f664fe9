/* Every decision, switch and metric of runs with protection and failures, on random networks. */
#include "support/snr_reference.h"
#include "support/twin.h"

#include <string.h>

static twin_counts check_many(fixture *test, const char *protection, bool has_failures) {
    twin_counts seen = {0};
    for (int number = 0; number < 60; number++) {
        const bool in_layers = number % 3 == 2;
        twin_check_study(test,
                         (twin_request){protection, number % 7 == 0 ? "compact" : "none",
                                        .by_node = number / 3 % 2, .restores = number / 6 % 2,
                                        .has_failures = has_failures, .searches = number % 3 == 1,
                                        .in_layers = in_layers,
                                        .checks_worst_case = in_layers && number % 4 == 0,
                                        .slots = number % 10 == 9 ? 80 + number : 12 + number / 2},
                         &seen);
    }
    return seen;
}

static void backups_are_those_of_the_rules(void **state) {
    assert_true(check_many(*state, "dedicated", false).blocked_for_backup > 500);
    assert_true(check_many(*state, "shared", false).blocked_for_backup > 500);
}

static void cut_connections_switch_are_restored_or_wait(void **state) {
    static const char *const SCHEMES[] = {"none", "dedicated", "shared"};
    for (int i = 0; i < EON_COUNT(SCHEMES); i++) {
        const twin_counts seen = check_many(*state, SCHEMES[i], true);
        assert_true(seen.covered > 100 && seen.interrupted > 100 &&
                    (seen.contended > 0) == (i == 2));
    }
}

/* ---- With checks that depend on what is lit ---- */

static void admit(layered_reference *state, const eonsim_request *request,
                  const eon_placement *placement, double departure, int64_t owner) {
    const eon_network *network = state->study->network;
    layered_lightpath own = {
        reference_path_of(network, &(eon_log_entry){.request = *request, .path = placement->path}),
        placement->band,
        placement->mode->modulation[1] - '0',
        placement->first_slot,
        placement->slots,
        .gbps = network->transmission.rates[request->rate].gbps,
        .arrival = (double)owner,
        .departure = departure};
    for (int hop = 0; hop < own.path.hops; hop++) {
        own.cores[hop] = placement->cores[hop];
    }
    assert_int_equal(reference_admission(state, &own, ALL_CHECKS), EONSIM_ACCEPTED);
    layered_establish(state, &own);
}

/* A lightpath's `arrival` is twice its request's number, and 1 more for a backup. Returns when that
 * one would have departed. */
static double release(layered_reference *state, double now, int64_t owner) {
    double departure = 0;
    for (size_t i = state->live_count; i-- > 0;) {
        const layered_lightpath *own = &state->live[i];
        departure = own->arrival == (double)owner ? own->departure : departure;
        if (own->departure <= now || own->arrival == (double)owner) {
            layered_release(state, i);
        }
    }
    return departure;
}

static int replay_under_checks(layered_reference *state, const recorded_run *run) {
    int events = 0;
    double departure = 0;
    for (const eon_log_entry *entry = run->log; entry < run->log + run->count; entry++) {
        const eonsim_request *request = &entry->request;
        const eon_placement placement = {entry->path, entry->first_slot,     entry->slots,
                                         entry->band, .cores = entry->cores, .mode = entry->mode};
        const bool is_backup = entry->event && strcmp(entry->event, "protected") == 0;
        const int64_t owner = 2 * (entry->event ? entry->move.sequence : entry->sequence);
        release(state, request->arrival, -1);
        if (entry->event && strcmp(entry->event, "restored") == 0) {
            release(state, request->arrival, owner + 1);
        }
        if (entry->path.hops > 0) {
            departure = is_backup      ? departure
                        : entry->event ? release(state, request->arrival, owner)
                                       : request->arrival + request->holding;
            admit(state, request, &placement, departure, owner + is_backup);
            events += entry->event != NULL;
        }
        if (entry->backup.path.hops > 0) {
            admit(state, request, &entry->backup, departure, owner + 1);
        }
    }
    return events;
}

static void backups_moves_and_new_routes_keep_every_threshold(void **state) {
    fixture *test = *state;
    int events = 0;
    for (int number = 0; number < 24; number++) {
        const char *keys = eon_arena_print(&test->arena,
                                           "routing = %s\nprotection = %s\nrestoration = "
                                           "yes\ndefragmentation = compact\ncompact_every = 9\n",
                                           number % 4 == 3 ? "sfps" : "ksp",
                                           number % 5 == 0 ? "none" : "dedicated");
        const layered_request asked = {20 + number,    number % 3 < 2 ? "all" : NULL,
                                       number / 3 % 2, number / 6 % 2,
                                       keys,           .snr_check = number % 3 > 0 ? "all" : NULL};
        layered_study *study = random_layered_study(test, asked, 200);
        study->experiment =
            fixture_load_file(test, eon_arena_print(&test->arena, "%s/study.ini", test->folder),
                              EON_WORDS("failures.mttf=1", "failures.mttr=0.05"));
        study->network = &study->experiment->scenario.network;
        const recorded_run run = fixture_run(test, fixture_settings(study->experiment, 0));
        events += replay_under_checks(layered_reference_create(study, &test->arena), &run);
        assert_false(fixture_metric(run.result, "violated") > 0);
    }
    assert_true(events > 300);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(backups_are_those_of_the_rules),
        EON_TEST(cut_connections_switch_are_restored_or_wait),
        EON_TEST(backups_moves_and_new_routes_keep_every_threshold),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
