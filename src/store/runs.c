#include "store/runs.h"

#include "base/buffer.h"
#include "sim/metrics.h"
#include "store/columns.h"
#include "store/margins.h"
#include "store/own_metrics.h"
#include "store/schema.h"
#include "store/spectra.h"

eon_table eon_runs_stored(eon_database *database, eon_point_key point, eon_arena *arena) {
    return eon_sql_table(
        database, arena,
        "SELECT id, replication, iif(logged < requests, logged, 9e999) AS logged, bbp FROM runs"
        " WHERE scenario = ? AND strategy = ? AND load = ? ORDER BY replication",
        EON_CELLS(EON_POINT_CELLS(point)));
}

#define PLAN(plan)                                                                                 \
    eon_integer((plan)->least), (plan)->precision > 0 ? eon_real((plan)->precision) : eon_null(),  \
        (plan)->precision > 0 ? eon_integer((plan)->most) : eon_null()

bool eon_runs_are_wanted(eon_database *database, eon_point_key point,
                         const eon_replications *plan) {
    return eon_sql_integer(database,
                           "SELECT 1 FROM points WHERE scenario = ? AND strategy = ? AND load = ?"
                           " AND replications = ? AND precision IS ? AND max_replications IS ?",
                           EON_CELLS(EON_POINT_CELLS(point), PLAN(plan)));
}

void eon_runs_want(eon_database *database, eon_point_key point, const eon_replications *plan) {
    eon_sql_run(database, "REPLACE INTO points VALUES (?, ?, ?, ?, ?, ?)",
                EON_CELLS(EON_POINT_CELLS(point), PLAN(plan)));
}

const char *const eon_run_tables[] = {
    "rate_blocking", "link_utilization", "spectrum",      "spectrum_use", "core_spectrum",
    "margins",       "own_metrics",      "pair_blocking", "hop_blocking", "timeline",
    "requests",      "retunings",        "events",        "replays",      NULL};

/* A user may have deleted a run and left its other rows, so these two look at every table. */
int64_t eon_runs_highest_id(eon_database *database) {
    eon_arena arena = {0};
    eon_buffer sql = {.arena = &arena};
    eon_buffer_print(&sql, "SELECT max(id) FROM (SELECT max(id) AS id FROM main.runs");
    for (const char *const *table = eon_run_tables; *table; table++) {
        if (eon_schema_has_table(database, "main", *table)) {
            eon_buffer_print(&sql, " UNION ALL SELECT max(run_id) FROM main.%s", *table);
        }
    }
    eon_buffer_print(&sql, ")");
    const int64_t highest = eon_sql_integer(database, eon_sql_keep(database, &sql), EON_NO_CELLS);
    eon_arena_free(&arena);
    return highest;
}

bool eon_runs_id_is_free(eon_database *database, int64_t id) {
    eon_arena arena = {0};
    eon_buffer sql = {.arena = &arena};
    eon_buffer_print(&sql, "SELECT EXISTS (SELECT 1 FROM main.runs WHERE id = ?1)");
    for (const char *const *table = eon_run_tables; *table; table++) {
        eon_buffer_print(&sql, " OR EXISTS (SELECT 1 FROM main.%s WHERE run_id = ?1)", *table);
    }
    const bool is_used =
        eon_sql_integer(database, eon_sql_keep(database, &sql), EON_CELLS(eon_integer(id)));
    eon_arena_free(&arena);
    return !is_used;
}

/* Each row's requests, and those blocked in all and for each cause. */
static eon_table tabulate(const eon_counts *counts, int rows, eon_arena *arena) {
    enum {
        TOTALS = 2
    };
    const char **columns = EON_NEW(arena, const char *, TOTALS + EON_OUTCOME_COUNT);
    for (int i = 0; columns && i < TOTALS + EON_OUTCOME_COUNT - EON_FIRST_CAUSE; i++) {
        columns[i] = i == 0   ? "requests"
                     : i == 1 ? "blocked"
                              : eon_cause_column(i - TOTALS + EON_FIRST_CAUSE, arena);
    }
    eon_table table = eon_table_create(columns, arena);
    for (const eon_counts *own = counts; own < counts + rows; own++) {
        eon_cell cells[TOTALS + EON_OUTCOME_COUNT] = {eon_integer(eon_counts_requests(own)),
                                                      eon_integer(eon_counts_blocked(own))};
        for (int cause = EON_FIRST_CAUSE; cause < EON_OUTCOME_COUNT; cause++) {
            cells[TOTALS + cause - EON_FIRST_CAUSE] = eon_integer(own->by_outcome[cause]);
        }
        eon_table_add(&table, cells, table.column_count);
    }
    return table;
}

static void add_rates(eon_database *database, int64_t id, const eon_transmission *transmission,
                      const eon_result *result, eon_arena *arena) {
    eon_table rows = tabulate(result->rate_counts, transmission->rate_count, arena);
    eon_table_add_empty_column(&rows, "gbps");
    for (int rate = 0; !arena->failed && rate < transmission->rate_count; rate++) {
        eon_table_set_last(&rows, rate, eon_real(transmission->rates[rate].gbps));
    }
    eon_sql_insert(database, "rate_blocking", &rows, "run_id", EON_CELLS(eon_integer(id)));
}

static void add_fibres(eon_database *database, int64_t id, const eon_network *network,
                       const eon_result *result, eon_arena *arena) {
    static const char *const COLUMNS[] = {"fibre", "source", "target", "utilization", NULL};
    const char **names = network->graph->names;
    eon_table rows = eon_table_create(COLUMNS, arena);
    for (int fibre = 0; fibre < eon_fibre_count(network); fibre++) {
        const int tail = eon_fibre_tail(network, fibre);
        eon_table_add(&rows, EON_CELLS(eon_integer(fibre), eon_string(names[tail]),
                                       eon_string(names[eon_fibre_head(network, fibre)]),
                                       eon_real(result->fibre_utilization[fibre])));
    }
    eon_sql_insert(database, "link_utilization", &rows, "run_id", EON_CELLS(eon_integer(id)));
}

void eon_runs_add(eon_database *database, int64_t id, int64_t study_id, eon_point_key point,
                  const eon_run_settings *settings, const eon_result *result) {
    eon_arena arena = {0};
    eon_table row = tabulate(&result->counts, 1, &arena);
    for (int i = 0; i < eon_metric_count; i++) {
        const double value = result->metrics[i];
        eon_table_add_column(&row, eon_metrics[i].name,
                             eon_metrics[i].is_count && !isnan(value) ? eon_integer((int64_t)value)
                                                                      : eon_real(value));
    }
    eon_sql_insert(database, "runs", &row,
                   "id, scenario, strategy, load, replication, study_id, warmup, logged",
                   EON_CELLS(eon_integer(id), EON_POINT_CELLS(point),
                             eon_integer(settings->replication), eon_integer(study_id),
                             eon_integer(eon_scenario_warmup(settings->scenario, settings->load)),
                             eon_integer(eon_logged_requests(settings, result))));
    add_rates(database, id, &settings->scenario->network.transmission, result, &arena);
    add_fibres(database, id, &settings->scenario->network, result, &arena);
    eon_arena_free(&arena);
    for (int i = 0; i < result->table_count; i++) {
        eon_sql_insert(database, result->tables[i].name, &result->tables[i].rows, "run_id",
                       EON_CELLS(eon_integer(id)));
    }
    eon_own_metrics_add(database, id, result->own);
    eon_margins_add(database, id, settings->scenario->network.layers, result);
    eon_spectra_add(database, id, &settings->scenario->network, result);
    eon_replay_add(database, id, result);
}

void eon_runs_extend_log(eon_database *database, int64_t id, int64_t logged,
                         const eon_result *result) {
    eon_replay_add(database, id, result);
    eon_sql_run(database, "UPDATE runs SET logged = ? WHERE id = ?",
                EON_CELLS(eon_integer(logged), eon_integer(id)));
}

void eon_runs_add_capacity(eon_database *database, eon_point_key point, double target_bbp,
                           double load_ci95, int replications) {
    eon_sql_run(database,
                "INSERT INTO capacities VALUES (?1, ?2, ?4, ?3, ?5, ?6)" EON_KEEP_BETTER_CAPACITY,
                EON_CELLS(EON_POINT_CELLS(point), eon_real(target_bbp), eon_real(load_ci95),
                          eon_integer(replications)));
}

eon_table eon_runs_of(eon_database *database, eon_point_key point, eon_arena *arena) {
    return eon_sql_table(
        database, arena,
        "SELECT * FROM runs WHERE scenario = ? AND strategy = ? AND load = ? ORDER BY replication",
        EON_CELLS(EON_POINT_CELLS(point)));
}

eon_point_key eon_point_of_row(const eon_table *table, int row) {
    return (eon_point_key){eon_table_text(table, row, "scenario"),
                           eon_table_text(table, row, "strategy"),
                           eon_table_number(table, row, "load")};
}
