/* Fields of CSV, as they are written. */
#pragma once

#include "base/memory.h"

/* In quotes, with its own doubled. On failure it is empty. */
const char *eon_csv_quote(const char *field, eon_arena *arena);
