/* One row of a table as people save it. libcsv cuts the fields.
 *
 * A comment starts with #, at the start of a line or after a blank. A spreadsheet's error, such as
 * #N/A, is no comment: it is a field that could not be read. */
#pragma once

#include "base/error.h"
#include "base/memory.h"

/* Its fields are trimmed and unquoted. */
typedef struct {
    const char **fields;
    size_t capacity;
    int count;   /* without the empty ones at the end */
    int written; /* with them */
    eon_origin origin;
} eon_row;

/* Cuts a line up in place. The separator ' ' stands for any run of blanks. The row's array is
 * reused. A failure shows in the arena. */
void eon_cut_row(eon_row *row, char *line, char separator, eon_arena *arena);

/* "" past the last. */
static inline const char *eon_field(const eon_row *row, int column) {
    return column >= 0 && column < row->count ? row->fields[column] : "";
}

/* Whether it is what a spreadsheet shows for a formula that failed. */
bool eon_is_error_value(const char *field);
bool eon_has_error_value(const eon_row *row);

/* A field in quotes may go on over several lines, up to this many. */
enum {
    EON_MAX_LINES_IN_A_ROW = 100
};

typedef enum {
    EON_QUOTES_CLOSED,
    EON_QUOTES_OPEN,
    EON_QUOTES_BROKEN, /* a field goes on after its closing quote */
} eon_quotes;

/* How a line leaves them, given whether the line before left one open. */
eon_quotes eon_follow_quotes(const char *line, char separator, bool is_open);
