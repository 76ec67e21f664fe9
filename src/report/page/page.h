/* The report: one HTML page that needs no other file. Its one script plays the replays. */
#pragma once

#include "base/buffer.h"
#include "store/results.h"

/* Adds a line to `warnings` for each part that it had to leave out, such as the curves when gnuplot
 * is missing. A failure shows in the arena or the database. */
void eon_write_page(eon_buffer *page, const char *title, eon_database *database,
                    const eon_stored_results *results, eon_buffer *warnings);

/* The texts of page.css and replay.js, and the digest of the second in hexadecimal. */
extern const char eon_page_style[], eon_page_script[], eon_page_script_sha256[];
