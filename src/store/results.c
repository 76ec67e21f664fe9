#include "store/results.h"

eon_table eon_results_summary(eon_database *database, eon_arena *arena) {
    return eon_sql_table(
        database, arena,
        "SELECT summary.* FROM summary"
        " JOIN scenarios USING (scenario) JOIN strategies USING (scenario, strategy)"
        " ORDER BY scenarios.id, load, strategies.id",
        EON_NO_CELLS);
}

eon_table eon_results_scenario(eon_database *database, const char *scenario, eon_arena *arena) {
    return eon_sql_table(
        database, arena,
        "SELECT nodes, links, slots, combinations, left_out FROM scenarios WHERE scenario = ?",
        EON_CELLS(eon_string(scenario)));
}

eon_table eon_results_settings(eon_database *database, const char *scenario, const char *strategy,
                               eon_arena *arena) {
    return eon_sql_table(
        database, arena,
        "SELECT key, value FROM settings WHERE scenario = ? AND strategy = ? ORDER BY key",
        EON_CELLS(eon_string(scenario), eon_string(strategy)));
}

eon_table eon_results_differences(eon_database *database, const char *scenario,
                                  const char *strategy, const char *other_scenario,
                                  const char *other_strategy, eon_arena *arena) {
    return eon_sql_table(
        database, arena,
        "SELECT key, max(own) AS value, max(theirs) AS other FROM ("
        " SELECT key, value AS own, NULL AS theirs FROM settings WHERE scenario = ? AND strategy = "
        "?"
        " UNION ALL SELECT key, NULL, value FROM settings WHERE scenario = ? AND strategy = ?)"
        " GROUP BY key HAVING max(own) IS NOT max(theirs) ORDER BY key",
        EON_CELLS(eon_string(scenario), eon_string(strategy), eon_string(other_scenario),
                  eon_string(other_strategy)));
}

bool eon_results_same_topology(eon_database *database, const char *scenario, const char *other) {
    return eon_sql_integer(
               database, "SELECT count(DISTINCT topology) FROM scenarios WHERE scenario IN (?, ?)",
               EON_CELLS(eon_string(scenario), eon_string(other))) == 1;
}
