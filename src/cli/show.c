#include "cli/common.h"
#include "cli/stored.h"
#include "report/tables/bound_tables.h"
#include "report/tables/conflict_tables.h"
#include "report/tables/plan_tables.h"
#include "report/tables/summary.h"
#include "store/conflicts.h"

#include <string.h>

/* SQLite has neither truths nor arrays. */
static void restore_type(const eon_table *table, const char *column, eon_cell_type type) {
    for (int i = 0; i < table->column_count; i++) {
        for (int row = 0; strcmp(table->columns[i], column) == 0 && row < table->row_count; row++) {
            eon_table_row(table, row)[i].type = type;
        }
    }
}

static bool export_results(const eon_invocation *invocation, eon_database *database,
                           const eon_stored_results *results, eon_error *error) {
    const int kinds = (results->summary.row_count > 0) + (results->plans.row_count > 0) +
                      (results->conflicts.row_count > 0);
    if (kinds > 1) {
        fputs("eonsim: warning: an export has one kind of result; choose another with --scenario\n",
              stderr);
    }
    if (kinds == 0 && results->bounds.row_count > 0) {
        restore_type(&results->bounds, "proved", EON_CELL_BOOLEAN);
        return eon_export(invocation, &results->bounds, error);
    }
    if (results->summary.row_count > 0 || kinds == 0) {
        return eon_export(invocation, &results->summary, error);
    }
    eon_table trials = {.arena = invocation->arena};
    for (int row = 0; row < results->conflicts.row_count; row++) {
        const eon_table own = eon_results_trials(
            database, eon_table_text(&results->conflicts, row, "scenario"), invocation->arena);
        eon_table_append(&trials, &own);
    }
    const eon_table *table = results->plans.row_count > 0 ? &results->plans : &trials;
    restore_type(table, "optimal", EON_CELL_BOOLEAN);
    restore_type(table, "split", EON_CELL_JSON);
    return eon_export(invocation, table, error);
}

static void print_all(eon_printer printer, eon_database *database,
                      const eon_stored_results *results) {
    int shown = results->summary.row_count;
    eon_print_summary(printer, database, &results->summary, NULL);
    if (results->bounds.row_count > 0) {
        eon_print_text(printer, shown++ > 0 ? "\n\n" : "");
        eon_print_bounds(printer, &results->bounds);
    }
    if (results->plans.row_count > 0) {
        eon_print_text(printer, shown++ > 0 ? "\n\n" : "");
        eon_print_plans(printer, &results->plans);
    }
    bool has_trials = false;
    for (int row = 0; row < results->conflicts.row_count; row++) {
        const char *scenario = eon_table_text(&results->conflicts, row, "scenario");
        const eon_table trials = eon_results_trials(database, scenario, printer.arena);
        eon_print_text(printer, shown++ > 0 ? "\n\n" : "");
        eon_print_conflicts(printer, scenario, &results->conflicts, row, &trials);
        has_trials = has_trials || trials.row_count > 0;
    }
    if (results->conflicts.row_count > 0) {
        eon_print_conflicts_legend(printer, has_trials);
    }
    fputs(shown == 0 ? "There are no finished runs to show.\n" : "", stderr);
}

static bool print_summary(const eon_invocation *invocation, eon_database *database,
                          const eon_stored_results *results, eon_error *error) {
    const char *name = eon_option_value(invocation, "metric");
    eon_printer printer;
    if (!eon_choose_printer(&printer, invocation, error)) {
        return false;
    }
    if (eon_wants_export(invocation)) {
        return name ? eon_reject(error, EON_NO_ORIGIN,
                                 "an export has every metric; leave out --metric")
                    : export_results(invocation, database, results, error);
    }
    if (!name) {
        print_all(printer, database, results);
        return true;
    }
    eon_table rows = results->summary;
    const eon_metric *metric = eon_choose_metric(name, database, &rows, printer.arena, error);
    if (metric) {
        eon_print_summary(printer, database, &rows, metric);
    }
    return metric != NULL;
}

static bool show(eon_invocation *invocation, eon_error *error) {
    return eon_with_results(invocation, print_summary, error);
}

const eon_command eon_show_command = {
    .name = "show",
    .operands = EON_STORED_OPERAND,
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "print the summary of a results database",
    .description =
        "Prints blocking, fragmentation and computation time for every scenario,\n"
        "strategy and load in the database, as means over their replications; and\n"
        "then its plans and conflict analyses. An export has the first of those kinds that\n"
        "the database holds, or that the options choose." EON_STORED_HELP,
    .options = {{"metric", 0, "NAME", "only this, such as bbp, with a column for each strategy"},
                EON_EXPORT_OPTIONS,
                EON_LATEX_OPTION,
                EON_FILTER_OPTIONS},
    .run = show,
};
