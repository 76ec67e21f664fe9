/* What the unit tests share: cmocka, studies written inline, and runs with their logs in memory.
 * Everything lives in one arena, which the teardown of EON_TEST frees. */
#pragma once

#include "sim/run.h"
#include "sim/study.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

typedef struct {
    eon_arena arena;
    const char *folder; /* temporary */
    uint64_t random;
    eon_buffer warnings;
    eon_error error;
    eon_study study;
    eon_experiment *experiment; /* its first, if that is open */
} fixture;

int fixture_set_up(void **state);
int fixture_tear_down(void **state);

#define EON_TEST(test) cmocka_unit_test_setup_teardown(test, fixture_set_up, fixture_tear_down)

#define assert_close(actual, expected, tolerance)                                                  \
    fixture_assert_close(actual, expected, tolerance, __FILE__, __LINE__)
void fixture_assert_close(double actual, double expected, double tolerance, const char *file,
                          int line);

#define assert_contains(text, part) fixture_assert_contains(text, part, __FILE__, __LINE__)
void fixture_assert_contains(const char *text, const char *part, const char *file, int line);

/* Uniform from `least` to `most`, from a generator apart from the product's. */
int fixture_random(fixture *self, int least, int most);

/* Writes a file in the folder, and returns its path. */
const char *fixture_write(fixture *self, const char *name, const char *text);

/* Loads a config as the fixture's study. The overrides end with NULL, and may be NULL. */
bool fixture_try_load(fixture *self, const char *path, const char *const *overrides);

/* The same for a config that must be valid. Returns its first experiment, ready to run. */
eon_experiment *fixture_load_file(fixture *self, const char *path, const char *const *overrides);
eon_experiment *fixture_load(fixture *self, const char *text);

typedef struct {
    eon_result result;
    eon_log_entry *log;
    size_t count, capacity;
    eon_arena *arena;
} recorded_run;

/* The first replication at the first load, logged as the config says, on the best processor. */
eon_run_settings fixture_settings(const eon_experiment *experiment, int strategy);

/* An eon_log's `record`, with a recorded_run as its listener. */
bool fixture_record(void *listener, const eon_log_entry *entry, eon_error *error);

/* Runs in steps of that many requests. */
recorded_run fixture_run_in_steps(fixture *self, eon_run_settings settings, int64_t step);
recorded_run fixture_run(fixture *self, eon_run_settings settings);

double fixture_metric(eon_result result, const char *name);

/* Bit for bit, but for the timings. */
void fixture_assert_same_metrics(const eon_result *a, const eon_result *b);

void fixture_assert_same_requests(const recorded_run *a, const recorded_run *b);
void fixture_assert_same_decisions(const recorded_run *a, const recorded_run *b);
