#include "store/runs.h"

#include "base/buffer.h"
#include "base/statistics.h"

#define COUNTS(counts)                                                                             \
    eon_integer((counts)->requests), eon_integer(eon_counts_blocked(counts)),                      \
        eon_integer((counts)->by_outcome[EONSIM_BLOCKED_SPECTRUM]),                                \
        eon_integer((counts)->by_outcome[EONSIM_BLOCKED_REACH]),                                   \
        eon_integer((counts)->by_outcome[EONSIM_BLOCKED_PORTS])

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

/* A user may have deleted a run and left its other rows, so these two look at every table. */
int64_t eon_runs_highest_id(eon_database *database) {
    return eon_sql_integer(database,
                           "SELECT max(id) FROM (SELECT max(id) AS id FROM main.runs"
                           " UNION ALL SELECT max(run_id) FROM main.rate_blocking"
                           " UNION ALL SELECT max(run_id) FROM main.link_utilization"
                           " UNION ALL SELECT max(run_id) FROM main.spectrum"
                           " UNION ALL SELECT max(run_id) FROM main.requests UNION ALL SELECT "
                           "max(run_id) FROM main.retunings)",
                           EON_NO_CELLS);
}

bool eon_runs_id_is_free(eon_database *database, int64_t id) {
    static const char IS_USED[] =
        "SELECT EXISTS (SELECT 1 FROM main.runs WHERE id = ?1)"
        " OR EXISTS (SELECT 1 FROM main.rate_blocking WHERE run_id = ?1)"
        " OR EXISTS (SELECT 1 FROM main.link_utilization WHERE run_id = ?1)"
        " OR EXISTS (SELECT 1 FROM main.spectrum WHERE run_id = ?1)"
        " OR EXISTS (SELECT 1 FROM main.requests WHERE run_id = ?1)"
        " OR EXISTS (SELECT 1 FROM main.retunings WHERE run_id = ?1)";
    return !eon_sql_integer(database, IS_USED, EON_CELLS(eon_integer(id)));
}

static void add_spectrum(eon_database *database, int64_t id, int slots,
                         const eon_final_spectrum *final_spectrum) {
    eon_arena arena = {0};
    eon_buffer blocks = {.arena = &arena};
    for (int fibre = 0; fibre < final_spectrum->fibres; fibre++) {
        const uint16_t *widths = final_spectrum->block_widths + (ptrdiff_t)fibre * slots;
        blocks.length = 0;
        for (int slot = 0; slot < slots; slot++) {
            if (widths[slot] > 0) {
                eon_buffer_print(&blocks, "%s[%d,%d]", blocks.length > 0 ? "," : "", slot,
                                 widths[slot]);
            }
        }
        /* Without memory the text is null, which the table refuses. */
        eon_sql_run(database, "INSERT INTO spectrum VALUES (?, ?, '[' || ? || ']')",
                    EON_CELLS(eon_integer(id), eon_integer(fibre),
                              eon_string(arena.failed ? NULL : eon_buffer_text(&blocks))));
    }
    eon_arena_free(&arena);
}

static void add_details(eon_database *database, int64_t id, const eon_network *network,
                        const eon_result *result) {
    for (int rate = 0; rate < network->transmission.rate_count; rate++) {
        eon_sql_run(database, "INSERT INTO rate_blocking VALUES (?, ?, ?, ?, ?, ?, ?)",
                    EON_CELLS(eon_integer(id), eon_real(network->transmission.rates[rate].gbps),
                              COUNTS(&result->rate_counts[rate])));
    }
    const char **names = network->graph->names;
    for (int fibre = 0; fibre < eon_fibre_count(network); fibre++) {
        const int tail = eon_fibre_tail(network, fibre);
        eon_sql_run(database, "INSERT INTO link_utilization VALUES (?, ?, ?, ?, ?)",
                    EON_CELLS(eon_integer(id), eon_integer(fibre), eon_string(names[tail]),
                              eon_string(names[eon_fibre_head(network, fibre)]),
                              eon_real(result->fibre_utilization[fibre])));
    }
}

void eon_runs_add(eon_database *database, int64_t id, int64_t study_id, eon_point_key point,
                  const eon_run_settings *settings, const eon_result *result) {
    eon_sql_run(
        database,
        "INSERT INTO runs VALUES"
        " (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        EON_CELLS(eon_integer(id), EON_POINT_CELLS(point), eon_integer(settings->replication),
                  eon_integer(study_id),
                  eon_integer(eon_scenario_warmup(settings->scenario, settings->load)),
                  COUNTS(&result->counts), eon_real(result->rbp), eon_real(result->bbp),
                  eon_real(result->bitrate_bp), eon_real(result->sfr),
                  eon_real(result->utilization), eon_real(result->mean_hops),
                  eon_real(result->act_ns), eon_real(result->p99_ns), eon_real(result->wall_s),
                  eon_integer(result->counts.by_outcome[EONSIM_ACCEPTED]),
                  eon_real((double)result->counts.by_outcome[EONSIM_BLOCKED_PORTS] /
                           (double)result->counts.requests),
                  eon_real(result->ports_in_use),
                  eon_integer(result->averted[EONSIM_BLOCKED_SPECTRUM] +
                              result->averted[EONSIM_BLOCKED_PORTS]),
                  eon_integer(result->averted[EONSIM_BLOCKED_SPECTRUM]),
                  eon_integer(result->averted[EONSIM_BLOCKED_PORTS]),
                  eon_integer(eon_logged_requests(settings, result))));
    add_details(database, id, &settings->scenario->network, result);
    add_spectrum(database, id, settings->scenario->network.grid.slots, &result->final_spectrum);
}

void eon_runs_set_logged(eon_database *database, int64_t id, int64_t logged) {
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

/* Notes in the point's row of the summary whether it has the precision that was asked for. */
static void judge_precision(eon_database *database, eon_point_key point) {
    eon_sql_run(database,
                "UPDATE summary SET precision = p.precision, stopped_by = CASE"
                " WHEN summary.replications < p.replications THEN NULL"
                " WHEN bbp > 0 AND bbp_ci95 <= p.precision * bbp THEN 'precision'"
                " WHEN summary.replications >= max_replications THEN 'max_replications' END"
                " FROM points p WHERE (p.scenario, p.strategy, p.load) = (?1, ?2, ?3)"
                " AND (summary.scenario, summary.strategy, summary.load) = (?1, ?2, ?3)",
                EON_CELLS(EON_POINT_CELLS(point)));
}

/* The averaged columns, in the order of the summary table. */
enum {
    RBP,
    BBP,
    BITRATE_BP,
    SFR,
    UTILIZATION,
    ACT_NS,
    ACCEPTED,
    PORT_BP,
    PORTS_IN_USE,
    RETUNINGS,
    MEASURES
};

eon_table eon_runs_summary(eon_database *database, eon_point_key point, eon_arena *arena) {
    return eon_sql_table(database, arena,
                         "SELECT * FROM summary WHERE scenario = ? AND strategy = ? AND load = ?",
                         EON_CELLS(EON_POINT_CELLS(point)));
}

void eon_runs_summarise(eon_database *database, eon_point_key point) {
    eon_arena arena = {0};
    /* In a fixed order, so that the sums do not depend on which run finished first. */
    const eon_table runs =
        eon_sql_table(database, &arena,
                      "SELECT rbp, bbp, bitrate_bp, sfr, utilization, act_ns, accepted, port_bp, "
                      "ports_in_use, retunings, requests, blocked FROM runs"
                      " WHERE scenario = ? AND strategy = ? AND load = ? ORDER BY replication",
                      EON_CELLS(EON_POINT_CELLS(point)));
    eon_sample samples[MEASURES] = {0};
    int64_t requests = 0;
    int64_t blocked = 0;
    for (int row = 0; row < runs.row_count; row++) {
        const eon_cell *cells = eon_table_row(&runs, row);
        for (int measure = 0; measure < MEASURES; measure++) {
            eon_sample_add(&samples[measure], eon_table_number(&runs, row, runs.columns[measure]));
        }
        requests += cells[MEASURES].integer;
        blocked += cells[MEASURES + 1].integer;
    }
    eon_cell row[6 + 2 * MEASURES] = {EON_POINT_CELLS(point), eon_integer(runs.row_count),
                                      eon_integer(requests), eon_integer(blocked)};
    double half_widths[MEASURES];
    for (int measure = 0; measure < MEASURES; measure++) {
        half_widths[measure] = eon_sample_ci95(&samples[measure]);
    }
    if (blocked == 0) {
        /* What went unseen might all be of the heaviest rate. */
        const eon_table weights = eon_sql_table(
            database, &arena, "SELECT bbp_weight, bitrate_weight FROM scenarios WHERE scenario = ?",
            EON_CELLS(eon_string(point.scenario)));
        const double bound = eon_unseen_bound95((double)requests);
        half_widths[RBP] = bound;
        half_widths[BBP] = fmin(1, bound * eon_table_number(&weights, 0, "bbp_weight"));
        half_widths[BITRATE_BP] = fmin(1, bound * eon_table_number(&weights, 0, "bitrate_weight"));
    }
    for (int measure = 0; measure < MEASURES; measure++) {
        row[6 + 2 * measure] = eon_real(samples[measure].mean);
        row[7 + 2 * measure] = eon_real(half_widths[measure]);
    }
    if (runs.row_count > 0) {
        eon_sql_run(database,
                    "REPLACE INTO summary VALUES"
                    " (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, "
                    "?, NULL, NULL)",
                    row, EON_COUNT(row));
        judge_precision(database, point);
    }
    eon_arena_free(&arena);
}
