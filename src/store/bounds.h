/* The rows of `eonsim bounds`. */
#pragma once

#include "bounds/bounds.h"
#include "store/sql.h"

typedef struct {
    const char *scenario;
    double load;
    eon_bound_method method;
    const char *strategy;    /* that repacks; otherwise NULL */
    const char *fingerprint; /* likewise */
} eon_bound_key;

bool eon_bounds_find(eon_database *database, eon_bound_key key, eon_bound *bound);

/* Into the open transaction. It takes the place of one by another strategy. */
void eon_bounds_add(eon_database *database, eon_bound_key key, const eon_bound *bound);

/* Ready for eon_bounds_list. */
eon_table eon_bounds_table(eon_arena *arena);
void eon_bounds_list(eon_table *table, eon_bound_key key, const eon_bound *bound);

/* Such a table, by load, of one scenario or, if that is NULL, of all. */
eon_table eon_results_bounds(eon_database *database, const char *scenario, eon_arena *arena);
