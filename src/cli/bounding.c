#include "cli/bounding.h"

#include "base/words.h"
#include "cli/activity.h"
#include "store/catalogue.h"
#include "store/fits.h"

#include <string.h>

static int find_repacker(const eon_outline *outline, const char *name) {
    for (int i = 0; i < outline->strategy_count; i++) {
        if (!name || strcmp(outline->strategies[i].description.name, name) == 0) {
            return i;
        }
    }
    return -1;
}

static const char *obstacle_of(const eon_outline *outline, eon_arena *arena) {
    for (size_t i = 0; i < outline->description.count; i++) {
        const char *key = outline->description.settings[i].key;
        if (strncmp(key, "failures.", strlen("failures.")) == 0) {
            return "bounds are for links that never fail; remove [failures]";
        }
        if (strcmp(key, "profile_contents") == 0) {
            return "bounds are for a steady load; remove the profile";
        }
    }
    return outline->has_trace ? "bounds are for Poisson traffic; give loads in place of the trace"
           : outline->holding.kind == EON_HOLDING_INFINITE
               ? "bounds are for connections that depart; use another holding"
           : outline->nodes > EON_MAX_BOUND_NODES
               ? eon_arena_print(arena,
                                 "bounds are for networks of up to %d nodes; use a smaller one",
                                 EON_MAX_BOUND_NODES)
               : NULL;
}

bool eon_bounding_check(const eon_study *study, const char *repacker, eon_arena *arena,
                        eon_error *error) {
    const eon_origin origin = {study->provenance.config_path, 0};
    for (const eon_outline *outline = study->outlines;
         outline < study->outlines + study->outline_count; outline++) {
        const char *obstacle = obstacle_of(outline, arena);
        if (obstacle) {
            return eon_reject(error, origin, "%s", obstacle);
        }
        const char **names = EON_NEW(arena, const char *, outline->strategy_count + 1);
        for (int i = 0; names && i < outline->strategy_count; i++) {
            names[i] = outline->strategies[i].description.name;
        }
        if (find_repacker(outline, repacker) < 0) {
            return eon_reject(error, origin, "there is no strategy '%.200s'; %s", repacker,
                              names ? eon_suggest(repacker, names, arena) : "");
        }
    }
    return true;
}

/* So that repacking by `learned` need not fit it again. */
static bool adopt_stored_fit(eon_bounding *self) {
    const eon_scenario *scenario = &self->experiment->scenario;
    const int strategy = self->problem.strategy;
    const eon_fingerprint fingerprint = eon_fit_fingerprint(
        &self->outline->description, &self->outline->strategies[strategy].description);
    eon_fitted stored;
    return !eon_lacks_fit(scenario, strategy) ||
           !eon_fits_find(self->database, fingerprint, &scenario->network, &stored,
                          &self->scratch) ||
           eon_adopt_fit(scenario, strategy, &stored);
}

bool eon_bounding_open(eon_bounding *self, const eon_outline *outline, eon_error *error) {
    const eon_study *study = &self->job->study;
    self->outline = outline;
    self->experiment = eon_study_open(study, outline->combination, error);
    if (!self->experiment) {
        return false;
    }
    self->problem = (eon_bound_problem){
        &self->experiment->scenario, .strategy = EON_MAX(find_repacker(outline, self->repacker), 0),
        .cpu = self->job->options.cpu, .deadline = {INT64_MAX, self->interruption},
        .arena = &self->scratch};
    if (!eon_bound_problem_prepare(&self->problem, error)) {
        return false;
    }
    eon_database_begin(self->database);
    eon_catalogue_add_study(self->database, &study->provenance);
    self->scenario =
        eon_catalogue_find_scenario(self->database, &outline->description, self->arena);
    if (!self->scenario) {
        self->scenario = eon_catalogue_add_scenario(self->database, outline, self->arena);
    }
    eon_database_commit(self->database);
    return eon_database_check(self->database, error) &&
           (adopt_stored_fit(self) || eon_out_of_memory(error));
}

void eon_bounding_close(eon_bounding *self) {
    eon_activity_pause();
    eon_study_close(self->experiment);
    eon_arena_free(&self->scratch);
    self->experiment = NULL;
}

eon_bound_key eon_bounding_key(const eon_bounding *self, eon_bound_method method, double load) {
    const eon_description *strategy =
        &self->outline->strategies[self->problem.strategy].description;
    const bool repacks = method == EON_BOUND_REPACK;
    return (eon_bound_key){self->scenario, load, method, repacks ? strategy->name : NULL,
                           repacks ? strategy->fingerprint.hex : NULL};
}

bool eon_bounding_get(eon_bounding *self, eon_bound_method method, double load, eon_bound *bound,
                      eon_error *error) {
    const eon_bound_key key = eon_bounding_key(self, method, load);
    if (eon_bounds_find(self->database, key, bound)) {
        return true;
    }
    eon_activity_begin(self->scenario);
    eon_activity_show("%s at %g Erlang", eon_bound_method_names[method], load);
    if (!eon_find_bound(&self->problem, method, load, bound, error)) {
        return false;
    }
    eon_database_begin(self->database);
    eon_bounds_add(self->database, key, bound);
    eon_database_commit(self->database);
    return eon_database_check(self->database, error);
}

eon_table eon_bound_loads_table(eon_arena *arena) {
    static const char *const COLUMNS[] = {"scenario", "method", "load",     "load_ci95", "metric",
                                          "target",   "proved", "strategy", "obstacle",  NULL};
    return eon_table_create(COLUMNS, arena);
}

typedef struct {
    eon_bounding *bounding;
    eon_bound_method method;
} source;

static bool get(void *subject, double load, eon_bound *bound, eon_error *error) {
    const source *self = subject;
    return eon_bounding_get(self->bounding, self->method, load, bound, error);
}

bool eon_bounding_find_load(eon_bounding *self, eon_bound_method method, eon_worth worth,
                            double target, eon_table *loads, eon_error *error) {
    const double guess = self->outline->loads[self->outline->load_count - 1];
    eon_bound_load found;
    if (!eon_find_bound_load(get, &(source){self, method}, worth, target, guess, &found, error)) {
        return false;
    }
    eon_table_add(loads, EON_CELLS(eon_string(self->scenario),
                                   eon_string(eon_bound_method_names[method]), eon_real(found.load),
                                   eon_real(found.ci95), eon_string(eon_worth_metrics[worth]),
                                   eon_real(target), eon_boolean(found.is_proved),
                                   eon_string(eon_bounding_key(self, method, 0).strategy),
                                   eon_string(found.obstacle)));
    return true;
}
