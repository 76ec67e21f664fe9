/* The report's sections on plans and on conflict analyses. */
#pragma once

#include "base/buffer.h"
#include "store/results.h"

/* Adds a line to `warnings` for each part that it had to leave out. */
void eon_write_static_sections(eon_buffer *page, eon_database *database,
                               const eon_stored_results *results, eon_buffer *warnings);
