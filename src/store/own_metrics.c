#include "store/own_metrics.h"

#include "base/statistics.h"
#include "sim/metrics.h"
#include "store/columns.h"
#include "store/schema.h"

void eon_own_metrics_add(eon_database *database, int64_t run_id, const eon_means *means) {
    for (const eon_named_mean *own = means->each; own < means->each + means->count; own++) {
        eon_sql_run(database, "INSERT INTO own_metrics VALUES (?, ?, ?)",
                    EON_CELLS(eon_integer(run_id), eon_string(own->name),
                              eon_real(own->sum / (double)own->count)));
    }
}

static bool has_any(eon_database *database) {
    return eon_schema_has_table(database, "main", "own_metrics") &&
           eon_sql_integer(database, "SELECT EXISTS (SELECT 1 FROM main.own_metrics)",
                           EON_NO_CELLS);
}

static eon_table values_of(eon_database *database, eon_point_key point, eon_arena *arena) {
    return eon_sql_table(
        database, arena,
        "SELECT name, run_id, value FROM runs JOIN own_metrics ON run_id = id" EON_OF_POINT
        " ORDER BY name, replication",
        EON_CELLS(EON_POINT_CELLS(point)));
}

void eon_own_metrics_summarise(eon_database *database, eon_point_key point) {
    eon_arena arena = {0};
    const eon_table values = values_of(database, point, &arena);
    for (int first = 0; first < values.row_count;) {
        const eon_table own = eon_table_group(&values, first, "name");
        eon_sample sample = {0};
        for (int row = 0; row < own.row_count; row++) {
            eon_sample_add(&sample, eon_table_number(&own, row, "value"));
        }
        eon_sql_run(database, "REPLACE INTO own_summary VALUES (?, ?, ?, ?, ?, ?)",
                    EON_CELLS(EON_POINT_CELLS(point), eon_table_cell(&own, 0, "name"),
                              eon_real(sample.mean), eon_real(eon_sample_ci95(&sample))));
        first += own.row_count;
    }
    eon_arena_free(&arena);
}

/* A metric of eonsim's that has come to have the same name keeps its column. */
static void set_cell(eon_table *table, int row, const char *column, eon_cell cell) {
    if (!eon_metric_named(column) &&
        (eon_table_column(table, column) >= 0 || eon_table_add_empty_column(table, column))) {
        eon_table_row(table, row)[eon_table_column(table, column)] = cell;
    }
}

void eon_own_metrics_join_runs(eon_database *database, eon_point_key point, eon_table *runs) {
    const eon_table values =
        has_any(database) ? values_of(database, point, runs->arena) : (eon_table){0};
    for (int i = 0, row = 0; i < values.row_count && runs->row_count > 0; i++) {
        for (int tries = 0; tries < runs->row_count && eon_table_number(runs, row, "id") !=
                                                           eon_table_number(&values, i, "run_id");
             tries++) {
            row = (row + 1) % runs->row_count;
        }
        set_cell(runs, row, eon_table_text(&values, i, "name"),
                 eon_table_cell(&values, i, "value"));
    }
}

void eon_own_metrics_join_summary(eon_database *database, eon_table *summary) {
    const int rows = has_any(database) ? summary->row_count : 0;
    for (int row = 0; row < rows; row++) {
        const eon_table means = eon_sql_table(
            database, summary->arena,
            "SELECT name, mean, ci95 FROM own_summary runs" EON_OF_POINT " ORDER BY name",
            EON_CELLS(eon_table_cell(summary, row, "scenario"),
                      eon_table_cell(summary, row, "strategy"),
                      eon_table_cell(summary, row, "load")));
        for (int i = 0; i < means.row_count; i++) {
            const char *name = eon_table_text(&means, i, "name");
            if (!eon_metric_named(name)) {
                set_cell(summary, row, name, eon_table_cell(&means, i, "mean"));
                set_cell(summary, row, eon_interval_column(name, summary->arena),
                         eon_table_cell(&means, i, "ci95"));
            }
        }
    }
}

const char *const *eon_own_metric_names(eon_database *database, const eon_table *summary,
                                        eon_arena *arena) {
    const eon_table all =
        has_any(database)
            ? eon_sql_table(database, arena, "SELECT DISTINCT name FROM own_summary ORDER BY 1",
                            EON_NO_CELLS)
            : (eon_table){0};
    static const char *const NONE[] = {NULL};
    const char **names = EON_NEW(arena, const char *, all.row_count + 1);
    for (int i = 0, count = 0; names && i < all.row_count; i++) {
        const char *name = eon_table_text(&all, i, "name");
        bool has_value = false;
        for (int row = 0; !has_value && !eon_metric_named(name) && row < summary->row_count;
             row++) {
            has_value = !isnan(eon_table_number(summary, row, name));
        }
        names[count] = has_value ? name : NULL;
        count += has_value;
    }
    return names ? names : NONE;
}
