#include "store/margins.h"

#include "store/schema.h"

void eon_margins_add(eon_database *database, int64_t run_id, const eon_layers *layers,
                     const eon_result *result) {
    for (int i = 0; result->margins && i < layers->modulation_count * EON_MARGIN_BINS; i++) {
        const int64_t count = result->margins[i / EON_MARGIN_BINS].lightpaths[i % EON_MARGIN_BINS];
        if (count > 0) {
            eon_sql_run(
                database, "INSERT INTO margins VALUES (?, ?, ?, ?)",
                EON_CELLS(eon_integer(run_id), eon_string(layers->modulations[i / EON_MARGIN_BINS]),
                          eon_real(eon_margin_from_db(i % EON_MARGIN_BINS)), eon_integer(count)));
        }
    }
}

eon_table eon_margins_of(eon_database *database, eon_point_key point, eon_arena *arena) {
    if (!eon_schema_has_table(database, "main", "margins")) {
        return (eon_table){.arena = arena};
    }
    return eon_sql_table(
        database, arena,
        "WITH own AS (SELECT m.* FROM runs JOIN margins m ON run_id = id" EON_OF_POINT ")"
        " SELECT modulation, margin_db, sum(accepted) * 1.0 / (SELECT sum(accepted) FROM own) AS "
        "share FROM own GROUP BY 1, 2 ORDER BY 1, 2",
        EON_CELLS(EON_POINT_CELLS(point)));
}
