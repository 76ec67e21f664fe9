#include "report/tables/ranking.h"

#include <string.h>

/* Timings of one strategy differ by this much from run to run of a sweep. */
static const double TIMING_NOISE = 0.1;

double eon_sign_of(const eon_metric *metric) {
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
    return found.significant && eon_sign_of(metric) * found.difference < 0 &&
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
        values[row] = eon_sign_of(metric) * eon_table_number(rows, row, metric->name);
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
