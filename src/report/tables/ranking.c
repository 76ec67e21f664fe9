#include "report/tables/ranking.h"

#include <string.h>

/* Timings of one strategy differ by this much from run to run of a sweep. */
static const double TIMING_NOISE = 0.1;

static double sign_of(const eon_metric *metric) {
    return strcmp(metric->name, "accepted") == 0 ? -1 : 1;
}

static int least_of(const double *values, int count, int except) {
    int least = -1;
    for (int i = 0; i < count; i++) {
        least = i != except && (least < 0 || values[i] < values[least]) ? i : least;
    }
    return least;
}

static bool is_ahead(eon_comparison found, const eon_table *rows, int rival,
                     const eon_metric *metric) {
    return found.significant && sign_of(metric) * found.difference < 0 &&
           (!metric->is_blocking || eon_table_number(rows, rival, "blocked") >= EON_FEW_BLOCKED) &&
           (!metric->is_timing || -found.difference > TIMING_NOISE * found.baseline);
}

static eon_comparison compare_rows(eon_database *database, const eon_table *rows, int own,
                                   int rival, const eon_metric *metric) {
    eon_arena scratch = {0};
    const eon_comparison found =
        eon_compare_point(database, eon_point_of_row(rows, own),
                          eon_table_text(rows, rival, "strategy"), metric, &scratch);
    eon_arena_free(&scratch);
    return found;
}

eon_ranking eon_rank(eon_database *database, const eon_table *rows, const eon_metric *metric,
                     eon_arena *arena) {
    eon_ranking ranking = {0, -1, .leaders = eon_table_create(rows->columns, arena)};
    double *values = EON_NEW(arena, double, rows->row_count);
    if (!values) {
        return ranking;
    }
    for (int row = 0; row < rows->row_count; row++) {
        values[row] = sign_of(metric) * eon_table_number(rows, row, metric->name);
    }
    ranking.best = least_of(values, rows->row_count, -1);
    ranking.second = least_of(values, rows->row_count, ranking.best);
    for (int row = 0; row < rows->row_count; row++) {
        const eon_comparison found = compare_rows(database, rows, ranking.best, row, metric);
        ranking.margin = row == ranking.second ? found : ranking.margin;
        if (!is_ahead(found, rows, row, metric)) {
            eon_table_add(&ranking.leaders, eon_table_row(rows, row), rows->column_count);
        }
    }
    return ranking;
}

eon_table eon_case_at(const eon_table *summary, int first) {
    eon_table rows = eon_table_group(summary, first, "load");
    rows.row_count = eon_table_group(&rows, 0, "scenario").row_count;
    return rows;
}

/* The cases that count, one after another, each with a row for each strategy in one order. */
static eon_table choose_cases(eon_overall_ranking *ranking, const eon_table *summary,
                              const eon_metric *metric, eon_arena *arena) {
    const eon_table *all = &ranking->strategies;
    eon_table chosen = eon_table_create(summary->columns, arena);
    for (int first = 0; first < summary->row_count;) {
        const eon_table rows = eon_case_at(summary, first);
        const int before = chosen.row_count;
        bool is_quiet = metric->is_blocking;
        for (int i = 0; i < all->row_count; i++) {
            const int row = eon_table_find(&rows, "strategy", eon_table_text(all, i, "strategy"));
            if (row >= 0) {
                eon_table_add(&chosen, eon_table_row(&rows, row), rows.column_count);
                is_quiet = is_quiet && eon_table_number(&rows, row, "blocked") < EON_FEW_BLOCKED;
            }
        }
        const bool is_whole = chosen.row_count - before == all->row_count;
        (*(!is_whole ? &ranking->incomplete : is_quiet ? &ranking->quiet : &ranking->cases))++;
        chosen.row_count = is_whole && !is_quiet ? chosen.row_count : before;
        first += rows.row_count;
    }
    return chosen;
}

/* Turns a case's values into relative ones, of which the least is best. */
static double weight_of(const eon_table *rows, const eon_metric *metric) {
    double sum = 0;
    for (int row = 0; row < rows->row_count; row++) {
        sum += eon_table_number(rows, row, metric->name);
    }
    return sum > 0 ? sign_of(metric) * rows->row_count / sum : 0;
}

/* Adds to a strategy's scores by replication. One that it lacks becomes NaN. */
static void add_runs(double *scores, int replications, eon_database *database, eon_point_key point,
                     const eon_metric *metric, double weight) {
    eon_arena scratch = {0};
    const eon_table runs = eon_runs_of(database, point, &scratch);
    for (int i = 0, row = 0; i < replications; i++) {
        const bool is_there = eon_table_number(&runs, row, "replication") == i + 1;
        scores[i] += is_there ? weight * eon_table_number(&runs, row++, metric->name) : NAN;
    }
    eon_arena_free(&scratch);
}

static bool is_behind(const double *scores, const double *best, int replications) {
    eon_sample differences = {0};
    for (int i = 0; i < replications; i++) {
        if (!isnan(scores[i] - best[i])) {
            eon_sample_add(&differences, scores[i] - best[i]);
        }
    }
    return differences.mean > 0 && eon_is_significant(&differences);
}

static void weigh_the_best(eon_overall_ranking *ranking, eon_database *database,
                           const eon_table *rows, const eon_metric *metric) {
    const double own = eon_table_number(rows, ranking->best, metric->name);
    const double next = eon_table_number(rows, ranking->second, metric->name);
    const double base = sign_of(metric) > 0 ? fmax(own, next) : next;
    ranking->gain += base > 0 ? sign_of(metric) * (next - own) / base / ranking->cases : 0;
    bool is_lost = false;
    for (int row = 0; !is_lost && row < rows->row_count; row++) {
        is_lost = sign_of(metric) * (eon_table_number(rows, row, metric->name) - own) < 0 &&
                  is_ahead(compare_rows(database, rows, row, ranking->best, metric), rows,
                           ranking->best, metric);
    }
    ranking->lost += is_lost;
}

eon_overall_ranking eon_rank_overall(eon_database *database, const eon_table *summary,
                                     const eon_metric *metric, eon_arena *arena) {
    eon_overall_ranking ranking = {.replications = INT32_MAX,
                                   .leaders = eon_table_create(summary->columns, arena)};
    for (int first = 0; first < summary->row_count;) {
        const eon_table rows = eon_case_at(summary, first);
        ranking.strategies =
            rows.row_count > ranking.strategies.row_count ? rows : ranking.strategies;
        first += rows.row_count;
    }
    const int count = ranking.strategies.row_count;
    const eon_table cases = choose_cases(&ranking, summary, metric, arena);
    for (int row = 0; row < cases.row_count; row++) {
        ranking.replications =
            (int)fmin(ranking.replications, eon_table_number(&cases, row, "replications"));
    }
    const int replications = ranking.replications = cases.row_count > 0 ? ranking.replications : 0;
    double *means = EON_NEW(arena, double, count);
    double *scores = EON_NEW(arena, double, (size_t)count *(size_t)replications);
    if (count < 2 || ranking.cases == 0 || arena->failed) {
        return ranking;
    }
    for (int first = 0; first < cases.row_count; first += count) {
        const eon_table rows = eon_case_at(&cases, first);
        const double weight = weight_of(&rows, metric);
        for (int i = 0; i < count; i++) {
            means[i] += weight * eon_table_number(&rows, i, metric->name);
            add_runs(scores + (ptrdiff_t)i * replications, replications, database,
                     eon_point_of_row(&rows, i), metric, weight);
        }
    }
    ranking.best = least_of(means, count, -1);
    ranking.second = least_of(means, count, ranking.best);
    for (int i = 0; i < count; i++) {
        if (!is_behind(scores + (ptrdiff_t)i * replications,
                       scores + (ptrdiff_t)ranking.best * replications, replications)) {
            eon_table_add(&ranking.leaders, eon_table_row(&ranking.strategies, i),
                          summary->column_count);
        }
    }
    for (int first = 0; first < cases.row_count; first += count) {
        const eon_table rows = eon_case_at(&cases, first);
        weigh_the_best(&ranking, database, &rows, metric);
    }
    return ranking;
}
