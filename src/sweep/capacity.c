#include "sweep/capacity.h"

#include "base/statistics.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    FEWEST_REPLICATIONS = 5,
    FEWEST_BLOCKED = 400, /* expected at the target, over a load's replications */
    FITTED_LOADS = 5,
    MOST_FITS = 3,
};

static const double LIGHTEST_LOAD = 1e-5;
static const double HEAVIEST_LOAD = 1e8;
static const double FITTED_LOGITS = 0.5; /* to each side of the target */

typedef struct {
    double load;  /* 0 until there is one */
    double logit; /* of its BBP, less the target's */
} probe;

typedef struct {
    eon_outline outline; /* with one strategy, and the loads to run next */
    eon_capacity *answer;
    double target_logit;
    double loads[FITTED_LOADS];
    probe below;
    probe above;
    double slope; /* of the logit against the logarithm of load; 0 until known */
    double centre;
    double span; /* of the logarithms of the fitted loads, to each side */
    int fits;
} search;

static double logit(double probability) {
    return log(probability / (1 - probability));
}

static double replications_for(const eon_outline *outline, double target_bbp) {
    const double seen = fmin(target_bbp, 1 - target_bbp) * (double)outline->requests;
    return fmax(EON_MAX(outline->replications.least, FEWEST_REPLICATIONS),
                ceil(FEWEST_BLOCKED / seen));
}

bool eon_capacity_check(const eon_study *study, double target_bbp, eon_error *error) {
    const eon_origin origin = {study->provenance.config_path, 0};
    for (int i = 0; i < study->outline_count; i++) {
        const eon_outline *outline = &study->outlines[i];
        const eon_replications *plan = &outline->replications;
        const double needed = replications_for(outline, target_bbp);
        if (outline->holding.kind == EON_HOLDING_INFINITE) {
            return eon_reject(error, origin,
                              "with infinite holding, blocking does not depend on the load; use "
                              "exponential holding");
        }
        if (outline->has_trace) {
            return eon_reject(error, origin,
                              "a trace has one load; remove it, to search with generated traffic");
        }
        if (needed > EON_MAX(EON_MAX(plan->most, plan->least), FEWEST_REPLICATIONS)) {
            return eon_reject(
                error, origin,
                "the runs are too short to see a BBP of %g; raise run.requests to %.0g", target_bbp,
                2 * needed * (double)outline->requests / 10);
        }
    }
    return true;
}

/* To six digits, so that the stored loads read well and do not depend on the last bit of exp. */
static double tidy(double load) {
    char text[32];
    snprintf(text, sizeof text, "%.6g", load);
    return strtod(text, NULL);
}

static void probe_next(search *self, double load) {
    self->loads[0] = tidy(load);
    self->outline.load_count = 1;
}

static void fit_next(search *self, double centre) {
    self->centre = centre;
    self->fits++;
    self->outline.load_count = FITTED_LOADS;
    for (int i = 0; i < FITTED_LOADS; i++) {
        self->loads[i] = tidy(centre * exp(self->span * (i - 2) / 2));
    }
}

static void give_up(search *self, const char *obstacle) {
    self->answer->obstacle = obstacle;
    self->outline.load_count = 0;
}

/* The logit of a point's mean BBP, less the target's, leaving out one replication unless -1. */
static double logit_of(const search *self, const eon_table *runs, int left_out) {
    eon_sample sample = {0};
    for (int row = 0; row < self->answer->replications; row++) {
        if (row != left_out) {
            eon_sample_add(&sample, eon_table_number(runs, row, "bbp"));
        }
    }
    return logit(sample.mean) - self->target_logit;
}

static void narrow(search *self, probe latest) {
    *(latest.logit < 0 ? &self->below : &self->above) = latest;
    if (self->above.load == 0 && 2 * latest.load > HEAVIEST_LOAD) {
        give_up(self, "it blocks less than the target at every load");
    } else if (self->below.load == 0 && latest.load < LIGHTEST_LOAD) {
        give_up(self, "it blocks more than the target even on an empty network");
    } else if (self->above.load == 0 || self->below.load == 0) {
        probe_next(self, latest.load * (latest.logit < 0 ? 2 : 0.25));
    } else {
        const double rise = self->above.logit - self->below.logit;
        const double run = log(self->above.load / self->below.load);
        /* The last rise that stands clear of the noise gives the slope. */
        if (isfinite(rise) && (self->slope == 0 || rise > FITTED_LOGITS)) {
            self->slope = rise / run;
        }
        if ((rise > 2 * FITTED_LOGITS || run > 0.4) && run > 1e-3) {
            probe_next(self, self->below.load * exp(run / 2));
        } else {
            self->span = fmax(fmin(FITTED_LOGITS / self->slope, 0.25), 1e-3);
            const double share = isfinite(rise) ? -self->below.logit / rise : 0.5;
            fit_next(self, self->below.load * exp(run * share));
        }
    }
}

/* Where the least-squares parabola through the five loads rises through 0, in spans from the
 * centre. NaN if it does not. */
static double crossing(const search *self, const eon_table runs[FITTED_LOADS], int left_out) {
    double y[FITTED_LOADS];
    for (int i = 0; i < FITTED_LOADS; i++) {
        y[i] = logit_of(self, &runs[i], left_out);
    }
    const double a = (2 * (y[0] + y[4]) - (y[1] + y[3]) - 2 * y[2]) * 2 / 7;
    const double b = (2 * (y[4] - y[0]) + (y[3] - y[1])) / 5;
    const double c = (y[0] + y[1] + y[2] + y[3] + y[4]) / 5 - a / 2;
    return b > 0 ? -2 * c / (b + sqrt(b * b - 4 * a * c)) : NAN;
}

static void conclude(search *self, const eon_table runs[FITTED_LOADS]) {
    const int count = self->answer->replications;
    const double place = crossing(self, runs, -1);
    eon_sample jackknife = {0};
    for (int left_out = 0; left_out < count; left_out++) {
        eon_sample_add(&jackknife, self->centre * exp(self->span * crossing(self, runs, left_out)));
    }
    if (fabs(place) <= 1 && isfinite(jackknife.mean)) {
        self->answer->point.load = self->centre * exp(self->span * place);
        self->answer->load_ci95 = (count - 1) * eon_sample_ci95(&jackknife);
        self->outline.load_count = 0;
    } else if (self->fits < MOST_FITS) {
        const double step = isfinite(place) ? fmax(fmin(place, 2), -2) : 0;
        self->span *= 1.5;
        fit_next(self, self->centre * exp(self->span / 1.5 * step));
    } else {
        give_up(self, "blocking near the target is too noisy or too flat; raise run.requests");
    }
}

/* Takes the results of the loads just run, and chooses the next. */
static void step(search *self, const eon_point *points, eon_database *database, eon_arena *arena) {
    eon_table runs[FITTED_LOADS] = {{0}};
    self->answer->point.scenario = points->key.scenario;
    self->answer->point.strategy = points->key.strategy;
    for (int i = 0; i < self->outline.load_count; i++) {
        runs[i] = eon_runs_stored(database, points[i].key, arena);
        if (eon_table_number(&runs[i], self->answer->replications - 1, "replication") !=
            self->answer->replications) {
            give_up(self, "some of its runs failed");
            return;
        }
    }
    if (self->fits > 0) {
        conclude(self, runs);
    } else {
        narrow(self, (probe){self->loads[0], logit_of(self, runs, -1)});
    }
}

static void start_search(search *self, const eon_outline *outline, int strategy, double target_bbp,
                         eon_capacity *answer) {
    *answer = (eon_capacity){.point = {.load = NAN},
                             .load_ci95 = NAN,
                             .replications = (int)replications_for(outline, target_bbp)};
    *self = (search){.outline = *outline, .answer = answer, .target_logit = logit(target_bbp)};
    self->outline.strategies += strategy;
    self->outline.strategy_count = 1;
    self->outline.first_strategy = strategy;
    self->outline.replications = (eon_replications){.least = answer->replications};
    self->outline.log_requests = 0;
    self->outline.loads = self->loads;
    probe_next(self, outline->loads[outline->load_count / 2]);
}

/* Runs what every unfinished search wants next. `round` has room for them all, and ends with no
 * outlines once there are none. */
static bool run_round(search *searches, eon_study *round, eon_database *database,
                      const eon_sweep_options *options, eon_capacities *found, eon_arena *arena,
                      eon_error *error) {
    round->outline_count = 0;
    for (int i = 0; i < found->count; i++) {
        if (searches[i].outline.load_count > 0) {
            round->outlines[round->outline_count++] = searches[i].outline;
        }
    }
    eon_agenda agenda;
    eon_sweep_outcome outcome = {0};
    if (!eon_agenda_draw_up(&agenda, round, EON_WHOLE_STUDY, database, arena, error) ||
        !eon_sweep_run(&agenda, database, options, &outcome, error)) {
        return false;
    }
    found->signal = outcome.signal;
    const eon_point *points = agenda.points;
    for (int i = 0; found->signal == 0 && i < found->count; i++) {
        const int point_count = searches[i].outline.load_count;
        if (point_count > 0) {
            step(&searches[i], points, database, arena);
            points += point_count;
        }
    }
    return eon_database_check(database, error);
}

bool eon_capacity_find(const eon_study *study, double target_bbp, eon_database *database,
                       const eon_sweep_options *options, eon_capacities *found, eon_arena *arena,
                       eon_error *error) {
    int count = 0;
    for (int i = 0; i < study->outline_count; i++) {
        count += study->outlines[i].strategy_count;
    }
    *found = (eon_capacities){.capacities = EON_NEW(arena, eon_capacity, count)};
    search *searches = EON_NEW(arena, search, count);
    eon_study round = *study;
    round.outlines = EON_NEW(arena, eon_outline, count);
    if (arena->failed) {
        return eon_out_of_memory(error);
    }
    for (int i = 0; i < study->outline_count; i++) {
        for (int j = 0; j < study->outlines[i].strategy_count; j++, found->count++) {
            start_search(&searches[found->count], &study->outlines[i], j, target_bbp,
                         &found->capacities[found->count]);
        }
    }
    while (round.outline_count > 0 && found->signal == 0) {
        if (!run_round(searches, &round, database, options, found, arena, error)) {
            return false;
        }
    }
    found->count = found->signal == 0 ? count : 0;
    eon_database_begin(database);
    for (const eon_capacity *at = found->capacities; at < found->capacities + found->count; at++) {
        eon_runs_add_capacity(database, at->point, target_bbp, at->load_ci95, at->replications);
    }
    eon_database_commit(database);
    return eon_database_check(database, error);
}
