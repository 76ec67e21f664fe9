#include "store/series.h"

#include "store/schema.h"

eon_table eon_series_of(eon_database *database, eon_point_key point, eon_series_axis axis,
                        eon_arena *arena) {
    if (!eon_schema_has_table(database, "main", "timeline")) {
        return (eon_table){.arena = arena};
    }
    return eon_sql_table(
        database, arena,
        axis == EON_AGAINST_TIME
            ? "SELECT interval AS place, start AS x, t.rbp, t.bbp, t.utilization FROM "
              "runs JOIN timeline t ON run_id = id" EON_OF_POINT " ORDER BY 1, replication"
            : "SELECT hops AS place, hops AS x, 1.0 * h.blocked / h.requests AS rbp "
              "FROM runs JOIN hop_blocking h ON run_id = id" EON_OF_POINT
              " ORDER BY 1, replication",
        EON_CELLS(EON_POINT_CELLS(point)));
}

bool eon_series_have_a_period(eon_database *database, const char *scenario, eon_arena *arena) {
    return *eon_results_setting(database, scenario, "traffic.period", arena) ||
           *eon_results_setting(database, scenario, "traffic.profile", arena);
}

eon_table eon_timeline_beginnings(eon_database *database, const char *scenario, eon_arena *arena) {
    return eon_sql_table(
        database, arena,
        "SELECT dense_rank() OVER (ORDER BY load, strategy) AS point, strategy, load, "
        "t.utilization AS first,"
        " (SELECT avg(utilization) FROM timeline WHERE run_id = id AND 2 * interval > (SELECT "
        "max(interval) FROM timeline WHERE run_id = id)) AS later"
        " FROM runs JOIN timeline t ON run_id = id AND interval = 0 WHERE scenario = ? ORDER BY 1, "
        "replication",
        EON_CELLS(eon_string(scenario)));
}
