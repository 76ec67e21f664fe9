/* Gets a strategy its fit before its first run: from the database, or by trials on the sweep's own
 * workers. One fit is made at a time, and no run is submitted meanwhile. */
#pragma once

#include "store/fits.h"
#include "sweep/point.h"
#include "sweep/pool.h"

typedef struct {
    eon_database *database;
    eon_pool *pool;
    eon_cpu cpu;

    eon_fit *fit; /* under way, or NULL */
    const eon_point *point;
    const eon_scenario *scenario;
    int64_t started_ns;

    /* What fits have taken, the one under way aside. */
    double requests;
    double seconds;
} eon_fitting;

/* For a point whose strategy lacks a fit. Afterwards it has one, or `fit` is under way; the
 * scenario must then last. */
bool eon_fitting_begin(eon_fitting *self, const eon_point *point, const eon_scenario *scenario,
                       eon_error *error);

/* A trial has no owner. */
static inline bool eon_is_trial(const eon_pooled_run *pooled) {
    return !pooled->owner;
}

/* Takes and frees a trial that has ended. After the last, the fit is in the open transaction. */
bool eon_fitting_take(eon_fitting *self, eon_pooled_run *trial, eon_error *error);
