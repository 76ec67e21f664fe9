#include "report/tables/compare.h"
#include "cli/common.h"
#include "cli/stored.h"

static bool print_comparison(const eon_invocation *invocation, eon_database *database,
                             const eon_stored_results *results, eon_error *error) {
    eon_table rows = results->summary;
    const eon_table *summary = &rows;
    eon_arena *arena = invocation->arena;
    const char *baseline = eon_option_value(invocation, "baseline");
    const eon_metric *metric =
        eon_choose_metric(eon_option_value(invocation, "metric"), database, &rows, arena, error);
    eon_table comparison;
    eon_printer printer;
    if (!metric || !eon_choose_printer(&printer, invocation, error) ||
        !eon_compare_or_reject(&comparison, database, summary, baseline, metric, error)) {
        return false;
    }
    if (eon_wants_export(invocation)) {
        return eon_export(invocation, &comparison, error);
    }
    eon_print_comparison(printer, database, summary, baseline, metric);
    return true;
}

static bool compare(eon_invocation *invocation, eon_error *error) {
    return eon_with_results(invocation, print_comparison, error);
}

const eon_command eon_compare_command = {
    .name = "compare",
    .operands = EON_STORED_OPERAND,
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "say which strategies differ, and by how much",
    .description =
        "Compares every strategy with a baseline at each load, by paired differences on\n"
        "identical traffic, and says whether each difference is significant at "
        "95%." EON_STORED_HELP,
    .options =
        {
            {"baseline", 0, "STRATEGY", "what to compare with (default: the first strategy)"},
            EON_METRIC_OPTION,
            EON_RUN_FILTER_OPTIONS,
            EON_EXPORT_OPTIONS,
            EON_LATEX_OPTION,
        },
    .run = compare,
};
