#include "input/text/square.h"

#include "base/words.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool is_infinite(const char *text) {
    return eon_find_word(text, EON_WORDS("inf", "+inf", "infinity", "∞", "np.inf", "math.inf")) >=
           0;
}

static bool means_nothing(const char *text) {
    return eon_find_word(text, EON_WORDS("", "-", "–", "—")) >= 0 || is_infinite(text);
}

/* It is refused as an entry, but the table around it is a square all the same. */
static bool is_unknown(const char *text) {
    return eon_is_error_value(text) || strcasecmp(text, "nan") == 0;
}

/* Whether the last `size` rows have names at the side that the row above them has along the top,
 * in any order and letter case. Sets the names of the square. */
static bool is_named_square(eon_square *square, const eon_sheet *sheet, int size,
                            eon_arena *arena) {
    const eon_row *header = &sheet->rows[sheet->count - size - 1];
    if (header->count != size && header->count != size + 1) {
        return false;
    }
    const char **top = header->fields + header->count - size;
    square->names = EON_NEW(arena, const char *, size + 1);
    square->column_names = EON_NEW(arena, const char *, size);
    bool matches = !arena->failed;
    for (int i = 0; matches && i < size; i++) {
        square->names[i] = header[1 + i].fields[0];
        matches = header[1 + i].count <= size + 1;
    }
    for (int i = 0; matches && i < size; i++) {
        const int row =
            strcasecmp(top[i], square->names[i]) == 0 ? i : eon_find_word(top[i], square->names);
        matches = row >= 0;
        square->column_names[i] = matches ? square->names[row] : NULL;
    }
    return matches;
}

/* The last `size` rows are numbers with nothing on their diagonal. */
static bool is_bare_square(const eon_sheet *sheet, int size) {
    const eon_row *rows = &sheet->rows[sheet->count - size];
    int widest = 0;
    for (int i = 0; i < size; i++) {
        const char *diagonal = eon_field(&rows[i], i);
        if (!means_nothing(diagonal) && !is_unknown(diagonal) &&
            diagonal[strspn(diagonal, "0.,e+")] != '\0') {
            return false;
        }
        widest = EON_MAX(widest, rows[i].count);
    }
    return widest == size;
}

static bool is_all_entries(const eon_row *row) {
    for (int i = 0; i < row->count; i++) {
        if (!means_nothing(row->fields[i]) && !is_unknown(row->fields[i]) &&
            !eon_looks_numeric(row->fields[i])) {
            return false;
        }
    }
    return true;
}

/* A bare symmetric square with an empty diagonal also has its first row down its side. So numbers
 * there are names only if they count up, in any order, or the diagonal is not empty like the
 * corner. */
static bool has_numbers_as_names(const eon_square *square) {
    const double first = strtod(square->names[0], NULL);
    double least = first;
    double most = first;
    for (int i = 0; i < square->size; i++) {
        const double number = strtod(square->names[i], NULL);
        if (!*square->names[i] || eon_find_word(square->names[i], square->names) != i) {
            return false;
        }
        least = EON_MIN(least, number);
        most = EON_MAX(most, number);
    }
    return most - least == square->size - 1 || *eon_field(square->rows, 1);
}

/* Under such a header, the last few pairs could pass for a small square with titles above it. */
static bool has_header_of_pairs(const eon_sheet *sheet) {
    const eon_row *header = sheet->rows;
    return sheet->count >= 2 && header[0].count == 3 && header[1].count == 3 &&
           eon_names_ends(header, NULL);
}

bool eon_find_square(eon_square *square, const eon_sheet *sheet, eon_arena *arena) {
    enum {
        MOST_TITLE_ROWS = 10
    };
    if (has_header_of_pairs(sheet)) {
        return false;
    }
    for (int above = 0; above <= MOST_TITLE_ROWS && sheet->count - above >= 2; above++) {
        const int size = sheet->count - above;
        const eon_row *header = above > 0 ? &sheet->rows[above - 1] : NULL;
        *square = (eon_square){.size = size, .rows = &sheet->rows[above], .first_column = 1};
        /* A small edge list could pass for a named square, but for its corner, which is a node. */
        if (header && !(header->count == size + 1 && eon_looks_numeric(header->fields[0])) &&
            is_named_square(square, sheet, size, arena)) {
            return true;
        }

        eon_square below = {.size = size - 1, .rows = square->rows + 1, .first_column = 1};
        if (size > 2 && *eon_field(square->rows, 0) == '\0' &&
            is_named_square(&below, sheet, size - 1, arena) && has_numbers_as_names(&below)) {
            *square = below;
            return true;
        }
        if (is_all_entries(square->rows) && is_bare_square(sheet, size)) {
            square->first_column = 0;
            square->names = square->column_names =
                header && header->count == size ? header->fields : NULL;
            return true;
        }
        /* Only titles, a count and one header can come before it. */
        if (header && header->count > 1 && is_all_entries(header)) {
            break;
        }
    }
    return false;
}

bool eon_square_entry(const eon_square *square, const eon_dialect *dialect, int row, int column,
                      double *value, eon_error *error) {
    const eon_row *cells = &square->rows[row];
    const char *text = eon_field(cells, square->first_column + column);
    *value = 0;
    if (dialect->separator == ' ' && cells->count != square->first_column + square->size) {
        return eon_reject(error, cells->origin, "this row of the matrix has %d entries; give it %d",
                          cells->count - square->first_column, square->size);
    }
    return means_nothing(text) ||
           (row == column && !square->names && strcasecmp(text, "nan") == 0) ||
           eon_read_number(dialect, text, "entry", cells->origin, value, error);
}

/* Programs that save only numbers put a 0 in the corner, between the nodes' numbers. */
static void report_numbered_border(const eon_square *square, eon_buffer *warnings) {
    bool counts_up = !square->names && square->size > 3;
    for (int i = 1; counts_up && i < square->size; i++) {
        counts_up = strtod(eon_field(square->rows, i), NULL) == i &&
                    strtod(square->rows[i].fields[0], NULL) == i;
    }
    if (counts_up) {
        eon_warn(warnings, square->rows->origin,
                 "the first row and column are read as entries, but may be the nodes' numbers; if "
                 "so, remove them, or write 'node' in the corner");
    }
}

void eon_square_report_gaps(const eon_square *square, bool are_lengths, eon_buffer *warnings) {
    report_numbered_border(square, warnings);
    bool has_infinity = are_lengths;
    bool has_short_row = false;
    for (int i = 0; i < square->size; i++) {
        const eon_row *row = &square->rows[i];
        const int entries = row->written - square->first_column;
        /* Those of a lower triangle end at the diagonal, or just before it. */
        if (!has_short_row && entries < square->size && entries != i && entries != i + 1) {
            has_short_row = true;
            eon_warn(warnings, row->origin,
                     "this row of the matrix has %d entries, and the rest of its %d are "
                     "taken as empty; is it cut short?",
                     entries, square->size);
        }
        for (int column = 0; !has_infinity && column < square->size; column++) {
            has_infinity =
                column != i && is_infinite(eon_field(row, square->first_column + column));
            if (has_infinity) {
                eon_warn(warnings, row->origin,
                         "an infinite entry is taken as none at all; write 0 if that is meant");
            }
        }
    }
}
