/* How little any strategy could block: two proved bounds, and the two estimates that the literature
 * uses in their place. docs/bounds.md has each argument. */
#pragma once

#include "bounds/problem.h"

typedef enum {
    EON_BOUND_SNAPSHOT,
    EON_BOUND_ERLANG,
    EON_BOUND_CUT_SET,
    EON_BOUND_REPACK,
    EON_BOUND_METHODS,
} eon_bound_method;

/* It ends with NULL. */
extern const char *const eon_bound_method_names[];

/* Why the method does not apply to the problem; or NULL. */
const char *eon_method_obstacle(const eon_bound_problem *problem, eon_bound_method method);

/* After an interruption it fails. */
bool eon_find_bound(eon_bound_problem *problem, eon_bound_method method, double load,
                    eon_bound *bound, eon_error *error);

/* The load at which a bound meets a target. */
typedef struct {
    double load; /* NaN if none was found */
    double ci95;
    bool is_proved;
    const char *obstacle; /* why not */
} eon_bound_load;

/* Gives the bound at a load, perhaps from a store. */
typedef bool eon_bound_source(void *subject, double load, eon_bound *bound, eon_error *error);

/* It starts from `guess`. */
bool eon_find_bound_load(eon_bound_source *source, void *subject, eon_worth worth, double target,
                         double guess, eon_bound_load *found, eon_error *error);
