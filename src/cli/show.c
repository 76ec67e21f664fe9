#include "cli/common.h"
#include "report/summary.h"

static bool print_summary(const eon_invocation *invocation, eon_database *database,
                          const eon_table *summary, eon_error *error) {
    if (eon_wants_export(invocation)) {
        return eon_export(invocation, summary, error);
    }
    if (summary->row_count == 0) {
        fputs("The database has no finished runs yet.\n", stderr);
    }
    eon_print_summary(stdout, database, summary, invocation->arena);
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
    .description = "Prints blocking, fragmentation and computation time for every scenario,\n"
                   "strategy and load in the database, as means over their replications.",
    .options = {EON_EXPORT_OPTIONS, EON_FILTER_OPTIONS},
    .run = show,
};
