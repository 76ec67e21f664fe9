/* What `bounds` and `capacity` share: a scenario's bounds, from the database or else found, with a
 * line of progress, and stored. */
#pragma once

#include "cli/common.h"
#include "store/bounds.h"

typedef struct {
    const eon_study_job *job;
    eon_database *database;
    const volatile sig_atomic_t *interruption;
    const char *repacker; /* a strategy's name; for NULL or one that it lacks, a scenario's first */
    eon_arena *arena;     /* for names */

    /* Of the scenario that is open. */
    const eon_outline *outline;
    eon_experiment *experiment;
    eon_arena scratch;
    eon_bound_problem problem;
    const char *scenario;
} eon_bounding;

/* Rejects a study to which bounds do not apply, or which lacks the repacker. It writes nothing. */
bool eon_bounding_check(const eon_study *study, const char *repacker, eon_arena *arena,
                        eon_error *error);

/* Close it afterwards, even on failure. */
bool eon_bounding_open(eon_bounding *self, const eon_outline *outline, eon_error *error);
void eon_bounding_close(eon_bounding *self);

eon_bound_key eon_bounding_key(const eon_bounding *self, eon_bound_method method, double load);

bool eon_bounding_get(eon_bounding *self, eon_bound_method method, double load, eon_bound *bound,
                      eon_error *error);

/* The second adds to such a table the load at which that method meets a target, for the open
 * scenario. */
eon_table eon_bound_loads_table(eon_arena *arena);
bool eon_bounding_find_load(eon_bounding *self, eon_bound_method method, eon_worth worth,
                            double target, eon_table *loads, eon_error *error);
