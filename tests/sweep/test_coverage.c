/* Over many seeds, 95% intervals must cover the truth about 95% of the time. Each bound lies about
 * three binomial deviations from the count expected. */
#include "report/tables/compare.h"
#include "store/summary.h"
#include "support/fixture.h"
#include "sweep/capacity.h"

static void report_failure(void *listener, const eon_error *error) {
    (void)listener;
    print_error("%s\n", error->message);
}

static eon_sweep_options options(void) {
    return (eon_sweep_options){
        .threads = 2, .cpu = eon_cpu_best(), .on_failed_run = report_failure};
}

static eon_database *open_for(fixture *test, const char *config, int seeds) {
    const char *text = eon_arena_print(
        &test->arena, "%s\n[output]\nlog_requests = none\n[sweep]\nrun.seed = 1:%d\n", config,
        seeds);
    fixture_write(test, "link.txt", "A B 1\n");
    assert_true(fixture_try_load(test, fixture_write(test, "study.ini", text), NULL));
    eon_database *database = eon_database_open_to_write(
        eon_arena_print(&test->arena, "%s/%d.db", test->folder, fixture_random(test, 0, 1000000)),
        &test->error);
    assert_non_null(database);
    return database;
}

static eon_database *sweep(fixture *test, const char *config, int seeds) {
    eon_database *database = open_for(test, config, seeds);
    const eon_sweep_options how = options();
    eon_agenda agenda;
    eon_sweep_outcome outcome;
    assert_true(eon_agenda_draw_up(&agenda, &test->study, EON_WHOLE_STUDY, database, &test->arena,
                                   &test->error));
    assert_true(eon_sweep_run(&agenda, database, &how, &outcome, &test->error));
    return database;
}

#define ONE_LINK                                                                                   \
    "[network]\ntopology = link.txt\nslots = 5\nspectrum = shared\n[traffic]\nloads = 3\n"         \
    "[rate.10]\nwidth_ghz = 12.5\n[strategy.s]\nrouting = ksp\n[run]\n"

static const double ERLANG_B = 2.025 / 18.4; /* 3^5 / 5! over the sum of 3^n / n! */

/* The sanitizers see the same code in a tenth of the studies, whose count then proves little. */
#ifdef __SANITIZE_ADDRESS__
#define assert_count(count, least, most) assert_in_range(count, (least) / 20, (most) / 5)
#define STUDIES(count) ((count) / 10)
#else
#define assert_count(count, least, most) assert_in_range(count, least, most)
#define STUDIES(count) (count)
#endif

enum {
    SEEDS = STUDIES(600)
};

static int count_covering(fixture *test, const char *config, const char *stopped_by) {
    eon_database *database = sweep(test, config, SEEDS);
    const eon_table summary = eon_summary_all(database, &test->arena);
    eon_database_close(database);
    int covering = 0;
    assert_int_equal(summary.row_count, SEEDS);
    for (int row = 0; row < summary.row_count; row++) {
        assert_string_equal(eon_table_text(&summary, row, "stopped_by"), stopped_by);
        covering += fabs(eon_table_number(&summary, row, "bbp") - ERLANG_B) <=
                    eon_table_number(&summary, row, "bbp_ci95");
    }
    print_message("# %d of %d intervals cover\n", covering, SEEDS);
    return covering;
}

static void intervals_cover_erlang_b(void **state) {
    assert_count(count_covering(*state, ONE_LINK "requests = 1000\nreplications = 5", ""), 554,
                 586);
}

/* At 10%, about half the points stop at once, which is when stopping distorts most. */
static void intervals_cover_erlang_b_when_precision_stops_them(void **state) {
    assert_count(count_covering(*state, ONE_LINK "requests = 1000\nprecision = 10%", "precision"),
                 548, 586);
    assert_count(count_covering(*state, ONE_LINK "requests = 1000\nprecision = 5%", "precision"),
                 552, 586);
}

/* On this ring, cost = km takes the diagonals by way of link 1-2. That makes cost = mir take them
 * by way of link 3-4: the same strategy turned half a circle, which decides differently. */
static void equivalent_strategies_differ_one_time_in_twenty(void **state) {
    fixture *test = *state;
    eon_database *database =
        sweep(test,
              "[network]\ntopology = ring-4\nslots = 6\nspectrum = shared\n"
              "[traffic]\nloads = 12\n[rate.10]\nwidth_ghz = 12.5\n"
              "[strategy.s]\nrouting = sfps\ncost = km, mir\nk = 1\n[run]\nrequests = 600",
              SEEDS);
    const eon_table summary = eon_summary_all(database, &test->arena);
    const eon_table comparison =
        eon_compare(database, &summary, NULL, eon_metric_named("bbp"), &test->arena);
    eon_database_close(database);
    int significant = 0;
    assert_int_equal(comparison.row_count, SEEDS);
    for (int row = 0; row < comparison.row_count; row++) {
        significant += eon_table_number(&comparison, row, "significant") != 0;
    }
    print_message("# %d of %d comparisons find a difference\n", significant, SEEDS);
    assert_count(significant, 14, 46);
}

static void capacity_intervals_cover_the_load_of_erlang_b(void **state) {
    enum {
        SEARCHES = STUDIES(300)
    };
    fixture *test = *state;
    const double load = 1.5;
    const double blocking = 0.06328125 / 4.46171875; /* as above, for that load */
    eon_database *database = open_for(test, ONE_LINK "requests = 6000", SEARCHES);
    const eon_sweep_options how = options();
    eon_capacities found;
    assert_true(eon_capacity_find(&test->study, blocking, database, &how, &found, &test->arena,
                                  &test->error));
    eon_database_close(database);
    int covering = 0;
    for (int i = 0; i < found.count; i++) {
        assert_close(found.capacities[i].point.load, load, 0.1 * load);
        covering += fabs(found.capacities[i].point.load - load) <= found.capacities[i].load_ci95;
    }
    print_message("# %d of %d intervals cover\n", covering, SEARCHES);
    assert_count(covering, 273, 296);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(intervals_cover_erlang_b),
        EON_TEST(intervals_cover_erlang_b_when_precision_stops_them),
        EON_TEST(equivalent_strategies_differ_one_time_in_twenty),
        EON_TEST(capacity_intervals_cover_the_load_of_erlang_b),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
