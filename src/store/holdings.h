/* All that a database holds, as one list, in which a config marks what it asks for now.
 *
 * The list lives in the connection alone, so none of this changes the file. */
#pragma once

#include "sim/study.h"
#include "store/sql.h"

/* Comes first. Nothing is then asked for. */
void eon_holdings_open(eon_database *database);

/* Whether any is of that kind: "runs", "bound", "plan" or "conflicts". */
bool eon_holdings_have(eon_database *database, const char *kind);

/* Marks the outline's points, and the bounds at its loads. Each point that has fewer runs than it
 * asks for adds a row to `missing`: the config's names of its scenario and strategy, and its load.
 */
void eon_holdings_ask_for_runs(eon_database *database, const eon_outline *outline,
                               eon_table *missing);

/* Marks a plan or, if the method is NULL, a conflict analysis. The scheme may be NULL. Returns
 * whether there is one. */
bool eon_holdings_ask_for_static(eon_database *database, const eon_description *description,
                                 const char *method, const char *scheme, eon_arena *arena);

/* Those that are asked for, or the others, under their stored names: kind, scenario, strategy,
 * method, scheme, load, runs, and `is_hosted`, for a Python strategy in a scenario that is asked
 * for. What does not apply is null. */
eon_table eon_holdings_list(eon_database *database, bool are_asked_for, eon_arena *arena);

/* From here on, the connection sees only what is asked for, with the config's names and in its
 * order: temporary views take the place of the tables. */
void eon_holdings_narrow(eon_database *database, eon_arena *arena);

/* `name` and `stored`, for the scenarios and strategies asked for where those differ. */
eon_table eon_holdings_renamed(eon_database *database, eon_arena *arena);
