#include "cli/common.h"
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

static bool print_summary(const eon_invocation *invocation, eon_database *database,
                          const eon_stored_results *results, eon_error *error) {
    eon_arena *arena = invocation->arena;
    if (eon_wants_export(invocation)) {
        return export_results(invocation, database, results, error);
    }
    int shown = results->summary.row_count;
    eon_print_summary(stdout, database, &results->summary, arena);
    if (results->bounds.row_count > 0) {
        fputs(shown++ > 0 ? "\n\n" : "", stdout);
        eon_print_bounds(stdout, &results->bounds, arena);
    }
    if (results->plans.row_count > 0) {
        fputs(shown++ > 0 ? "\n\n" : "", stdout);
        eon_print_plans(stdout, &results->plans, arena);
    }
    for (int row = 0; row < results->conflicts.row_count; row++) {
        const char *scenario = eon_table_text(&results->conflicts, row, "scenario");
        const eon_table trials = eon_results_trials(database, scenario, arena);
        fputs(shown++ > 0 ? "\n\n" : "", stdout);
        eon_print_conflicts(stdout, scenario, &results->conflicts, row, &trials, arena);
    }
    fputs(shown == 0 ? "The database has no finished runs yet.\n" : "", stderr);
    return true;
}

static bool show(eon_invocation *invocation, eon_error *error) {
    return eon_with_results(invocation, print_summary, error);
}

const eon_command eon_show_command = {
    .name = "show",
    .operands = "DB",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "print the summary of a results database",
    .description =
        "Prints blocking, fragmentation and computation time for every scenario,\n"
        "strategy and load in the database, as means over their replications; and\n"
        "then its plans and conflict analyses. An export has the first of those kinds that\n"
        "the database holds, or that the options choose.",
    .options = {EON_EXPORT_OPTIONS, EON_FILTER_OPTIONS},
    .run = show,
};
