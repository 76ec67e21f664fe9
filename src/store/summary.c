#include "store/summary.h"

#include "base/statistics.h"
#include "sim/metrics.h"
#include "store/columns.h"
#include "store/own_metrics.h"
#include "store/results.h"

typedef struct {
    double mean; /* NaN if no run has a value */
    double half_width;
} estimate;

static int64_t total_of(const eon_table *runs, const char *column) {
    int64_t total = 0;
    for (int row = 0; row < runs->row_count; row++) {
        total += eon_table_cell(runs, row, column).integer;
    }
    return total;
}

/* The runs come in a fixed order, so that the sums do not depend on which finished first. */
static estimate estimate_of(const eon_table *runs, const eon_metric *metric) {
    const int column = eon_table_column(runs, metric->name);
    eon_sample sample = {0};
    for (int row = 0; column >= 0 && row < runs->row_count; row++) {
        const double value = eon_cell_number(eon_table_row(runs, row)[column]);
        if (!isnan(value)) {
            eon_sample_add(&sample, value);
        }
    }
    return (estimate){sample.count > 0 ? sample.mean : NAN, eon_sample_ci95(&sample)};
}

/* What went unseen might all be of the heaviest rate. */
static double bound_unseen(eon_database *database, const char *scenario, const eon_metric *metric,
                           int64_t requests, eon_arena *arena) {
    const double bound = eon_unseen_bound95((double)requests);
    if (!metric->weight) {
        return bound;
    }
    const eon_table facts = eon_results_scenario(database, scenario, arena);
    return fmin(1, bound * eon_table_number(&facts, 0, metric->weight));
}

/* Notes in the point's row of the summary whether it has the precision that was asked for. */
static void judge_precision(eon_database *database, eon_point_key point) {
    eon_sql_run(database,
                "UPDATE summary SET precision = p.precision, stopped_by = CASE"
                " WHEN summary.replications < p.replications THEN NULL"
                " WHEN bbp > 0 AND bbp_ci95 <= p.precision * bbp THEN 'precision'"
                " WHEN summary.replications >= max_replications THEN 'max_replications' END"
                " FROM points p WHERE (p.scenario, p.strategy, p.load) = (?1, ?2, ?3)"
                " AND (summary.scenario, summary.strategy, summary.load) = (?1, ?2, ?3)",
                EON_CELLS(EON_POINT_CELLS(point)));
}

void eon_summary_update(eon_database *database, eon_point_key point) {
    static const char *const TOTALS[] = {"replications", "requests", "blocked", NULL};
    eon_arena arena = {0};
    const eon_table runs = eon_runs_of(database, point, &arena);
    const int64_t requests = total_of(&runs, "requests");
    const int64_t blocked = total_of(&runs, "blocked");
    eon_table row = eon_table_create(TOTALS, &arena);
    eon_table_add(
        &row, EON_CELLS(eon_integer(runs.row_count), eon_integer(requests), eon_integer(blocked)));
    for (const eon_metric *metric = eon_metrics; metric < eon_metrics + eon_metric_count;
         metric++) {
        if (metric->mean == EON_MEAN_STORED) {
            estimate found = estimate_of(&runs, metric);
            if (metric->is_blocking && blocked == 0) {
                found.half_width = bound_unseen(database, point.scenario, metric, requests, &arena);
            }
            eon_table_add_column(&row, metric->name, eon_real(found.mean));
            eon_table_add_column(&row, eon_interval_column(metric->name, &arena),
                                 eon_real(found.half_width));
        }
    }
    if (runs.row_count > 0) {
        eon_sql_run(database,
                    "DELETE FROM summary WHERE scenario = ? AND strategy = ? AND load = ?",
                    EON_CELLS(EON_POINT_CELLS(point)));
        eon_sql_insert(database, "summary", &row, "scenario, strategy, load",
                       EON_CELLS(EON_POINT_CELLS(point)));
        judge_precision(database, point);
        eon_own_metrics_summarise(database, point);
    }
    eon_arena_free(&arena);
}

eon_table eon_summary_row(eon_database *database, eon_point_key point, eon_arena *arena) {
    return eon_sql_table(database, arena,
                         "SELECT * FROM summary WHERE scenario = ? AND strategy = ? AND load = ?",
                         EON_CELLS(EON_POINT_CELLS(point)));
}

/* The means that format 1 does not store come after its columns, in the order of the metrics. So
 * none changes its place, whatever the file's format. */
static bool comes_last(const eon_metric *metric) {
    return metric->mean == EON_MEAN_ON_READING ||
           (metric->mean == EON_MEAN_STORED && metric->format > 1);
}

static void complete_row(eon_database *database, const eon_table *stored, int row,
                         eon_cell *cells) {
    eon_arena scratch = {0};
    const eon_table runs = eon_runs_of(database, eon_point_of_row(stored, row), &scratch);
    for (const eon_metric *metric = eon_metrics; metric < eon_metrics + eon_metric_count;
         metric++) {
        if (metric->mean == EON_MEAN_ON_READING) {
            const estimate found = estimate_of(&runs, metric);
            *cells++ = eon_real(found.mean);
            *cells++ = eon_real(found.half_width);
        } else if (comes_last(metric)) {
            *cells++ = eon_table_cell(stored, row, metric->name);
            *cells++ = eon_table_cell(stored, row, eon_interval_column(metric->name, &scratch));
        }
    }
    eon_arena_free(&scratch);
}

eon_table eon_summary_all(eon_database *database, eon_arena *arena) {
    const eon_table stored =
        eon_sql_table(database, arena,
                      "SELECT summary.* FROM summary"
                      " JOIN scenarios USING (scenario) JOIN strategies USING (scenario, strategy)"
                      " ORDER BY scenarios.id, load, strategies.id",
                      EON_NO_CELLS);
    eon_table summary = eon_table_create(stored.columns, arena);
    const int kept = summary.column_count = eon_table_column(&stored, "stopped_by") + 1;
    for (const eon_metric *metric = eon_metrics; metric < eon_metrics + eon_metric_count;
         metric++) {
        if (comes_last(metric)) {
            eon_table_add_empty_column(&summary, metric->name);
            eon_table_add_empty_column(&summary, eon_interval_column(metric->name, arena));
        }
    }
    for (int row = 0; row < stored.row_count; row++) {
        eon_table_add(&summary, eon_table_row(&stored, row), kept);
        if (!arena->failed) {
            complete_row(database, &stored, row, eon_table_row(&summary, row) + kept);
        }
    }
    eon_own_metrics_join_summary(database, &summary);
    return summary;
}
