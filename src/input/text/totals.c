#include "input/text/totals.h"

#include <math.h>
#include <string.h>

bool eon_is_word_for_total(const char *text) {
    static const char *const WORDS[] = {
        "total",  "totals", "subtotal", "sum", "sums", "summe", "gesamt", "somme", "suma", "somma",
        "totale", "totaal", "razem",    "Σ",   "∑",    "合计",  "合計",   "Итого", "all",  NULL};
    char word[32];
    for (size_t length = 0; *text; text += length + (text[length] != '\0')) {
        length = strcspn(text, " _:.()");
        snprintf(word, sizeof word, "%.*s", (int)length, text);
        const int found = eon_find_word(word, WORDS);
        /* "All" is pandas' word, and only by itself. */
        if (found >= 0 && (WORDS[found + 1] || !text[length])) {
            return true;
        }
    }
    return false;
}

/* NaN unless it is a number. */
static double number_in(const eon_sheet *sheet, const eon_row *row, int column) {
    const eon_dialect dialect = {sheet->dialect.separator, sheet->dialect.decimal_comma,
                                 sheet->dialect.decimal_point, NULL};
    const char *text = eon_field(row, column);
    double value = NAN;
    eon_error ignored;
    return eon_looks_numeric(text) &&
                   eon_read_number(&dialect, text, "", row->origin, &value, &ignored)
               ? value
               : NAN;
}

/* The parts may have been rounded when they were saved. */
static const double ROUNDING = 0.05;

static bool is_sum(double total, double sum, double tolerance) {
    return total > 0 && fabs(total - sum) <= tolerance * total;
}

/* Whether the column's last few rows add up to that. The header may be numbers too. */
static bool sums_column(const eon_sheet *sheet, double total, int column) {
    double sum = 0;
    for (int row = sheet->count - 2; row >= 0; row--) {
        sum += fmax(number_in(sheet, &sheet->rows[row], column), 0);
        if (is_sum(total, sum, ROUNDING)) {
            return true;
        }
    }
    return false;
}

/* Between blanks, a total does not stand under its column. */
static bool is_row_of_totals(const eon_sheet *sheet) {
    const eon_row *last = &sheet->rows[sheet->count - 1];
    const int shift =
        sheet->dialect.separator == ' ' ? EON_MAX(last[-1].count - last->count, 0) : 0;
    bool has_sum = false;
    int words = 0;
    for (int column = 0; column < last->count; column++) {
        const double total = number_in(sheet, last, column);
        const char *field = last->fields[column];
        words += *field && isnan(total) && !eon_is_word_for_total(field) &&
                 eon_find_word(field, EON_WORDS("km", "length", "distance", "-", "=")) < 0;
        has_sum = has_sum || (column < 30 && (sums_column(sheet, total, column) ||
                                              sums_column(sheet, total, column + shift)));
    }
    return has_sum && words == 0;
}

/* Whether that column of the rows from `first` on is the sum of those before it but the first. */
static bool is_column_of_totals(const eon_sheet *sheet, int first, int column, double tolerance) {
    int sums = 0;
    for (const eon_row *row = sheet->rows + first; row < sheet->rows + sheet->count; row++) {
        double sum = 0;
        for (int part = 1; part < column; part++) {
            sum += fmax(number_in(sheet, row, part), 0);
        }
        const double total = fmax(number_in(sheet, row, column), 0);
        const bool is_corner = row == &sheet->rows[sheet->count - 1] && total == 0;
        if (row->count > column + 1 ||
            !(is_corner || total == sum || is_sum(total, sum, tolerance))) {
            return false;
        }
        sums += total > 0;
    }
    return sums > 0;
}

static bool names_total(const char *text, const eon_graph *graph) {
    return eon_is_word_for_total(text) && !(graph && eon_graph_find(graph, text) >= 0);
}

static void drop_column(eon_sheet *sheet, int header, int column) {
    sheet->rows[header].written = --sheet->rows[header].count;
    for (eon_row *row = sheet->rows + header + 1; row < sheet->rows + sheet->count; row++) {
        row->count = EON_MIN(row->count, column);
        while (row->count > 1 && !*row->fields[row->count - 1]) {
            row->count--;
        }
    }
}

void eon_sheet_drop_totals(eon_sheet *sheet, const eon_graph *graph, eon_buffer *warnings) {
    enum {
        MOST_TITLE_ROWS = 10
    };
    if (sheet->count < 3) {
        return;
    }
    const eon_row *last = &sheet->rows[sheet->count - 1];
    const char *label = eon_field(last, !*last->fields[0]);
    if (names_total(label, graph) && is_row_of_totals(sheet)) {
        eon_warn(warnings, last->origin, "the row '%.60s' adds up those above it, and is left out",
                 label);
        sheet->count--;
    }
    for (int header = 0; header <= MOST_TITLE_ROWS && header + 2 < sheet->count; header++) {
        const eon_row *row = &sheet->rows[header];
        const char *heading = row->fields[row->count - 1];
        const int column = sheet->count - header; /* after a square and its names */
        if (row->count < column || row->count > column + 1 || eon_names_ends(row, NULL)) {
            continue;
        }
        if (names_total(heading, graph) &&
            is_column_of_totals(sheet, header + 1, column, ROUNDING)) {
            eon_warn(warnings, row->origin,
                     "the column '%.60s' adds up those before it, and is left out", heading);
            drop_column(sheet, header, column);
            return;
        }
        if (column > 4 && !graph && is_column_of_totals(sheet, header + 1, column - 1, 1e-9)) {
            eon_warn(warnings, row->origin,
                     "'%.60s' is read as a node, but its column adds up those before it; "
                     "if that is a total, remove its row and its column",
                     heading);
            return;
        }
    }
}
