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

/* These write in the open transaction, and return the name or id that they gave. */
const char *eon_catalogue_add_scenario(eon_database *database, const eon_experiment *experiment,
                                       eon_arena *arena);
const char *eon_catalogue_add_strategy(eon_database *database, const char *scenario,
                                       const eon_description *description, eon_arena *arena);
int64_t eon_catalogue_add_study(eon_database *database, const eon_study *study);
