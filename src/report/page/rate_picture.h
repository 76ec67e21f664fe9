/* Request blocking by line rate and cause, as a table with bars. Many rates are pooled in bands. */
#pragma once

#include "base/buffer.h"
#include "store/results.h"

/* For the points of those rows of the summary. */
void eon_draw_rates(eon_buffer *page, eon_database *database, const eon_table *rows);

/* The CSS that colours its bars. */
const char *eon_cause_styles(eon_arena *arena);
