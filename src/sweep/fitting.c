#include "sweep/fitting.h"

#include "base/clock.h"

static eon_fingerprint fingerprint_of(const eon_point *point) {
    return eon_fit_fingerprint(&point->outline->description,
                               &point->outline->strategies[point->strategy].description);
}

static int strategy_of(const eon_point *point) {
    return point->outline->first_strategy + point->strategy;
}

static bool adopt(eon_fitting *self, const eon_fitted *fitted, eon_error *error) {
    eon_database_begin(self->database);
    eon_fits_add(self->database, fingerprint_of(self->point), self->point->key,
                 &self->scenario->network, fitted);
    return eon_database_check(self->database, error) &&
           (eon_adopt_fit(self->scenario, strategy_of(self->point), fitted) ||
            eon_out_of_memory(error));
}

static bool submit_round(eon_fitting *self, eon_error *error) {
    const int count = eon_fit_round_size(self->fit);
    for (int i = 0; i < count; i++) {
        eon_pooled_run *trial = eon_pooled_run_create();
        if (!trial) {
            return eon_out_of_memory(error);
        }
        trial->settings = eon_fit_trial(self->fit, i);
        trial->number = i;
        eon_pool_submit(self->pool, trial);
    }
    if (count > 0) {
        return true;
    }
    const bool adopted = adopt(self, eon_fit_result(self->fit), error);
    eon_fit_free(self->fit);
    self->fit = NULL;
    self->seconds += (double)(eon_clock_ns() - self->started_ns) * 1e-9;
    return adopted;
}

bool eon_fitting_begin(eon_fitting *self, const eon_point *point, const eon_scenario *scenario,
                       eon_error *error) {
    self->point = point;
    self->scenario = scenario;
    self->started_ns = eon_clock_ns();
    eon_arena arena = {0};
    eon_fitted stored;
    const bool is_stored =
        eon_fits_find(self->database, fingerprint_of(point), &scenario->network, &stored, &arena);
    self->fit = is_stored ? NULL : eon_fit_start(scenario, strategy_of(point), self->cpu);
    const bool begun = is_stored
                           ? adopt(self, &stored, error)
                           : (self->fit || eon_out_of_memory(error)) && submit_round(self, error);
    eon_arena_free(&arena);
    return begun;
}

bool eon_fitting_take(eon_fitting *self, eon_pooled_run *trial, eon_error *error) {
    const eon_scenario *own = trial->settings.scenario;
    bool going = trial->succeeded;
    self->requests += (double)(own->requests + own->warmup);
    if (!going) {
        *error = trial->error;
        eon_error_prefix(error, "fitting %s on %s", self->point->key.strategy,
                         self->point->key.scenario);
    } else if (eon_fit_record(self->fit, trial->number, &trial->result)) {
        going = submit_round(self, error);
    }
    eon_pooled_run_free(trial);
    return going;
}
