#include "report/tables/compare.h"

#include "report/tables/format.h"
#include "report/tables/notes.h"
#include "store/own_metrics.h"

#include <string.h>

static eon_table runs_with(const eon_metric *metric, eon_database *database, eon_point_key point,
                           eon_arena *arena) {
    eon_table runs = eon_runs_of(database, point, arena);
    if (!eon_metric_named(metric->name)) {
        eon_own_metrics_join_runs(database, point, &runs);
    }
    return runs;
}

bool eon_is_significant(const eon_sample *differences) {
    /* Counts can differ equally by chance, leaving no spread. This many such pairs pass the sign
     * test instead. */
    enum {
        PAIRS_FOR_SIGN_TEST = 6
    };
    const double size = fabs(differences->mean);
    const double half_width = eon_sample_ci95(differences);
    return (half_width > 1e-9 * size || differences->count >= PAIRS_FOR_SIGN_TEST) &&
           size > half_width;
}

eon_comparison eon_compare_point(eon_database *database, eon_point_key point, const char *baseline,
                                 const eon_metric *metric, eon_arena *arena) {
    const eon_table runs = runs_with(metric, database, point, arena);
    const eon_table others =
        runs_with(metric, database, (eon_point_key){point.scenario, baseline, point.load}, arena);
    eon_sample own = {0};
    eon_sample other = {0};
    eon_sample differences = {0};
    for (int row = 0, match = 0; row < runs.row_count; row++) {
        const double replication = eon_table_number(&runs, row, "replication");
        while (eon_table_number(&others, match, "replication") < replication) {
            match++;
        }
        const double value = eon_table_number(&runs, row, metric->name);
        const double other_value = eon_table_number(&others, match, metric->name);
        if (eon_table_number(&others, match, "replication") == replication &&
            !isnan(value - other_value)) {
            eon_sample_add(&own, value);
            eon_sample_add(&other, other_value);
            eon_sample_add(&differences, value - other_value);
        }
    }
    return (eon_comparison){(int)differences.count,
                            own.mean,
                            other.mean,
                            differences.mean,
                            eon_sample_ci95(&differences),
                            eon_is_significant(&differences)};
}

static const char *verdict_of(const eon_comparison *comparison) {
    if (comparison->significant) {
        return comparison->difference < 0 ? "lower" : "higher";
    }
    return comparison->pairs < 2 ? "too few replications" : "no significant difference";
}

static void compare_scenario(eon_table *table, eon_database *database, const eon_table *rows,
                             const char *baseline, const eon_metric *metric) {
    for (int row = 0; row < rows->row_count; row++) {
        const eon_point_key point = eon_point_of_row(rows, row);
        const eon_comparison found =
            eon_compare_point(database, point, baseline, metric, table->arena);
        if (found.pairs > 0 && strcmp(point.strategy, baseline) != 0) {
            eon_table_add(
                table,
                EON_CELLS(EON_POINT_CELLS(point), eon_string(baseline), eon_string(metric->name),
                          eon_integer(found.pairs), eon_real(found.value), eon_real(found.baseline),
                          eon_real(found.difference), eon_real(found.difference_ci95),
                          eon_real(found.baseline > 0 ? found.difference / found.baseline : NAN),
                          eon_boolean(found.significant), eon_string(verdict_of(&found))));
        }
    }
}

static const char *first_strategy(eon_database *database, const eon_table *rows, eon_arena *arena) {
    const eon_table all =
        eon_results_strategies(database, eon_table_text(rows, 0, "scenario"), arena);
    int row = 0;
    while (row < all.row_count &&
           eon_table_find(rows, "strategy", eon_table_text(&all, row, "strategy")) < 0) {
        row++;
    }
    return eon_table_text(&all, row, "strategy");
}

eon_table eon_compare(eon_database *database, const eon_table *summary, const char *baseline,
                      const eon_metric *metric, eon_arena *arena) {
    static const char *const COLUMNS[] = {"scenario",
                                          "strategy",
                                          "load",
                                          "baseline",
                                          "metric",
                                          "replications",
                                          "value",
                                          "baseline_value",
                                          "difference",
                                          "difference_ci95",
                                          "relative_difference",
                                          "significant",
                                          "verdict",
                                          NULL};
    eon_table table = eon_table_create(COLUMNS, arena);
    for (int first = 0; first < summary->row_count;) {
        const eon_table rows = eon_table_group(summary, first, "scenario");
        compare_scenario(&table, database, &rows,
                         baseline ? baseline : first_strategy(database, &rows, arena), metric);
        first += rows.row_count;
    }
    return table;
}

eon_table eon_readable_comparison(const eon_table *comparison, const eon_metric *metric,
                                  eon_arena *arena) {
    const char *const names[] = {"load",       "strategy", "runs",    metric->brief, "baseline",
                                 "difference", "change",   "verdict", NULL};
    const char **columns = EON_NEW(arena, const char *, EON_COUNT(names));
    eon_table table =
        eon_table_create(columns ? memcpy(columns, names, sizeof names) : NULL, arena);
    for (int row = 0; row < comparison->row_count; row++) {
        const double difference = eon_table_number(comparison, row, "difference");
        const double relative = 100 * eon_table_number(comparison, row, "relative_difference");
        const char *interval = eon_format_interval(
            difference, eon_table_number(comparison, row, "difference_ci95"), arena);
        const char *value = eon_format_number(eon_table_number(comparison, row, "value"), 4, arena);
        const char *baseline =
            eon_format_number(eon_table_number(comparison, row, "baseline_value"), 4, arena);
        eon_table_add(
            &table,
            EON_CELLS(
                eon_real(eon_table_number(comparison, row, "load")),
                eon_string(eon_table_text(comparison, row, "strategy")),
                eon_real(eon_table_number(comparison, row, "replications")), eon_string(value),
                eon_string(baseline),
                eon_string(eon_arena_print(arena, "%s%s", difference > 0 ? "+" : "", interval)),
                eon_string(isnan(relative) ? NULL : eon_arena_print(arena, "%+.1f%%", relative)),
                eon_string(eon_table_text(comparison, row, "verdict"))));
    }
    return table;
}

static bool has_few_blocked(const eon_table *rows) {
    bool any = false;
    for (int row = 0; row < rows->row_count; row++) {
        any = any || eon_table_number(rows, row, "blocked") < EON_FEW_BLOCKED;
    }
    return any;
}

void eon_print_comparison(eon_printer printer, eon_database *database, const eon_table *summary,
                          const char *baseline, const eon_metric *metric) {
    eon_arena *arena = printer.arena;
    for (int first = 0; first < summary->row_count;) {
        const eon_table rows = eon_table_group(summary, first, "scenario");
        const char *against = baseline ? baseline : first_strategy(database, &rows, arena);
        const eon_table comparison = eon_compare(database, &rows, against, metric, arena);
        int left_out = -comparison.row_count;
        for (int row = 0; row < rows.row_count; row++) {
            left_out += strcmp(eon_table_text(&rows, row, "strategy"), against) != 0;
        }
        eon_buffer text = {.arena = arena};
        eon_buffer_print(&text, "%s: %s against %s\n%s", eon_table_text(&rows, 0, "scenario"),
                         metric->brief, against, eon_scenario_notes(database, &rows, arena));
        if (left_out > 0) {
            eon_buffer_print(
                &text,
                "Not compared: %s without runs of %s at the same load; try another --baseline.\n",
                eon_format_count(left_out, "point", "points", arena), against);
        }
        if (metric->is_blocking && has_few_blocked(&rows)) {
            eon_buffer_print(
                &text,
                "Some points have under %d blocked requests; make longer runs before you trust "
                "their verdicts.\n",
                EON_FEW_BLOCKED);
        }
        eon_print_text(printer, eon_arena_print(arena, "%s\n", eon_buffer_text(&text)));
        if (comparison.row_count > 0) {
            const eon_table table = eon_readable_comparison(&comparison, metric, arena);
            eon_print_table(printer, &table);
            eon_print_text(printer, "\n");
        }
        first += rows.row_count;
    }
    eon_print_text(
        printer,
        "Differences are paired on identical traffic, ± a 95% confidence interval. Each row is a\n"
        "test of its own: between equal strategies, one row in twenty shows a difference.\n");
}

bool eon_compare_or_reject(eon_table *comparison, eon_database *database, const eon_table *summary,
                           const char *baseline, const eon_metric *metric, eon_error *error) {
    if (baseline && !eon_metric_named(metric->name) &&
        eon_table_find(summary, "strategy", baseline) < 0) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "no strategy '%s' records %s; name one that does as the baseline",
                          baseline, metric->name);
    }
    if (baseline && !eon_require_name(summary, "strategy", baseline, summary->arena, error)) {
        return false;
    }
    *comparison = eon_compare(database, summary, baseline, metric, summary->arena);
    return comparison->row_count > 0 ||
           eon_reject(error, ((eon_origin){eon_database_path(database), 0}),
                      "there is nothing to compare; run two strategies in one scenario");
}
