#include "report/tables/summary.h"

#include "report/tables/format.h"
#include "report/tables/metric.h"
#include "report/tables/notes.h"
#include "report/tables/print.h"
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

/* Adds a column of means with their intervals. */
static void add_means(eon_table *table, const eon_table *summary, const char *column,
                      const char *heading) {
    for (int row = 0;
         row < table->row_count && (row > 0 || eon_table_add_column(table, heading, eon_null()));
         row++) {
        const double mean = eon_table_number(summary, row, column);
        const double half_width =
            eon_table_number(summary, row, eon_interval_column(column, table->arena));
        eon_table_row(table, row)[table->column_count - 1] =
            eon_string(isnan(mean) ? NULL
                       : mean == 0 ? "0"
                                   : eon_format_interval(mean, half_width, table->arena));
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
        const char *bbp = eon_format_blocking(eon_table_number(summary, row, "bbp"),
                                              eon_table_number(summary, row, "bbp_ci95"), arena);
        const char *rbp = eon_format_blocking(eon_table_number(summary, row, "rbp"),
                                              eon_table_number(summary, row, "rbp_ci95"), arena);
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
            add_means(&table, summary, metric->name, metric->heading);
        }
    }
    for (const char *const *name = eon_own_metric_names(database, summary, arena); *name; name++) {
        add_means(&table, summary, *name, *name);
    }
    return table;
}

static void print_legend(FILE *out, const eon_table *summary) {
    bool bounds = false;
    bool single = false;
    for (int row = 0; row < summary->row_count; row++) {
        bounds = bounds || eon_table_number(summary, row, "blocked") == 0;
        single = single || eon_table_number(summary, row, "replications") == 1;
    }
    fputs("Load in Erlang. BBP, RBP: bandwidth and request blocking, ± a 95% confidence interval.\n"
          "SFR: spectrum fragmentation ratio. ACT: average computation time of a request.\n",
          out);
    if (bounds) {
        fputs("<: nothing was blocked, so this is a 95% upper bound.\n", out);
    }
    if (single) {
        fputs("An interval needs two replications or more.\n", out);
    }
}

void eon_print_summary(FILE *out, eon_database *database, const eon_table *summary,
                       eon_arena *arena) {
    for (int first = 0; first < summary->row_count;) {
        const eon_table rows = eon_table_group(summary, first, "scenario");
        const char *scenario = eon_table_text(&rows, 0, "scenario");
        fprintf(out, "%s: %s\n%s\n", scenario, eon_scenario_headline(database, scenario, arena),
                eon_scenario_notes(database, &rows, arena));
        const eon_table table = eon_readable_summary(database, &rows, arena);
        eon_print_aligned(out, &table);
        fputc('\n', out);
        first += rows.row_count;
    }
    if (summary->row_count > 0) {
        print_legend(out, summary);
    }
}
