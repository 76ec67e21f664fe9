/* The conflict analysis against the paper's matrices, and its optimum against a grid. */
#include "support/planning.h"

#include "input/sections/conflicts.h"
#include "plan/conflicts/split.h"

#include <stdlib.h>
#include <string.h>

static eon_conflict_record analyse(fixture *test, const char *topology, const char *keys) {
    const char *text = eon_arena_print(
        &test->arena, "[network]\ntopology = %s\nguard_slots = 1\n%s", topology, keys);
    eon_conflict_job job;
    eon_conflict_record record = {0};
    planning_read(test, text, eon_read_conflict_job, &job);
    if (!eon_analyse_conflicts(&job, &(eon_conflict_options){0}, &record, &test->arena,
                               &test->error)) {
        fail_msg("%s", test->error.message);
    }
    return record;
}

static void expect_numbers(const eon_conflict_record *record, const char *column,
                           const double *expected, int count) {
    char *text = (char *)eon_table_text(&record->head, 0, column);
    for (int i = 0; i < count; i++) {
        assert_close(strtod(text + strspn(text, "[],"), &text), expected[i], 6e-5);
    }
}

static void the_uniform_ring_has_the_papers_matrix(void **state) {
    const eon_conflict_record record = analyse(*state, "ring-12", "[conflicts]\ntrials = 0\n");
    expect_numbers(&record, "theta", (double[]){0.2328, 0.4360, 0.4360, 0.5014}, 4);
    expect_numbers(&record, "split", (double[]){1, 0}, 2);
    assert_close(eon_table_number(&record.head, 0, "p_min"), 0.2328, 5e-5);
}

static void the_ring_with_hubs_has_the_papers_matrix(void **state) {
    const eon_conflict_record record =
        analyse(*state, "ring-12",
                "[traffic]\nhubs = 1, 7\nhub_share = 0.45\n[conflicts]\ntrials = "
                "20\nfirst_path_shares = 0, 0.6\n");
    expect_numbers(&record, "theta", (double[]){0.3829, 0.1766, 0.1766, 0.5}, 4);
    expect_numbers(&record, "split", (double[]){0.6105, 0.3895}, 2);
    assert_close(eon_table_number(&record.head, 0, "p_min"), 0.3026, 1e-4);
    assert_close(eon_table_number(&record.trials, 0, "mufi"), 1805, 30);
    assert_close(eon_table_number(&record.trials, 1, "mufi"), 1054, 30);
}

static void trials_agree_with_the_theory_for_any_k(void **state) {
    fixture_write(*state, "spur.txt", "1 2 1\n2 3 1\n3 4 1\n4 1 1\n1 3 1\n4 5 1\n5 6 1\n");
    const eon_conflict_record record = analyse(*state, "spur.txt",
                                               "spectrum = shared\n[conflicts]\nk = 4\nrequests = "
                                               "300\ntrials = 60\nfirst_path_shares = 0.1, 0.7\n");
    const eon_table *trials = &record.trials;
    assert_int_equal(trials->row_count, 3);
    /* Of 30, all but those from 2 to 4, 5 or 6 and back have under four paths. */
    assert_int_equal(record.short_pairs, 24);
    for (int row = 0; row < 3; row++) {
        assert_close(eon_table_number(trials, row, "p_measured"),
                     eon_table_number(trials, row, "p_theory"),
                     2 * eon_table_number(trials, row, "p_measured_ci95"));
        assert_true(eon_table_number(trials, row, "lower_bound") <=
                    eon_table_number(trials, row, "mufi"));
        assert_true(eon_table_number(trials, row, "colouring_mufi") <=
                    eon_table_number(trials, row, "upper_bound"));
        assert_true(eon_table_number(trials, row, "clique") <=
                    eon_table_number(trials, row, "colours"));
    }
}

enum {
    K = 5,
    STEPS = 16,
};

static double least_on_grid(const double *theta) {
    double least = INFINITY;
    for (int code = 0; code < (STEPS + 1) * (STEPS + 1) * (STEPS + 1) * (STEPS + 1); code++) {
        double split[K] = {[K - 1] = 1};
        for (int i = 0, rest = code; i < K - 1; i++, rest /= STEPS + 1) {
            split[K - 1] -= split[i] = (double)(rest % (STEPS + 1)) / STEPS;
        }
        least =
            split[K - 1] >= 0 ? fmin(least, eon_intersecting_probability(theta, split, K)) : least;
    }
    return least;
}

static void the_best_split_is_a_global_minimum(void **state) {
    fixture *test = *state;
    for (int round = 0; round < 150; round++) {
        /* From far from convex to convex; and coarse, so that entries tie. */
        double theta[K * K];
        for (int i = 0; i < K; i++) {
            for (int j = 0; j <= i; j++) {
                theta[i * K + j] = theta[j * K + i] =
                    (fixture_random(test, 0, 6) + (i == j) * (round % 10)) / 16.0;
            }
        }
        const eon_split_optimum best = eon_find_best_split(theta, K, &test->arena);
        double sum = 0;
        for (int i = 0; i < K; i++) {
            assert_true(best.shares[i] >= 0);
            sum += best.shares[i];
        }
        assert_close(sum, 1, 1e-9);
        assert_close(best.probability, eon_intersecting_probability(theta, best.shares, K), 1e-12);
        assert_true(best.proved && best.probability <= least_on_grid(theta) + 1e-9);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(the_uniform_ring_has_the_papers_matrix),
        EON_TEST(the_ring_with_hubs_has_the_papers_matrix),
        EON_TEST(trials_agree_with_the_theory_for_any_k),
        EON_TEST(the_best_split_is_a_global_minimum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
