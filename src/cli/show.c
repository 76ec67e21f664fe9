#include "cli/command.h"
#include "report/print.h"
#include "report/summary.h"

static bool show(eon_invocation *invocation, eon_error *error) {
    const bool csv = eon_option_value(invocation, "csv");
    const bool json = eon_option_value(invocation, "json");
    if (csv && json) {
        return eon_reject(error, EON_NO_ORIGIN, "--csv and --json exclude each other; give one");
    }
    eon_database *database = eon_database_open(invocation->operands.items[0], error);
    if (!database) {
        return false;
    }
    const eon_table summary = eon_results_summary(database, invocation->arena);
    bool shown = eon_database_check(database, error);
    if (shown && csv) {
        eon_print_csv(stdout, &summary);
    } else if (shown && json) {
        shown = eon_print_json(stdout, &summary) || eon_out_of_memory(error);
    } else if (shown && summary.row_count == 0) {
        fputs("The database has no finished runs yet.\n", stderr);
    } else if (shown) {
        eon_print_summary(stdout, database, &summary, invocation->arena);
        shown = eon_database_check(database, error);
    }
    eon_database_close(database);
    return shown;
}

const eon_command eon_show_command = {
    .name = "show",
    .operands = "DB",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "print the summary of a results database",
    .description = "Prints blocking, fragmentation and computation time for every scenario,\n"
                   "strategy and load in the database, as means over their replications.",
    .options =
        {
            {"csv", 0, NULL, "every column of the summary table, as CSV"},
            {"json", 0, NULL, "the same, as a JSON array of objects"},
        },
    .run = show,
};
