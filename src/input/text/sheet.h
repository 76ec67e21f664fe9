/* A whole table in memory, without its empty rows and comments: edge lists, matrices and lists of
 * pairs all come through here. */
#pragma once

#include "base/text.h"
#include "input/text/dialect.h"
#include "input/text/header.h"

typedef struct {
    eon_text text;
    eon_dialect dialect;
    eon_row *rows;
    int count;
    eon_row comment; /* the one just above the first row, cut like a row; or no fields */
} eon_sheet;

/* Allocates from the arena of the warnings. */
bool eon_sheet_read(eon_sheet *sheet, const eon_text *text, eon_buffer *warnings, eon_error *error);

/* Drops those that are empty in every row. */
void eon_sheet_drop_empty_columns(eon_sheet *sheet);

bool eon_has_numbers(const eon_row *row);

/* As eon_report_unused, for one of the sheet's rows, but not of a column that is empty below it. */
void eon_sheet_report_unused(const eon_sheet *sheet, const eon_row *header, const int *used,
                             int count, eon_buffer *warnings);

/* For a table without a header, if the comment above it would have been read differently as one. */
void eon_report_commented_header(eon_origin origin, eon_buffer *warnings);
