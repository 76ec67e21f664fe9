/* The record of what was run: studies, scenarios, strategies and their settings.
 *
 * A scenario or strategy is known by its fingerprint and shown by its name. If that name is taken
 * by other settings, it becomes "name #2", so runs that differ never share a name. */
#pragma once

#include "sim/study.h"
#include "store/database.h"

/* The name under which it is stored, or NULL. */
const char *eon_catalogue_find_scenario(eon_database *database, const eon_description *description,
                                        eon_arena *arena);
const char *eon_catalogue_find_strategy(eon_database *database, const char *scenario,
                                        const eon_description *description, eon_arena *arena);

/* "name" for "name #2", and any other name as it is. */
const char *eon_catalogue_plain_name(const char *name, eon_arena *arena);

/* A free name for a strategy of that scenario or, if that is NULL, for a scenario. */
const char *eon_catalogue_free_name(eon_database *database, const char *scenario,
                                    const char *wanted, eon_arena *arena);

/* These write in the open transaction, and return the name or id that they gave. */
const char *eon_catalogue_add_scenario(eon_database *database, const eon_outline *outline,
                                       eon_arena *arena);
const char *eon_catalogue_add_strategy(eon_database *database, const char *scenario,
                                       const eon_description *description, eon_arena *arena);

/* An outline's caveat is kept among the settings, though it is none. Release 1 stored no caveats,
 * so running a study again adds its own. */
#define EON_CAVEAT_KEY "note.unreachable"
bool eon_catalogue_lacks_caveat(eon_database *database, const char *scenario,
                                const eon_outline *outline);
void eon_catalogue_add_caveat(eon_database *database, const char *scenario,
                              const eon_outline *outline);

/* For a plan or a conflict analysis, whose network may be NULL. */
const char *eon_catalogue_add_static(eon_database *database, const eon_description *description,
                                     const char *kind, const eon_network *network,
                                     eon_arena *arena);

/* Like a static scenario, a study that is stored already keeps its row. */
int64_t eon_catalogue_add_study(eon_database *database, const eon_provenance *study);
