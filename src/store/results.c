#include "store/results.h"

#include "store/catalogue.h"
#include "store/columns.h"

eon_table eon_results_scenario(eon_database *database, const char *scenario, eon_arena *arena) {
    return eon_sql_table(database, arena, "SELECT * FROM scenarios WHERE scenario = ?",
                         EON_CELLS(eon_string(scenario)));
}

eon_table eon_results_settings(eon_database *database, const char *scenario, const char *strategy,
                               eon_arena *arena) {
    return eon_sql_table(
        database, arena,
        "SELECT key, value FROM settings WHERE scenario = ? AND strategy = ? ORDER BY key",
        EON_CELLS(eon_string(scenario), eon_string(strategy)));
}

const char *eon_results_setting(eon_database *database, const char *scenario, const char *key,
                                eon_arena *arena) {
    const eon_table found =
        eon_sql_table(database, arena,
                      "SELECT value FROM settings WHERE scenario = ? AND strategy = '' AND key = ?",
                      EON_CELLS(eon_string(scenario), eon_string(key)));
    return eon_table_text(&found, 0, "value");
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
        " WHERE key != '" EON_CAVEAT_KEY
        "' GROUP BY key HAVING max(own) IS NOT max(theirs) ORDER BY key",
        EON_CELLS(eon_string(scenario), eon_string(strategy), eon_string(other_scenario),
                  eon_string(other_strategy)));
}

#define MISSING(condition)                                                                         \
    "SELECT scenario, strategy, load, ("                                                           \
    " WITH RECURSIVE wanted (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM wanted"                   \
    "  WHERE n < p.replications)"                                                                  \
    " SELECT group_concat(n, ', ') FROM wanted WHERE NOT EXISTS (SELECT 1 FROM runs r"             \
    "  WHERE (r.scenario, r.strategy, r.load, replication) = (p.scenario, p.strategy, p.load, n))" \
    ") AS replications FROM points p LEFT JOIN summary s USING (scenario, strategy, load)"         \
    " WHERE " condition " AND (p.precision NOT NULL AND stopped_by IS NULL"                        \
    " OR p.replications > (SELECT count(*) FROM runs r WHERE replication <= p.replications"        \
    "  AND (r.scenario, r.strategy, r.load) = (p.scenario, p.strategy, p.load))) ORDER BY 1, 2, 3"

eon_table eon_results_missing(eon_database *database, const char *scenario, eon_arena *arena) {
    return eon_sql_table(database, arena,
                         scenario ? MISSING("p.scenario = ?") : MISSING("? IS NULL"),
                         EON_CELLS(eon_string(scenario)));
}

eon_table eon_results_capacities(eon_database *database, const char *scenario, eon_arena *arena) {
    return eon_sql_table(
        database, arena,
        "SELECT * FROM capacities WHERE scenario = ? AND load NOT NULL ORDER BY target_bbp, load",
        EON_CELLS(eon_string(scenario)));
}

eon_table eon_results_strategies(eon_database *database, const char *scenario, eon_arena *arena) {
    return eon_sql_table(
        database, arena,
        "SELECT strategy FROM strategies WHERE scenario = ?1"
        " AND strategy IN (SELECT strategy FROM summary WHERE scenario = ?1) ORDER BY id",
        EON_CELLS(eon_string(scenario)));
}

eon_table eon_results_rates(eon_database *database, eon_point_key point, eon_arena *arena) {
    const eon_table present = eon_sql_table(
        database, arena, "SELECT name FROM pragma_table_info('rate_blocking')", EON_NO_CELLS);
    eon_buffer sql = {.arena = arena};
    eon_buffer_print(&sql, "SELECT gbps, sum(b.requests) AS requests");
    for (int cause = EON_FIRST_CAUSE; cause < EON_OUTCOME_COUNT; cause++) {
        const char *name = eon_cause_column(cause, arena);
        const bool is_there = eon_table_find(&present, "name", name) >= 0;
        eon_buffer_print(&sql, ", sum(%s%s) AS %s", is_there ? "b." : "", is_there ? name : "0",
                         name);
    }
    eon_buffer_print(&sql, " FROM runs JOIN rate_blocking b ON run_id = id" EON_OF_POINT
                           " GROUP BY gbps ORDER BY gbps");
    return eon_sql_table(database, arena, eon_sql_keep(database, &sql),
                         EON_CELLS(EON_POINT_CELLS(point)));
}

eon_table eon_results_fibres(eon_database *database, eon_point_key point, eon_arena *arena) {
    return eon_sql_table(database, arena,
                         "SELECT fibre, source, target, avg(l.utilization) AS utilization"
                         " FROM runs JOIN link_utilization l ON run_id = id" EON_OF_POINT
                         " GROUP BY fibre ORDER BY fibre",
                         EON_CELLS(EON_POINT_CELLS(point)));
}

eon_table eon_results_spectrum(eon_database *database, eon_point_key point, eon_arena *arena) {
    return eon_sql_table(database, arena,
                         "SELECT fibre, blocks, source || ' – ' || target AS label FROM runs"
                         " JOIN spectrum ON spectrum.run_id = id JOIN link_utilization USING "
                         "(run_id, fibre)" EON_OF_POINT " AND replication = 1 ORDER BY fibre",
                         EON_CELLS(EON_POINT_CELLS(point)));
}

bool eon_results_same_topology(eon_database *database, const char *scenario, const char *other) {
    return eon_sql_integer(
               database, "SELECT count(DISTINCT topology) FROM scenarios WHERE scenario IN (?, ?)",
               EON_CELLS(eon_string(scenario), eon_string(other))) == 1;
}
