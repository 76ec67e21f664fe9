/* Every move and decision of runs that defragment, on random networks. */
#include "support/twin.h"

static void check_many(fixture *test, const char *way, int fewest_moves) {
    twin_counts seen = {0};
    for (int number = 0; number < 48; number++) {
        twin_check_study(test,
                         (twin_request){"none", way, .restores = number % 8 == 3,
                                        .has_failures = number % 4 == 3,
                                        .in_layers = number % 3 == 2,
                                        .slots = number % 12 == 9 ? 100 + number : 14 + number},
                         &seen);
    }
    assert_true(seen.moves > fewest_moves);
}

static void push_pull_takes_the_lowest_gap_and_keeps_the_order_on_each_fibre(void **state) {
    check_many(*state, "push-pull", 1000);
}

static void hop_takes_the_start_with_the_fewest_in_the_way(void **state) {
    check_many(*state, "hop", 300);
}

static void compaction_moves_each_as_low_as_it_can(void **state) {
    check_many(*state, "compact", 1000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(push_pull_takes_the_lowest_gap_and_keeps_the_order_on_each_fibre),
        EON_TEST(hop_takes_the_start_with_the_fewest_in_the_way),
        EON_TEST(compaction_moves_each_as_low_as_it_can),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
