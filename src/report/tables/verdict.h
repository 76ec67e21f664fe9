/* What a whole study says, in a sentence or a few. */
#pragma once

#include "store/results.h"

/* On a summary that is not empty: the verdict, and then any lines that qualify it. */
const char *eon_verdict(eon_database *database, const eon_table *summary, eon_arena *arena);
