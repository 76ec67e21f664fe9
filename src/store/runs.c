#include "store/runs.h"

#include "base/statistics.h"

#define POINT(point)                                                                               \
    eon_string((point).scenario), eon_string((point).strategy), eon_real((point).load)

#define COUNTS(counts)                                                                             \
    eon_integer((counts)->requests), eon_integer(eon_counts_blocked(counts)),                      \
        eon_integer((counts)->by_outcome[EON_BLOCKED_SPECTRUM]),                                   \
        eon_integer((counts)->by_outcome[EON_BLOCKED_REACH])

eon_table eon_runs_stored(eon_database *database, eon_point_key point, eon_arena *arena) {
    return eon_sql_table(database, arena,
                         "SELECT id, replication, logged, bbp FROM runs"
                         " WHERE scenario = ? AND strategy = ? AND load = ? ORDER BY replication",
                         EON_CELLS(POINT(point)));
}

int64_t eon_runs_free_id(eon_database *database, int64_t after) {
    /* A user may have deleted a run and left its other rows. */
    static const char IS_USED[] = "SELECT EXISTS (SELECT 1 FROM runs WHERE id = ?1)"
                                  " OR EXISTS (SELECT 1 FROM rate_blocking WHERE run_id = ?1)"
                                  " OR EXISTS (SELECT 1 FROM link_utilization WHERE run_id = ?1)"
                                  " OR EXISTS (SELECT 1 FROM requests WHERE run_id = ?1)";
    int64_t id = after + 1;
    while (eon_sql_integer(database, IS_USED, EON_CELLS(eon_integer(id)))) {
        id++;
    }
    return id;
}

static void add_details(eon_database *database, int64_t id, const eon_network *network,
                        const eon_result *result) {
    for (int rate = 0; rate < network->transmission.rate_count; rate++) {
        eon_sql_run(database, "INSERT INTO rate_blocking VALUES (?, ?, ?, ?, ?, ?)",
                    EON_CELLS(eon_integer(id), eon_real(network->transmission.rates[rate].gbps),
                              COUNTS(&result->rate_counts[rate])));
    }
    const char **names = network->graph->names;
    for (int fibre = 0; fibre < eon_fibre_count(network); fibre++) {
        const int tail = eon_fibre_tail(network, fibre);
        eon_sql_run(database, "INSERT INTO link_utilization VALUES (?, ?, ?, ?, ?)",
                    EON_CELLS(eon_integer(id), eon_integer(fibre), eon_string(names[tail]),
                              eon_string(names[eon_fibre_cross(network, fibre, tail)]),
                              eon_real(result->fibre_utilization[fibre])));
    }
}

void eon_runs_add(eon_database *database, int64_t id, int64_t study_id, eon_point_key point,
                  const eon_run_settings *settings, const eon_result *result) {
    eon_sql_run(database,
                "INSERT INTO runs VALUES"
                " (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                EON_CELLS(eon_integer(id), POINT(point), eon_integer(settings->replication),
                          eon_integer(study_id),
                          eon_integer(eon_scenario_warmup(settings->scenario, settings->load)),
                          COUNTS(&result->counts), eon_real(result->rbp), eon_real(result->bbp),
                          eon_real(result->bitrate_bp), eon_real(result->sfr),
                          eon_real(result->utilization), eon_real(result->mean_hops),
                          eon_real(result->act_ns), eon_real(result->p99_ns),
                          eon_real(result->wall_s), eon_integer(settings->log.requests)));
    add_details(database, id, &settings->scenario->network, result);
}

void eon_runs_set_logged(eon_database *database, int64_t id, int64_t logged) {
    eon_sql_run(database, "UPDATE runs SET logged = ? WHERE id = ?",
                EON_CELLS(eon_integer(logged), eon_integer(id)));
}

/* The averaged columns, in the order of the summary table. */
enum {
    RBP,
    BBP,
    BITRATE_BP,
    SFR,
    UTILIZATION,
    ACT_NS,
    MEASURES
};

eon_table eon_runs_summary(eon_database *database, eon_point_key point, eon_arena *arena) {
    return eon_sql_table(database, arena,
                         "SELECT * FROM summary WHERE scenario = ? AND strategy = ? AND load = ?",
                         EON_CELLS(POINT(point)));
}

void eon_runs_summarise(eon_database *database, eon_point_key point) {
    eon_arena arena = {0};
    /* In a fixed order, so that the sums do not depend on which run finished first. */
    const eon_table runs = eon_sql_table(
        database, &arena,
        "SELECT rbp, bbp, bitrate_bp, sfr, utilization, act_ns, requests, blocked FROM runs"
        " WHERE scenario = ? AND strategy = ? AND load = ? ORDER BY replication",
        EON_CELLS(POINT(point)));
    eon_sample samples[MEASURES] = {0};
    int64_t requests = 0;
    int64_t blocked = 0;
    for (int row = 0; row < runs.row_count; row++) {
        const eon_cell *cells = eon_table_row(&runs, row);
        for (int measure = 0; measure < MEASURES; measure++) {
            eon_sample_add(&samples[measure], cells[measure].real);
        }
        requests += cells[MEASURES].integer;
        blocked += cells[MEASURES + 1].integer;
    }
    eon_cell row[6 + 2 * MEASURES] = {POINT(point), eon_integer(runs.row_count),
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
                    " (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    row, EON_COUNT(row));
    }
    eon_arena_free(&arena);
}
