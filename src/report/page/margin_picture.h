/* The margins of SNR that lightpaths were admitted with, as inline SVG: a histogram for each
 * strategy, stacked by modulation. */
#pragma once

#include "base/buffer.h"
#include "store/sql.h"

/* For rows of the summary, all on one scale. */
void eon_draw_margins(eon_buffer *page, eon_database *database, const eon_table *rows);
