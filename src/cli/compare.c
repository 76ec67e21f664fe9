#include "report/tables/compare.h"
#include "cli/common.h"

static bool print_comparison(const eon_invocation *invocation, eon_database *database,
                             const eon_stored_results *results, eon_error *error) {
    const eon_table *summary = &results->summary;
    eon_arena *arena = invocation->arena;
    const char *baseline = eon_option_value(invocation, "baseline");
    const eon_metric *metric = eon_chosen_metric(invocation, database, summary, error);
    if (!metric || (baseline && !eon_require_name(summary, "strategy", baseline, arena, error))) {
        return false;
    }
    const eon_table comparison = eon_compare(database, summary, baseline, metric, arena);
    if (comparison.row_count == 0) {
        return eon_reject(error, ((eon_origin){eon_database_path(database), 0}),
                          "there is nothing to compare; run two strategies in one scenario");
    }
    if (eon_wants_export(invocation)) {
        return eon_export(invocation, &comparison, error);
    }
    eon_print_comparison(stdout, database, summary, baseline, metric, arena);
    return true;
}

static bool compare(eon_invocation *invocation, eon_error *error) {
    return eon_with_results(invocation, print_comparison, error);
}

const eon_command eon_compare_command = {
    .name = "compare",
    .operands = "DB",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "say which strategies differ, and by how much",
    .description =
        "Compares every strategy with a baseline at each load, by paired differences on\n"
        "identical traffic, and says whether each difference is significant at 95%.",
    .options =
        {
            {"baseline", 0, "STRATEGY", "what to compare with (default: the first strategy)"},
            EON_METRIC_OPTION,
            EON_SCENARIO_OPTION,
            EON_EXPORT_OPTIONS,
        },
    .run = compare,
};
