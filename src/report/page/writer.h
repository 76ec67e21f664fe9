/* The page as it is being written, and what all its sections do with it. */
#pragma once

#include "report/figures/figure.h"

typedef struct {
    eon_buffer *page;
    eon_arena *arena;
    eon_buffer *warnings;
    eon_database *database;
    const eon_stored_results *results;
    size_t replay_bytes; /* so far */
} eon_page_writer;

/* Each line of the text between those tags. */
void eon_write_lines(const eon_page_writer *writer, const char *lines, const char *opening,
                     const char *closing);

/* Lines of which one that starts with a blank continues the last, as small print. */
void eon_write_explanation(const eon_page_writer *writer, const char *lines);

/* Draws it, or says why it cannot, which for a figure of NULL the error has. */
bool eon_write_figure(const eon_page_writer *writer, const eon_figure *figure, eon_error *error);

enum {
    EON_CHARTED_METRICS = 4
};

/* Those that the rows' curves are of, the main one first. */
void eon_charted_metrics(const eon_metric *metrics[EON_CHARTED_METRICS],
                         const eon_page_writer *writer, const eon_table *rows);

/* Of one scenario's rows, those at the middle load among the ones where something was blocked.
 * Differences show best there. */
eon_table eon_rows_to_picture(const eon_table *rows);
