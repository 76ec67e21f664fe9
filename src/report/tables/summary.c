#include "report/tables/summary.h"

#include "report/tables/format.h"
#include "report/tables/notes.h"
#include "store/columns.h"
#include "store/own_metrics.h"

#include <string.h>

static const char *precision_of(const eon_table *summary, int row, eon_arena *arena) {
    const double target = 100 * eon_table_number(summary, row, "precision");
    const char *stopped_by = eon_table_text(summary, row, "stopped_by");
    if (isnan(target)) {
        return NULL;
    }
    if (strcmp(stopped_by, "precision") == 0) {
        return eon_arena_print(arena, "%g%% reached", target);
    }
    return eon_arena_print(arena, "%g%% not reached: %s", target,
                           *stopped_by ? stopped_by : "unfinished");
}

const char *eon_readable_mean(const eon_table *summary, int row, const eon_metric *metric,
                              eon_arena *arena) {
    const double mean = eon_table_number(summary, row, metric->name);
    const double half_width =
        eon_table_number(summary, row, eon_interval_column(metric->name, arena));
    return isnan(mean)           ? NULL
           : metric->is_blocking ? eon_format_blocking(mean, half_width, arena)
           : mean == 0           ? "0"
                                 : eon_format_interval(mean, half_width, arena);
}

static void add_means(eon_table *table, const eon_table *summary, const eon_metric *metric) {
    for (int row = 0;
         row < table->row_count && (row > 0 || eon_table_add_empty_column(table, metric->heading));
         row++) {
        eon_table_set_last(table, row,
                           eon_string(eon_readable_mean(summary, row, metric, table->arena)));
    }
}

static bool has_own_column(eon_database *database, const eon_table *summary,
                           const eon_metric *metric, eon_arena *arena) {
    if (metric->key) {
        return *eon_results_setting(database, eon_table_text(summary, 0, "scenario"), metric->key,
                                    arena);
    }
    bool any = false;
    for (int row = 0; metric->heading && row < summary->row_count; row++) {
        const double mean = eon_table_number(summary, row, metric->name);
        any = any || (metric->needs ? !isnan(mean) : fabs(mean) > 0);
    }
    return any;
}

eon_table eon_readable_summary(eon_database *database, const eon_table *summary, eon_arena *arena) {
    static const char *const COLUMNS[] = {"load", "strategy",    "runs", "BBP",       "RBP",
                                          "SFR",  "utilisation", "ACT",  "precision", NULL};
    eon_table table = eon_table_create(COLUMNS, arena);
    bool has_precision = false;
    for (int row = 0; row < summary->row_count; row++) {
        has_precision = has_precision || !isnan(eon_table_number(summary, row, "precision"));
    }
    table.column_count -= !has_precision;
    for (int row = 0; row < summary->row_count; row++) {
        const char *bbp = eon_readable_mean(summary, row, eon_metric_named("bbp"), arena);
        const char *rbp = eon_readable_mean(summary, row, eon_metric_named("rbp"), arena);
        const char *sfr = eon_arena_print(arena, "%.4f", eon_table_number(summary, row, "sfr"));
        const char *utilization =
            eon_arena_print(arena, "%.3f", eon_table_number(summary, row, "utilization"));
        const char *time =
            eon_format_duration(eon_table_number(summary, row, "act_ns") * 1e-9, arena);
        eon_table_add(&table, EON_CELLS(eon_real(eon_table_number(summary, row, "load")),
                                        eon_string(eon_table_text(summary, row, "strategy")),
                                        eon_real(eon_table_number(summary, row, "replications")),
                                        eon_string(bbp), eon_string(rbp), eon_string(sfr),
                                        eon_string(utilization), eon_string(time),
                                        eon_string(precision_of(summary, row, arena))));
    }
    for (const eon_metric *metric = eon_metrics; metric < eon_metrics + eon_metric_count;
         metric++) {
        if (has_own_column(database, summary, metric, arena)) {
            add_means(&table, summary, metric);
        }
    }
    for (const char *const *name = eon_own_metric_names(database, summary, arena); *name; name++) {
        add_means(&table, summary, &(eon_metric){*name, .heading = *name});
    }
    return table;
}

static eon_table by_load_and_strategy(const eon_table *rows, const eon_metric *metric,
                                      eon_arena *arena) {
    static const char *const COLUMNS[] = {"load (Erlang)", NULL};
    eon_table table = eon_table_create(COLUMNS, arena);
    for (int row = 0; row < rows->row_count; row++) {
        const eon_point_key point = eon_point_of_row(rows, row);
        if (eon_table_column(&table, point.strategy) < 0) {
            eon_table_add_empty_column(&table, point.strategy);
        }
        if (row == 0 || point.load != eon_table_number(rows, row - 1, "load")) {
            eon_table_add(&table, EON_CELLS(eon_real(point.load)));
        }
        if (!arena->failed) {
            eon_table_row(&table, table.row_count - 1)[eon_table_column(&table, point.strategy)] =
                eon_string(eon_readable_mean(rows, row, metric, arena));
        }
    }
    return table;
}

static void print_legend(eon_printer printer, const eon_table *summary, const eon_metric *metric) {
    bool bounds = false;
    bool single = false;
    for (int row = 0; row < summary->row_count; row++) {
        bounds = bounds || eon_table_number(summary, row, "blocked") == 0;
        single = single || eon_table_number(summary, row, "replications") == 1;
    }
    eon_print_text(
        printer,
        metric
            ? eon_arena_print(printer.arena, "%s, ± a 95%% confidence interval.\n", metric->title)
            : "Load in Erlang. BBP, RBP: bandwidth and request blocking, ± a 95% confidence "
              "interval.\n"
              "SFR: spectrum fragmentation ratio. ACT: average computation time of a request.\n");
    if (bounds && (!metric || metric->is_blocking)) {
        eon_print_text(printer, "<: nothing was blocked, so this is a 95% upper bound.\n");
    }
    if (single) {
        eon_print_text(printer, "An interval needs two replications or more.\n");
    }
}

void eon_print_summary(eon_printer printer, eon_database *database, const eon_table *summary,
                       const eon_metric *metric) {
    eon_arena *arena = printer.arena;
    for (int first = 0; first < summary->row_count;) {
        const eon_table rows = eon_table_group(summary, first, "scenario");
        const char *scenario = eon_table_text(&rows, 0, "scenario");
        eon_print_text(printer, eon_arena_print(arena, "%s: %s\n%s\n", scenario,
                                                eon_scenario_headline(database, scenario, arena),
                                                eon_scenario_notes(database, &rows, arena)));
        const eon_table table = metric ? by_load_and_strategy(&rows, metric, arena)
                                       : eon_readable_summary(database, &rows, arena);
        eon_print_table(printer, &table);
        eon_print_text(printer, "\n");
        first += rows.row_count;
    }
    if (summary->row_count > 0) {
        print_legend(printer, summary, metric);
    }
}
