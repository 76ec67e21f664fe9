/* Finished runs: their rows, and the summary that follows from them. Writes go into the open
 * transaction. */
#pragma once

#include "sim/run.h"
#include "store/database.h"

/* One strategy at one load, under its stored names: a row of the summary. */
typedef struct {
    const char *scenario;
    const char *strategy;
    double load;
} eon_point_key;

/* A point's runs in order of replication: id, replication, logged and bbp. */
eon_table eon_runs_stored(eon_database *database, eon_point_key point, eon_arena *arena);

/* The lowest id above `after` that no run has. */
int64_t eon_runs_free_id(eon_database *database, int64_t after);

/* Writes all of a run but its requests. */
void eon_runs_add(eon_database *database, int64_t id, int64_t study_id, eon_point_key point,
                  const eon_run_settings *settings, const eon_result *result);

/* Records that a stored run now has that many rows of requests. */
void eon_runs_set_logged(eon_database *database, int64_t id, int64_t logged);

/* Works out the point's row of the summary again, from all its runs. */
void eon_runs_summarise(eon_database *database, eon_point_key point);

/* That row, if there is one. */
eon_table eon_runs_summary(eon_database *database, eon_point_key point, eon_arena *arena);
