#include "report/tables/overall_ranking.h"

#include <string.h>

/* A clear difference is this many half-widths of its interval. */
static const double CLEAR = 2;

/* A strategy in a case. */
typedef struct {
    double blocked;
    int count;
    double *values; /* by replication, from 0; NaN for one that it lacks */
} entrant;

typedef struct {
    const eon_metric *metric;
    int strategy_count, case_count;
    entrant *entrants; /* [case][strategy] */
    int replications;  /* the highest of any */
    double *residuals; /* by replication, for one match */
} tournament;

static entrant enter(eon_database *database, const eon_table *rows, int row,
                     const eon_metric *metric, eon_arena *arena) {
    eon_arena scratch = {0};
    const eon_table runs = eon_runs_of(database, eon_point_of_row(rows, row), &scratch);
    const int count = (int)fmax(eon_table_number(&runs, runs.row_count - 1, "replication"), 0);
    entrant own = {eon_table_number(rows, row, "blocked"), 0, EON_NEW(arena, double, count)};
    for (int run = 0; own.values && own.count < count; own.count++) {
        own.values[own.count] = eon_table_number(&runs, run, "replication") == own.count + 1
                                    ? eon_table_number(&runs, run++, metric->name)
                                    : NAN;
    }
    eon_arena_free(&scratch);
    return own;
}

/* Returns how many cases lack a strategy. */
static int enter_cases(tournament *self, eon_database *database, const eon_table *summary,
                       const eon_table *strategies, eon_arena *arena) {
    int incomplete = 0;
    for (int first = 0; first < summary->row_count;) {
        const eon_table rows = eon_case_at(summary, first);
        entrant *entrants = self->entrants + (ptrdiff_t)self->case_count * self->strategy_count;
        bool is_whole = true;
        for (int i = 0; is_whole && i < self->strategy_count; i++) {
            const int row =
                eon_table_find(&rows, "strategy", eon_table_text(strategies, i, "strategy"));
            if ((is_whole = row >= 0)) {
                entrants[i] = enter(database, &rows, row, self->metric, arena);
                self->replications = EON_MAX(self->replications, entrants[i].count);
            }
        }
        self->case_count += is_whole;
        incomplete += !is_whole;
        first += rows.row_count;
    }
    return incomplete;
}

/* The differences in the replications that both have, positive where `own` is better. Unless
 * `larger` is 0, they are then to be divided by it. */
static eon_sample pair_up(const entrant *own, const entrant *rival, double sign, double *larger) {
    eon_sample differences = {0};
    double sums[2] = {0, 0};
    for (int i = 0; i < EON_MIN(own->count, rival->count); i++) {
        if (!isnan(rival->values[i] - own->values[i])) {
            eon_sample_add(&differences, sign * (rival->values[i] - own->values[i]));
            sums[0] += own->values[i];
            sums[1] += rival->values[i];
        }
    }
    *larger = fmax(sums[0], sums[1]) / (double)EON_MAX(differences.count, 1);
    return differences;
}

static void count_case(eon_match *match, const eon_sample *differences) {
    const bool is_significant = eon_is_significant(differences);
    const bool is_clear =
        is_significant && fabs(differences->mean) > CLEAR * eon_sample_ci95(differences);
    match->cases++;
    match->lost += is_significant && differences->mean < 0;
    match->clearly_won += is_clear && differences->mean > 0;
    match->clearly_lost += is_clear && differences->mean < 0;
}

/* Cases share the random numbers of a replication, so the variance of their sum is that of each
 * replication's residuals, added up over the cases. If all have the same replications, this is
 * Student's test on each one's sum. Otherwise the degrees of freedom are the harmonic mean of the
 * cases', weighted by their variances, which is no more than Satterthwaite's. */
static eon_match play(const tournament *self, int one, int other) {
    const double sign = eon_sign_of(self->metric);
    eon_match match = {0};
    double weights = 0;
    double over_freedom = 0;
    memset(self->residuals, 0, (size_t)self->replications * sizeof *self->residuals);
    for (int place = 0; place < self->case_count; place++) {
        const entrant *own = &self->entrants[place * self->strategy_count + one];
        const entrant *rival = &self->entrants[place * self->strategy_count + other];
        double larger = 0;
        const eon_sample differences = pair_up(own, rival, sign, &larger);
        const double pairs = (double)differences.count;
        if (pairs < 2) {
            match.unpaired++;
        } else if (larger == 0 || (self->metric->is_blocking &&
                                   fmax(own->blocked, rival->blocked) < EON_FEW_BLOCKED)) {
            match.quiet++;
        } else {
            const double scale = 1 / (larger * sqrt(pairs * (pairs - 1)));
            for (int i = 0; i < EON_MIN(own->count, rival->count); i++) {
                const double difference = sign * (rival->values[i] - own->values[i]);
                self->residuals[i] +=
                    isnan(difference) ? 0 : scale * (difference - differences.mean);
            }
            const double weight = fmax(scale * scale * differences.squares, 1e-30);
            weights += weight;
            over_freedom += weight / (pairs - 1);
            match.gain += differences.mean / larger;
            count_case(&match, &differences);
        }
    }
    if (match.cases > 0) {
        const double count = 1 + floor(weights / over_freedom + 1e-6);
        eon_sample pooled = {(int64_t)count, match.gain, 0};
        for (int i = 0; i < self->replications; i++) {
            pooled.squares += count * (count - 1) * self->residuals[i] * self->residuals[i];
        }
        match.is_significant = eon_is_significant(&pooled);
        match.gain /= match.cases;
    }
    return match;
}

eon_overall_ranking eon_rank_overall(eon_database *database, const eon_table *summary,
                                     const eon_metric *metric, eon_arena *arena) {
    eon_overall_ranking ranking = {.leaders = eon_table_create(summary->columns, arena),
                                   .second = -1};
    for (int first = 0; first < summary->row_count;) {
        const eon_table rows = eon_case_at(summary, first);
        ranking.strategies =
            rows.row_count > ranking.strategies.row_count ? rows : ranking.strategies;
        first += rows.row_count;
    }
    const int count = ranking.strategies.row_count;
    tournament self = {metric, count,
                       .entrants = EON_NEW(arena, entrant, summary->row_count + count)};
    if (!self.entrants) {
        return ranking;
    }
    ranking.incomplete = enter_cases(&self, database, summary, &ranking.strategies, arena);
    self.residuals = EON_NEW(arena, double, self.replications + 1);
    ranking.matches = EON_NEW(arena, eon_match, count);
    if (arena->failed) {
        return ranking;
    }
    /* One that is ahead of all others comes out of this. If none is, some rival stays a leader. */
    for (int i = 1; i < count; i++) {
        ranking.best = play(&self, ranking.best, i).gain < 0 ? i : ranking.best;
    }
    for (int i = 0; i < count; i++) {
        const eon_match match = ranking.matches[i] = play(&self, ranking.best, i);
        if (match.gain <= 0 || !match.is_significant) {
            eon_table_add(&ranking.leaders, eon_table_row(&ranking.strategies, i),
                          summary->column_count);
        }
        if (i != ranking.best &&
            (ranking.second < 0 || match.gain < ranking.matches[ranking.second].gain)) {
            ranking.second = i;
        }
    }
    return ranking;
}
