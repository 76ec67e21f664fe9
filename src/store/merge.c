#include "store/merge.h"

#include "store/catalogue.h"
#include "store/plans.h"
#include "store/results.h"
#include "store/schema.h"
#include "store/summary.h"

#include <inttypes.h>
#include <string.h>

/* What the input's names and run ids are in the output. An empty strategy is the scenario itself.
 */
static const char MAPS[] =
    "CREATE TEMP TABLE IF NOT EXISTS names (old_scenario, old_strategy, new_scenario, new_strategy,"
    " PRIMARY KEY (old_scenario, old_strategy));"
    "CREATE TEMP TABLE IF NOT EXISTS ids (old_id INTEGER PRIMARY KEY, new_id UNIQUE, is_new);"
    "DELETE FROM names; DELETE FROM ids";

#define NAMED "JOIN names ON (old_scenario, old_strategy) = (i.scenario, i.strategy)"

#define SCENARIO_NAMED "JOIN names ON (old_scenario, old_strategy) = (i.scenario, '')"

/* The output's id for an input row's study. */
#define STUDY                                                                                      \
    "(SELECT o.id FROM input.studies s JOIN main.studies o USING (version, config_path, "          \
    "config_text, overrides) WHERE s.id = study_id)"

/* Copies rows of the input's table, which is i in `from`. The columns listed in `keys` get those
 * `values`. The others go by name, where both files have them: an earlier format lacks some.
 * `verb` is a form of INSERT. */
static void copy_rows(eon_database *output, const char *verb, const char *table, const char *keys,
                      const char *values, const char *from) {
    eon_arena arena = {0};
    const eon_table names =
        eon_sql_table(output, &arena,
                      "SELECT '\"' || replace(name, '\"', '\"\"') || '\"' AS name FROM "
                      "pragma_table_info(?1, 'main')"
                      " WHERE name IN (SELECT name FROM pragma_table_info(?1, 'input'))"
                      " AND NOT instr(', ' || ?2 || ',', ', ' || name || ',')",
                      EON_CELLS(eon_string(table), eon_string(keys)));
    eon_buffer sql = {.arena = &arena};
    eon_buffer_print(&sql, "%s INTO main.%s (%s", verb, table, keys);
    for (int row = 0; row < names.row_count; row++) {
        eon_buffer_print(&sql, ", %s", eon_table_text(&names, row, "name"));
    }
    eon_buffer_print(&sql, ") SELECT %s", values);
    for (int row = 0; row < names.row_count; row++) {
        eon_buffer_print(&sql, ", i.%s", eon_table_text(&names, row, "name"));
    }
    eon_buffer_print(&sql, " FROM %s", from);
    eon_sql_script(output, eon_sql_keep(output, &sql));
    eon_arena_free(&arena);
}

/* A failure of the arena shows in the next query. */
static void map_name(eon_database *output, const eon_table *rows, int row, const char *scenario,
                     const char *strategy) {
    eon_sql_run(output, "INSERT INTO names VALUES (?, ?, ?, ?)",
                EON_CELLS(eon_string(eon_table_text(rows, row, "scenario")),
                          eon_string(eon_table_text(rows, row, "strategy")), eon_string(scenario),
                          eon_string(strategy)));
}

static void merge_scenarios(eon_database *output, eon_arena *arena) {
    const eon_table rows =
        eon_sql_table(output, arena,
                      "SELECT i.id, i.scenario, o.scenario AS known FROM input.scenarios i"
                      " LEFT JOIN main.scenarios o USING (fingerprint) ORDER BY i.id",
                      EON_NO_CELLS);
    for (int row = 0; row < rows.row_count; row++) {
        const char *name = eon_table_text(&rows, row, "known");
        const bool is_new = *name == '\0';
        if (is_new) {
            const char *wanted =
                eon_catalogue_plain_name(eon_table_text(&rows, row, "scenario"), arena);
            name = eon_catalogue_free_name(output, NULL, wanted, arena);
        }
        map_name(output, &rows, row, name, "");
        if (is_new) {
            copy_rows(output, "INSERT", "scenarios", "id, scenario", "NULL, new_scenario",
                      eon_arena_print(arena,
                                      "input.scenarios i " SCENARIO_NAMED " WHERE i.id = %" PRId64,
                                      eon_table_row(&rows, row)[0].integer));
        }
    }
}

static void merge_strategies(eon_database *output, eon_arena *arena) {
    const eon_table rows = eon_sql_table(
        output, arena,
        "SELECT i.fingerprint, i.scenario, i.strategy, new_scenario, o.strategy AS known"
        " FROM input.strategies i JOIN names ON (old_scenario, old_strategy) = (i.scenario, '')"
        " LEFT JOIN main.strategies o ON (o.scenario, o.fingerprint) = (new_scenario, "
        "i.fingerprint)"
        " ORDER BY i.id",
        EON_NO_CELLS);
    for (int row = 0; row < rows.row_count; row++) {
        const char *scenario = eon_table_text(&rows, row, "new_scenario");
        const char *name = eon_table_text(&rows, row, "known");
        if (*name == '\0') {
            const char *wanted =
                eon_catalogue_plain_name(eon_table_text(&rows, row, "strategy"), arena);
            name = eon_catalogue_free_name(output, scenario, wanted, arena);
            eon_sql_run(
                output, "INSERT INTO main.strategies VALUES (NULL, ?, ?, ?)",
                EON_CELLS(eon_string(scenario), eon_string(name), eon_table_row(&rows, row)[0]));
        }
        map_name(output, &rows, row, scenario, name);
    }
}

static const char DESCRIPTIONS[] =
    "INSERT INTO main.studies SELECT NULL, i.started, version, config_path, config_text, overrides"
    " FROM input.studies i LEFT JOIN main.studies o"
    " USING (version, config_path, config_text, overrides) WHERE o.id IS NULL;"
    "INSERT OR IGNORE INTO main.settings"
    " SELECT new_scenario, new_strategy, key, value FROM input.settings i " NAMED ";"
    "INSERT INTO main.points SELECT new_scenario, new_strategy, load, replications, "
    "precision,"
    " max_replications FROM input.points i " NAMED " WHERE true ON CONFLICT DO UPDATE SET"
    " replications = max(replications, excluded.replications),"
    " precision = coalesce(excluded.precision, precision),"
    " max_replications = coalesce(excluded.max_replications, max_replications);"
    "INSERT INTO main.capacities SELECT new_scenario, new_strategy, target_bbp, load, load_ci95,"
    " replications FROM input.capacities i " NAMED " WHERE true" EON_KEEP_BETTER_CAPACITY;

static void map_runs(eon_database *output, eon_merge_counts *counts, eon_arena *arena) {
    const eon_table rows = eon_sql_table(
        output, arena,
        "SELECT i.id, o.id, (i.blocked, i.bbp, i.sfr) != (o.blocked, o.bbp, o.sfr)"
        " FROM input.runs i " NAMED " LEFT JOIN main.runs o ON (o.scenario, o.strategy, o.load,"
        " o.replication) = (new_scenario, new_strategy, i.load, i.replication) ORDER BY i.id",
        EON_NO_CELLS);
    int64_t last_id = eon_runs_highest_id(output);
    if (rows.row_count > 0) {
        last_id = EON_MAX(last_id, eon_table_row(&rows, rows.row_count - 1)[0].integer);
    }
    for (int row = 0; row < rows.row_count; row++) {
        const eon_cell *cells = eon_table_row(&rows, row);
        const bool is_new = cells[1].type == EON_CELL_NULL;
        int64_t id = cells[is_new ? 0 : 1].integer;
        if (is_new && !eon_runs_id_is_free(output, id)) {
            id = ++last_id;
        }
        eon_sql_run(output, "INSERT INTO ids VALUES (?, ?, ?)",
                    EON_CELLS(cells[0], eon_integer(id), eon_boolean(is_new)));
        counts->added += is_new;
        counts->duplicates += !is_new;
        counts->conflicts += cells[2].integer;
    }
}

/* A duplicate still gives its requests, if it logged more. */
static void merge_runs(eon_database *output, eon_arena *arena) {
    copy_rows(output, "INSERT", "runs", "id, scenario, strategy, study_id, logged",
              "new_id, new_scenario, new_strategy, " STUDY ", 0",
              "ids JOIN input.runs i ON i.id = old_id " NAMED " WHERE is_new");
    for (const char *const *table = eon_run_tables; strcmp(*table, "requests") != 0; table++) {
        if (eon_schema_has_table(output, "input", *table)) {
            copy_rows(output, "INSERT", *table, "run_id", "new_id",
                      eon_arena_print(arena,
                                      "ids CROSS JOIN input.%s i ON run_id = old_id WHERE is_new",
                                      *table));
        }
    }
    copy_rows(output, "INSERT OR IGNORE", "requests", "run_id", "new_id",
              "ids CROSS JOIN main.runs o ON o.id = new_id"
              " CROSS JOIN input.requests i ON run_id = old_id AND seq >= o.logged");
    copy_rows(output, "INSERT OR IGNORE", "retunings", "run_id", "new_id",
              "ids CROSS JOIN input.retunings i ON run_id = old_id");
    if (eon_schema_has_table(output, "input", "events")) {
        copy_rows(output, "INSERT OR IGNORE", "events", "run_id", "new_id",
                  "ids CROSS JOIN input.events i ON run_id = old_id");
    }
    if (eon_schema_has_table(output, "input", "replays")) {
        copy_rows(output, "REPLACE", "replays", "run_id", "new_id",
                  "ids CROSS JOIN input.replays i ON run_id = old_id WHERE length(changes) >"
                  " coalesce((SELECT length(changes) FROM main.replays WHERE run_id = new_id), 0)");
    }
    eon_sql_script(output, "UPDATE main.runs AS o SET logged = max(o.logged, i.logged)"
                           " FROM ids JOIN input.runs i ON i.id = old_id WHERE o.id = new_id");
}

static void merge_plans(eon_database *output, eon_merge_counts *counts, eon_arena *arena) {
    const eon_table plans = eon_sql_table(
        output, arena,
        "SELECT new_scenario, i.* FROM input.plans i " SCENARIO_NAMED " ORDER BY i.id",
        EON_NO_CELLS);
    for (int row = 0; row < plans.row_count; row++) {
        const int64_t old_id = (int64_t)eon_table_number(&plans, row, "id");
        const int64_t id = eon_plans_make_room(output, eon_table_text(&plans, row, "new_scenario"),
                                               &plans, row, arena);
        if (id == 0) {
            continue;
        }
        counts->plans++;
        copy_rows(output, "INSERT", "plans", "id, scenario, study_id",
                  eon_arena_print(arena, "%" PRId64 ", new_scenario, " STUDY, id),
                  eon_arena_print(arena, "input.plans i " SCENARIO_NAMED " WHERE i.id = %" PRId64,
                                  old_id));
        for (int part = 0; part < EON_PART_COUNT; part++) {
            const char *table = eon_part_names[part];
            copy_rows(output, "INSERT", table, "plan_id", eon_arena_print(arena, "%" PRId64, id),
                      eon_arena_print(arena, "input.%s i WHERE plan_id = %" PRId64, table, old_id));
        }
    }
}

/* Of two analyses of a scenario, one may have been interrupted. */
static void merge_conflicts(eon_database *output) {
    copy_rows(output, "INSERT OR IGNORE", "conflicts", "scenario, study_id", "new_scenario, " STUDY,
              "input.conflicts i " SCENARIO_NAMED);
    copy_rows(
        output, "INSERT", "trials", "scenario", "new_scenario",
        "input.trials i " SCENARIO_NAMED
        " WHERE NOT EXISTS (SELECT 1 FROM main.trials o WHERE (o.scenario, o.split, o.optimal)"
        " = (new_scenario, i.split, i.optimal)) ORDER BY i.rowid");
}

static void summarise(eon_database *output, eon_arena *arena) {
    const eon_table points =
        eon_sql_table(output, arena,
                      "SELECT new_scenario AS scenario, new_strategy AS strategy, load"
                      " FROM input.points i " NAMED,
                      EON_NO_CELLS);
    for (int row = 0; row < points.row_count; row++) {
        eon_summary_update(output, eon_point_of_row(&points, row));
    }
}

bool eon_merge(eon_database *output, const char *input_path, eon_merge_counts *counts,
               eon_error *error) {
    eon_arena arena = {0};
    eon_database_begin_with_input(output, input_path);
    eon_sql_script(output, MAPS);
    merge_scenarios(output, &arena);
    merge_strategies(output, &arena);
    eon_sql_script(output, DESCRIPTIONS);
    map_runs(output, counts, &arena);
    merge_runs(output, &arena);
    summarise(output, &arena);
    if (eon_schema_has_table(output, "input", "fits")) {
        copy_rows(output, "INSERT OR IGNORE", "fits", "scenario, strategy",
                  "new_scenario, new_strategy", "input.fits i " NAMED);
    }
    if (eon_schema_has_table(output, "input", "bounds")) {
        copy_rows(output, "INSERT OR IGNORE", "bounds", "scenario", "new_scenario",
                  "input.bounds i " SCENARIO_NAMED);
    }
    merge_plans(output, counts, &arena);
    merge_conflicts(output);
    eon_database_commit_with_input(output);
    eon_arena_free(&arena);
    if (!eon_database_check(output, error)) {
        eon_error_prefix(error, "while adding '%s'", input_path);
        return false;
    }
    return true;
}
