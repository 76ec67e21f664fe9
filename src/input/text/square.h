/* A square of numbers at the end of a sheet, with or without names along the top and the side. */
#pragma once

#include "input/text/sheet.h"

typedef struct {
    int size;
    const eon_row *rows;
    int first_column;
    const char **names;        /* of the rows; NULL if it has none */
    const char **column_names; /* the same, perhaps in another order */
} eon_square;

bool eon_find_square(eon_square *square, const eon_sheet *sheet, eon_arena *arena);

/* An entry, which is 0 if empty, a dash or infinite. */
bool eon_square_entry(const eon_square *square, const eon_dialect *dialect, int row, int column,
                      double *value, eon_error *error);

/* Warns of what is taken for 0 and may not be: a short row, and infinity except among lengths. Also
 * of entries that may be names. */
void eon_square_report_gaps(const eon_square *square, bool are_lengths, eon_buffer *warnings);
