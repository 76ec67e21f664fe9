#include "store/holdings.h"

#include "store/catalogue.h"
#include "store/schema.h"

#include <string.h>

/* In `shown`, an empty strategy is the scenario itself, as in `settings`. */
static const char TABLES[] =
    "PRAGMA temp_store = MEMORY;"
    "CREATE TEMP TABLE shown (place INTEGER PRIMARY KEY, scenario TEXT, strategy TEXT,"
    " scenario_as TEXT, strategy_as TEXT,"
    " UNIQUE (scenario, strategy), UNIQUE (scenario_as, strategy_as));"
    "CREATE TEMP TABLE holdings (kind TEXT, scenario TEXT, strategy TEXT, load REAL, method TEXT,"
    " scheme TEXT, runs INTEGER, repacker TEXT, is_asked INTEGER DEFAULT 0);"
    "CREATE INDEX temp.by_point ON holdings (scenario, strategy, load);"
    "INSERT INTO holdings (kind, scenario, strategy, load, runs)"
    " SELECT 'runs', scenario, strategy, load, sum(runs) FROM ("
    "  SELECT scenario, strategy, load, count(*) AS runs FROM runs GROUP BY 1, 2, 3"
    "  UNION ALL SELECT scenario, strategy, load, 0 FROM points"
    "  UNION ALL SELECT scenario, strategy, load, 0 FROM summary) GROUP BY 2, 3, 4;"
    "INSERT INTO holdings (kind, scenario, method, scheme)"
    " SELECT 'plan', scenario, method, scheme FROM plans ORDER BY id;"
    "INSERT INTO holdings (kind, scenario) SELECT 'conflicts', scenario FROM conflicts";

void eon_holdings_open(eon_database *database) {
    eon_sql_script(database, TABLES);
    if (eon_schema_has_table(database, "main", "bounds")) {
        eon_sql_script(database,
                       "INSERT INTO holdings (kind, scenario, load, method, repacker)"
                       " SELECT DISTINCT 'bound', scenario, load, method, fingerprint FROM bounds");
    }
}

bool eon_holdings_have(eon_database *database, const char *kind) {
    return eon_sql_integer(database, "SELECT 1 FROM holdings WHERE kind = ?",
                           EON_CELLS(eon_string(kind)));
}

/* Its stored name, or NULL. Two files of one name can give two scenarios of a sweep the same. */
static const char *show_scenario(eon_database *database, const eon_description *description,
                                 eon_arena *arena) {
    const char *stored = eon_catalogue_find_scenario(database, description, arena);
    const char *name = description->name;
    for (int number = 2;
         stored &&
         eon_sql_integer(database, "SELECT 1 FROM shown WHERE scenario_as = ? AND scenario != ?",
                         EON_CELLS(eon_string(name), eon_string(stored)));
         number++) {
        name = eon_arena_print(arena, "%s #%d", description->name, number);
    }
    if (stored) {
        eon_sql_run(database, "INSERT OR IGNORE INTO shown VALUES (NULL, ?, '', ?, '')",
                    EON_CELLS(eon_string(stored), eon_string(name)));
    }
    return stored;
}

/* A scenario or strategy that is not stored is NULL, which matches no row. */
static void ask_for_strategy(eon_database *database, const eon_outline *outline,
                             const char *scenario, const eon_description *description,
                             eon_table *missing) {
    const char *stored =
        scenario ? eon_catalogue_find_strategy(database, scenario, description, missing->arena)
                 : NULL;
    if (stored) {
        eon_sql_run(
            database,
            "INSERT INTO shown SELECT NULL, scenario, ?2, scenario_as, ?3 FROM shown"
            " WHERE scenario = ?1 AND strategy = ''",
            EON_CELLS(eon_string(scenario), eon_string(stored), eon_string(description->name)));
    }
    for (int i = 0; i < outline->load_count; i++) {
        const eon_cell load = eon_real(outline->loads[i]);
        eon_sql_run(
            database,
            "UPDATE holdings SET is_asked = 1 WHERE scenario = ? AND strategy IS NULL"
            " AND load = ? AND coalesce(repacker = ?, 1)",
            EON_CELLS(eon_string(scenario), load, eon_string(description->fingerprint.hex)));
        if (eon_sql_integer(database,
                            "UPDATE holdings SET is_asked = 1"
                            " WHERE (scenario, strategy, load) = (?, ?, ?) RETURNING runs",
                            EON_CELLS(eon_string(scenario), eon_string(stored), load)) <
            outline->replications.least) {
            eon_table_add(missing, EON_CELLS(eon_string(outline->description.name),
                                             eon_string(description->name), load));
        }
    }
}

void eon_holdings_ask_for_runs(eon_database *database, const eon_outline *outline,
                               eon_table *missing) {
    const char *scenario = show_scenario(database, &outline->description, missing->arena);
    for (int i = 0; i < outline->strategy_count; i++) {
        ask_for_strategy(database, outline, scenario, &outline->strategies[i].description, missing);
    }
}

bool eon_holdings_ask_for_static(eon_database *database, const eon_description *description,
                                 const char *method, const char *scheme, eon_arena *arena) {
    return eon_sql_integer(database,
                           "UPDATE holdings SET is_asked = 1"
                           " WHERE scenario = ? AND method IS ? AND scheme IS ? RETURNING 1",
                           EON_CELLS(eon_string(show_scenario(database, description, arena)),
                                     eon_string(method), eon_string(scheme)));
}

eon_table eon_holdings_list(eon_database *database, bool are_asked_for, eon_arena *arena) {
    return eon_sql_table(
        database, arena,
        "SELECT h.kind, scenario, strategy, method, scheme, load, runs,"
        " scenario IN (SELECT scenario FROM shown) AND (scenario, strategy) IN"
        "  (SELECT scenario, strategy FROM main.settings WHERE key = 'python') AS is_hosted"
        " FROM holdings h JOIN main.scenarios s USING (scenario)"
        " LEFT JOIN main.strategies t USING (scenario, strategy) WHERE is_asked = ?"
        " ORDER BY s.id, t.id NULLS LAST, iif(h.kind = 'plan', h.rowid, method), load",
        EON_CELLS(eon_boolean(are_asked_for)));
}

#define ASKED(condition)                                                                           \
    "EXISTS (SELECT 1 FROM holdings h WHERE is_asked AND h.scenario = own.scenario AND " condition \
    ")"

#define ASKED_POINT ASKED("h.strategy = own.strategy AND h.load = own.load")

/* The tables that name a scenario. The others are reached through these. */
static const struct view {
    const char *table;
    bool is_by_strategy;
    bool is_ordered; /* by its id */
    const char *condition;
} VIEWS[] = {
    {"scenarios", false, true, "1"},
    {"strategies", true, true, "1"},
    {"settings", true, false, "1"},
    {"capacities", true, false, "1"},
    {"points", true, false, ASKED_POINT},
    {"runs", true, false, ASKED_POINT},
    {"summary", true, false, ASKED_POINT},
    {"own_summary", true, false, ASKED_POINT},
    {"bounds", false, false,
     ASKED("h.strategy IS NULL AND h.load = own.load AND h.method = own.method")},
    {"plans", false, false, ASKED("h.method = own.method AND h.scheme IS own.scheme")},
    {"conflicts", false, false, "1"},
    {"trials", false, false, "1"},
};

static void create_view(eon_database *database, const struct view *view, eon_arena *arena) {
    const eon_table columns =
        eon_sql_table(database, arena,
                      "SELECT name, '\"' || replace(name, '\"', '\"\"') || '\"' AS quoted"
                      " FROM pragma_table_info(?, 'main')",
                      EON_CELLS(eon_string(view->table)));
    eon_buffer list = {.arena = arena};
    for (int row = 0; row < columns.row_count; row++) {
        const char *name = eon_table_text(&columns, row, "name");
        const char *quoted = eon_table_text(&columns, row, "quoted");
        const char *value = strcmp(name, "scenario") == 0                           ? "scenario_as"
                            : view->is_by_strategy && strcmp(name, "strategy") == 0 ? "strategy_as"
                            : view->is_ordered && strcmp(name, "id") == 0
                                ? "place"
                                : eon_arena_print(arena, "own.%s", quoted);
        eon_buffer_join(&list, ", ", eon_arena_print(arena, "%s AS %s", value, quoted));
    }
    /* Trials are read in the order of their rowid, which a view lacks. */
    const bool is_copied = strcmp(view->table, "trials") == 0;
    eon_buffer sql = {.arena = arena};
    eon_buffer_print(&sql,
                     "CREATE TEMP %s %s AS SELECT %s FROM main.%s own JOIN shown"
                     " ON shown.scenario = own.scenario AND shown.strategy = %s WHERE %s%s",
                     is_copied ? "TABLE" : "VIEW", view->table, eon_buffer_text(&list), view->table,
                     view->is_by_strategy ? "own.strategy" : "''", view->condition,
                     is_copied ? " ORDER BY own.rowid" : "");
    if (columns.row_count > 0) {
        eon_sql_script(database, eon_sql_keep(database, &sql));
    }
}

void eon_holdings_narrow(eon_database *database, eon_arena *arena) {
    for (const struct view *view = VIEWS; view < VIEWS + EON_COUNT(VIEWS); view++) {
        create_view(database, view, arena);
    }
}

eon_table eon_holdings_renamed(eon_database *database, eon_arena *arena) {
    return eon_sql_table(database, arena,
                         "SELECT iif(strategy = '', scenario_as, strategy_as) AS name,"
                         " iif(strategy = '', scenario, strategy) AS stored FROM shown"
                         " GROUP BY 1, 2 HAVING name != stored ORDER BY min(place)",
                         EON_NO_CELLS);
}
