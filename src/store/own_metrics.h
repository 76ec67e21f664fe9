/* The metrics that strategies record. Their names are users' text, so they are stored as rows, and
 * become columns only in what is read. */
#pragma once

#include "base/means.h"
#include "store/point.h"
#include "store/sql.h"

void eon_own_metrics_add(eon_database *database, int64_t run_id, const eon_means *means);

/* Brings a point's rows of own_summary up to date. */
void eon_own_metrics_summarise(eon_database *database, eon_point_key point);

/* Gives a point's runs a column for each. */
void eon_own_metrics_join_runs(eon_database *database, eon_point_key point, eon_table *runs);

/* Gives rows of the summary a column for each mean that any of them has, and one for its interval.
 */
void eon_own_metrics_join_summary(eon_database *database, eon_table *summary);

/* Those that have a column in such rows, ending with NULL. A failure shows in the arena. */
const char *const *eon_own_metric_names(eon_database *database, const eon_table *summary,
                                        eon_arena *arena);
