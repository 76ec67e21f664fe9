/* The rows of finished runs. Writes go into the open transaction. */
#pragma once

#include "sim/run.h"
#include "sim/study.h"
#include "store/point.h"

/* The point of a row that has a scenario, a strategy and a load. */
eon_point_key eon_point_of_row(const eon_table *table, int row);

/* Every column of a point's runs, in order of replication. */
eon_table eon_runs_of(eon_database *database, eon_point_key point, eon_arena *arena);

/* A point's runs in order of replication: id, replication, bbp and logged, which is infinite if all
 * are. */
eon_table eon_runs_stored(eon_database *database, eon_point_key point, eon_arena *arena);

/* Whether these are the replications that were last asked of the point. */
bool eon_runs_are_wanted(eon_database *database, eon_point_key point, const eon_replications *plan);
void eon_runs_want(eon_database *database, eon_point_key point, const eon_replications *plan);

/* The tables that have a column run_id, those of the log last, and then NULL. */
extern const char *const eon_run_tables[];

/* No row anywhere has a higher run id. */
int64_t eon_runs_highest_id(eon_database *database);

/* For a database that is open to write. */
bool eon_runs_id_is_free(eon_database *database, int64_t id);

/* A run may stop before its log is full. */
static inline int64_t eon_logged_requests(const eon_run_settings *settings,
                                          const eon_result *result) {
    return EON_MIN(settings->log.requests, eon_counts_requests(&result->counts));
}

/* Writes all of a run but its requests. */
void eon_runs_add(eon_database *database, int64_t id, int64_t study_id, eon_point_key point,
                  const eon_run_settings *settings, const eon_result *result);

/* Records that a stored run now has that many rows of requests, and their replay. */
void eon_runs_extend_log(eon_database *database, int64_t id, int64_t logged,
                         const eon_result *result);

/* Ends an INSERT into capacities: a load beats none, and then more replications beat fewer. */
#define EON_KEEP_BETTER_CAPACITY                                                                   \
    " ON CONFLICT DO UPDATE SET (load, load_ci95, replications) ="                                 \
    " (excluded.load, excluded.load_ci95, excluded.replications)"                                  \
    " WHERE (excluded.load NOT NULL, excluded.replications) >= (load NOT NULL, replications)"

/* NaN for the load if none was found. */
void eon_runs_add_capacity(eon_database *database, eon_point_key point, double target_bbp,
                           double load_ci95, int replications);
