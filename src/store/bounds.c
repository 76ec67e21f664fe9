#include "store/bounds.h"

#include "store/schema.h"

bool eon_bounds_find(eon_database *database, eon_bound_key key, eon_bound *bound) {
    eon_arena arena = {0};
    const eon_table rows = eon_sql_table(
        database, &arena,
        "SELECT metric, value, ci95, proved FROM bounds WHERE (scenario, load, method) = (?, ?, ?) "
        "AND fingerprint IS ?",
        EON_CELLS(eon_string(key.scenario), eon_real(key.load),
                  eon_string(eon_bound_method_names[key.method]), eon_string(key.fingerprint)));
    bool is_whole = true;
    for (int worth = 0; is_whole && worth < EON_WORTHS; worth++) {
        const int row = eon_table_find(&rows, "metric", eon_worth_metrics[worth]);
        is_whole = row >= 0;
        bound->value[worth] = is_whole ? eon_table_number(&rows, row, "value") : 0;
        bound->ci95[worth] = is_whole ? eon_table_number(&rows, row, "ci95") : 0;
        bound->is_proved = is_whole && eon_table_number(&rows, row, "proved") == 1;
    }
    eon_arena_free(&arena);
    return is_whole;
}

void eon_bounds_add(eon_database *database, eon_bound_key key, const eon_bound *bound) {
    for (int worth = 0; worth < EON_WORTHS; worth++) {
        eon_sql_run(database, "REPLACE INTO bounds VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    EON_CELLS(eon_string(key.scenario), eon_real(key.load),
                              eon_string(eon_bound_method_names[key.method]),
                              eon_string(eon_worth_metrics[worth]), eon_real(bound->value[worth]),
                              eon_real(bound->ci95[worth]), eon_boolean(bound->is_proved),
                              eon_string(key.strategy), eon_string(key.fingerprint)));
    }
}

eon_table eon_bounds_table(eon_arena *arena) {
    static const char *const COLUMNS[] = {"scenario", "load",   "method",   "metric", "value",
                                          "ci95",     "proved", "strategy", NULL};
    return eon_table_create(COLUMNS, arena);
}

void eon_bounds_list(eon_table *table, eon_bound_key key, const eon_bound *bound) {
    for (int worth = 0; worth < EON_WORTHS; worth++) {
        eon_table_add(table, EON_CELLS(eon_string(key.scenario), eon_real(key.load),
                                       eon_string(eon_bound_method_names[key.method]),
                                       eon_string(eon_worth_metrics[worth]),
                                       eon_real(bound->value[worth]), eon_real(bound->ci95[worth]),
                                       eon_boolean(bound->is_proved), eon_string(key.strategy)));
    }
}

eon_table eon_results_bounds(eon_database *database, const char *scenario, eon_arena *arena) {
    if (!eon_schema_has_table(database, "main", "bounds")) {
        return eon_bounds_table(arena);
    }
    return eon_sql_table(
        database, arena,
        /* The repacker has the name of its runs, or one that no other has. */
        "SELECT scenario, load, method, metric, value, ci95, proved, coalesce("
        " (SELECT min(strategy) FROM strategies t WHERE t.scenario = b.scenario"
        "  AND t.fingerprint = b.fingerprint),"
        " (SELECT strategy || ' (other settings)' FROM strategies t"
        "  WHERE t.scenario = b.scenario AND t.strategy = b.strategy), strategy) AS strategy"
        " FROM bounds b JOIN scenarios USING (scenario)"
        " WHERE ?1 IS NULL OR scenario = ?1 ORDER BY id, load, instr('snapshot "
        "erlang cut-set repack', method),"
        " instr('rbp bbp bitrate_bp', metric)",
        EON_CELLS(eon_string(scenario)));
}
