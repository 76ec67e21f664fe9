/* The upgrading of databases, with scripts of the test's own. */
#include "support/fixture.h"

#include "store/database.h"
#include "store/schema.h"

static eon_database *open_results(fixture *test) {
    return eon_database_open_to_write(eon_arena_print(&test->arena, "%s/results.db", test->folder),
                                      &test->error);
}

static void only_the_missing_steps_are_taken(void **state) {
    fixture *test = *state;
    const char *steps[] = {"CREATE TABLE added (n); INSERT INTO added VALUES (1)", NULL, NULL};
    eon_database *database = open_results(test);
    eon_sql_script(database, "PRAGMA user_version = 1");
    assert_true(eon_schema_upgrade(database, steps, &test->error));
    steps[1] = "UPDATE added SET n = n + 1";
    assert_true(eon_schema_upgrade(database, steps, &test->error));
    assert_true(eon_schema_upgrade(database, steps, &test->error));
    assert_int_equal(eon_sql_integer(database, "SELECT sum(n) FROM added", EON_NO_CELLS), 2);
    assert_int_equal(eon_sql_integer(database, "PRAGMA user_version", EON_NO_CELLS), 3);
    eon_database_close(database);
}

static void a_failed_step_undoes_those_before_it(void **state) {
    fixture *test = *state;
    eon_database *database = open_results(test);
    assert_false(eon_schema_upgrade(
        database, (const char *const[]){"", "DROP TABLE runs", "DROP TABLE nothing", NULL},
        &test->error));
    assert_contains(test->error.message, "cannot upgrade");
    eon_database_close(database);
    assert_non_null(database = open_results(test));
    eon_sql_integer(database, "SELECT count(*) FROM runs", EON_NO_CELLS);
    assert_true(eon_database_check(database, &test->error));
    eon_database_close(database);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(only_the_missing_steps_are_taken),
        EON_TEST(a_failed_step_undoes_those_before_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
