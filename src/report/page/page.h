/* The report: one HTML page that needs no other file and runs no script. */
#pragma once

#include "base/buffer.h"
#include "store/results.h"

/* Adds a line to `warnings` for each part that it had to leave out, such as the curves when gnuplot
 * is missing. A failure shows in the arena or the database. */
void eon_write_page(eon_buffer *page, const char *title, eon_database *database,
                    const eon_stored_results *results, eon_buffer *warnings);

/* The text of page.css. */
extern const char eon_page_style[];
