#include "store/forget.h"

#include "base/words.h"
#include "plan/record.h"
#include "store/runs.h"

static const char DOOMED[] =
    "CREATE TEMP TABLE doomed (kind, scenario TEXT, strategy TEXT, method TEXT, scheme TEXT,"
    " load REAL)";

#define DOOMED_POINT "(scenario, strategy, load) IN (SELECT scenario, strategy, load FROM doomed)"

#define DOOMED_PLAN                                                                                \
    "(scenario, method, coalesce(scheme, ''))"                                                     \
    " IN (SELECT scenario, method, coalesce(scheme, '') FROM doomed WHERE kind = 'plan')"

#define LOST_STRATEGY                                                                              \
    "(scenario, strategy) IN (SELECT scenario, strategy FROM doomed"                               \
    " EXCEPT SELECT scenario, strategy FROM points EXCEPT SELECT scenario, strategy FROM runs)"

#define LOST_SCENARIO                                                                              \
    "scenario IN (SELECT scenario FROM doomed EXCEPT SELECT scenario FROM strategies"              \
    " EXCEPT SELECT scenario FROM bounds EXCEPT SELECT scenario FROM plans"                        \
    " EXCEPT SELECT scenario FROM conflicts)"

static void delete_from(eon_database *database, const char *const *tables, const char *condition,
                        eon_arena *arena) {
    for (; *tables; tables++) {
        eon_buffer sql = {.arena = arena};
        eon_buffer_print(&sql, "DELETE FROM main.%s WHERE %s", *tables, condition);
        eon_sql_script(database, eon_sql_keep(database, &sql));
    }
}

/* A study that only made bounds has nothing that points to it, so only those of what goes count. */
static void note_studies(eon_database *database) {
    eon_sql_script(database, "CREATE TEMP TABLE doomed_studies AS"
                             " SELECT study_id FROM runs WHERE " DOOMED_POINT
                             " UNION SELECT study_id FROM plans WHERE " DOOMED_PLAN
                             " UNION SELECT study_id FROM conflicts"
                             " WHERE scenario IN (SELECT scenario FROM doomed)");
}

void eon_forget(eon_database *database, const eon_table *holdings, eon_arena *arena) {
    eon_database_begin(database);
    eon_sql_script(database, DOOMED);
    for (int row = 0; row < holdings->row_count; row++) {
        eon_sql_run(database, "INSERT INTO doomed VALUES (?, ?, ?, ?, ?, ?)",
                    eon_table_row(holdings, row), 6);
    }
    note_studies(database);
    delete_from(database, eon_run_tables, "run_id IN (SELECT id FROM runs WHERE " DOOMED_POINT ")",
                arena);
    delete_from(database, EON_WORDS("runs", "summary", "own_summary", "points"), DOOMED_POINT,
                arena);
    delete_from(database, EON_WORDS("bounds"),
                "(scenario, method, load) IN (SELECT scenario, method, load FROM doomed)", arena);
    for (int part = 0; part < EON_PART_COUNT; part++) {
        delete_from(database, EON_WORDS(eon_part_names[part]),
                    "plan_id IN (SELECT id FROM plans WHERE " DOOMED_PLAN ")", arena);
    }
    delete_from(database, EON_WORDS("plans"), DOOMED_PLAN, arena);
    delete_from(database, EON_WORDS("trials", "conflicts"),
                "scenario IN (SELECT scenario FROM doomed WHERE kind = 'conflicts')", arena);
    delete_from(database, EON_WORDS("capacities", "fits", "settings", "strategies"), LOST_STRATEGY,
                arena);
    delete_from(database, EON_WORDS("settings", "scenarios"), LOST_SCENARIO, arena);
    delete_from(database, EON_WORDS("studies"),
                "id IN (SELECT study_id FROM doomed_studies EXCEPT SELECT study_id FROM runs"
                " EXCEPT SELECT study_id FROM plans EXCEPT SELECT study_id FROM conflicts)",
                arena);
    eon_database_commit(database);
}
