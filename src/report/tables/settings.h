/* The stored settings that a reader needs: those that made a difference. */
#pragma once

#include "store/results.h"

/* setting and value. */
eon_table eon_readable_settings(eon_database *database, const char *scenario, eon_arena *arena);

/* strategy and settings, for those in a scenario's rows of the summary. */
eon_table eon_readable_strategies(eon_database *database, const eon_table *rows, eon_arena *arena);
