#include "input/text/sheet.h"

#include "input/text/brackets.h"
#include "input/text/remarks.h"

#include <stdint.h>
#include <string.h>

bool eon_has_numbers(const eon_row *row) {
    bool any = false;
    for (int i = 0; i < row->count; i++) {
        any = any || eon_looks_numeric(row->fields[i]);
    }
    return any;
}

void eon_sheet_report_unused(const eon_sheet *sheet, const eon_row *header, const int *used,
                             int count, eon_buffer *warnings) {
    eon_row filled = *header;
    filled.fields = EON_NEW(warnings->arena, const char *, header->count);
    for (int column = 0; filled.fields && column < header->count; column++) {
        filled.fields[column] = "";
    }
    for (const eon_row *row = header + 1; filled.fields && row < sheet->rows + sheet->count;
         row++) {
        for (int column = 0; column < EON_MIN(row->count, header->count); column++) {
            filled.fields[column] =
                *row->fields[column] ? header->fields[column] : filled.fields[column];
        }
    }
    if (filled.fields) {
        eon_report_unused(&filled, used, count, warnings);
    }
}

void eon_report_commented_header(eon_origin origin, eon_buffer *warnings) {
    eon_warn(warnings, origin,
             "this is read as a comment, but as a header it would change what the "
             "columns mean; if it is one, remove the #");
}

/* Drops the column if it is empty in every row, and some row goes on past it. */
static bool drop_if_empty(eon_sheet *sheet, int column) {
    bool is_inside = false;
    for (const eon_row *row = sheet->rows; row < sheet->rows + sheet->count; row++) {
        if (*eon_field(row, column)) {
            return false;
        }
        is_inside = is_inside || column < row->count;
    }
    for (eon_row *row = sheet->rows; row < sheet->rows + sheet->count; row++) {
        if (column < row->count) {
            row->written--;
            memmove(row->fields + column, row->fields + column + 1,
                    (size_t)(--row->count - column) * sizeof *row->fields);
        }
    }
    return is_inside;
}

enum {
    MOST_COLUMNS_DROPPED = 30
};

void eon_sheet_drop_empty_columns(eon_sheet *sheet) {
    for (int column = MOST_COLUMNS_DROPPED; sheet->count > 0 && column >= 0; column--) {
        drop_if_empty(sheet, column);
    }
}

/* The text of the row that starts at a line, which then becomes its last. A quote that is never
 * properly closed ends with its own line. */
static char *gather_row(const eon_text *text, int *line, char separator, eon_arena *arena) {
    eon_quotes quotes = eon_follow_quotes(text->lines[*line], separator, false);
    int last = *line;
    while (quotes == EON_QUOTES_OPEN &&
           last + 1 < EON_MIN(text->line_count, *line + EON_MAX_LINES_IN_A_ROW)) {
        quotes = eon_follow_quotes(text->lines[++last], separator, true);
    }
    if (quotes != EON_QUOTES_CLOSED || last == *line) {
        return eon_arena_print(arena, "%s", text->lines[*line]);
    }
    eon_buffer joined = {.arena = arena};
    for (; *line <= last; ++*line) {
        eon_buffer_join(&joined, " ", text->lines[*line]);
    }
    *line = last;
    return eon_arena_print(arena, "%s", eon_buffer_text(&joined));
}

/* "#" is also the heading of a column of row numbers, and such a comment is the header. */
static void read_comment(eon_sheet *sheet, const eon_text *text, eon_arena *arena) {
    const int line = sheet->count > 0 ? sheet->rows->origin.line - 1 : 0;
    if (line == 0 || text->lines[line - 1][0] != '#') {
        return;
    }
    const char separator = sheet->dialect.separator;
    eon_row comment = {.origin = {text->file, line}};
    eon_cut_row(&comment, eon_arena_print(arena, "%s", text->lines[line - 1] + 1), separator,
                arena);
    if (separator == ' ') {
        eon_join_units(&comment, arena);
    }
    if (comment.count < 2 ||
        (comment.count != sheet->rows->written && comment.count != sheet->rows->count) ||
        eon_has_numbers(&comment)) {
        return;
    }
    if (*comment.fields[0] == '\0' && comment.count > 3 &&
        eon_looks_numeric(sheet->rows->fields[0])) {
        memmove(sheet->rows + 1, sheet->rows, (size_t)sheet->count++ * sizeof *sheet->rows);
        sheet->rows[0] = comment;
    } else {
        sheet->comment = comment;
    }
}

static void cut_rows(eon_sheet *sheet, const eon_text *text, eon_arena *arena) {
    const char separator = sheet->dialect.separator;
    size_t capacity = 0;
    /* Never NULL, to which C would not let callers add a count of 0. */
    (void)EON_RESERVE(arena, sheet->rows, capacity, 1);
    bool is_above_numbers = true;
    for (int line = 0; !arena->failed && line < text->line_count; line++) {
        eon_row row = {.origin = {text->file, line + 1}};
        eon_cut_row(&row, gather_row(text, &line, separator, arena), separator, arena);
        is_above_numbers = is_above_numbers && !eon_has_numbers(&row);
        if (is_above_numbers && separator == ' ') {
            eon_join_units(&row, arena);
        }
        /* A workbook leaves out empty cells, so none of its rows is cut short. */
        row.written = text->is_worksheet ? INT16_MAX : row.written;
        /* With one to spare, for read_comment. */
        if (row.count > 0 && EON_RESERVE(arena, sheet->rows, capacity, sheet->count + 2)) {
            sheet->rows[sheet->count++] = row;
        }
    }
}

/* MATLAB shows a matrix of large numbers under a line such as "1.0e+03 *". */
static bool check_factor(const eon_sheet *sheet, eon_error *error) {
    for (const eon_row *row = sheet->rows; row < sheet->rows + EON_MIN(sheet->count, 5); row++) {
        if (row->count == 2 && eon_looks_numeric(row->fields[0]) && strchr(row->fields[0], 'e') &&
            strcmp(row->fields[1], "*") == 0) {
            return eon_reject(error, row->origin,
                              "this is a factor for the rounded numbers below it; write them in "
                              "full, as MATLAB's writematrix does");
        }
    }
    return true;
}

bool eon_sheet_read(eon_sheet *sheet, const eon_text *text, eon_buffer *warnings,
                    eon_error *error) {
    eon_arena *arena = warnings->arena;
    *sheet = (eon_sheet){.text = *text, .dialect = EON_WORKSHEET_DIALECT};
    if (!text->is_worksheet && eon_is_bracketed_matrix(text)) {
        sheet->dialect = (eon_dialect){.separator = ' ', .decimal_point = true};
        if (!eon_read_bracketed_matrix(&sheet->rows, &sheet->count, text, warnings, error)) {
            return false;
        }
    } else {
        int first = 0;
        while (first < text->line_count && strchr("#", text->lines[first][0])) {
            first++;
        }
        if (!text->is_worksheet) {
            const int start = first < text->line_count ? first : 0;
            sheet->dialect =
                eon_detect_dialect(text->lines + start, text->line_count - start, arena);
        }
        cut_rows(sheet, text, arena);
        read_comment(sheet, text, arena);
        eon_report_numbered_comments(text->lines, text->line_count, sheet->dialect.separator,
                                     text->file, warnings);
        if (!check_factor(sheet, error)) {
            return false;
        }
    }
    sheet->dialect.doubt = EON_NEW(arena, eon_doubt, 1);
    for (int margin = 0;
         margin < MOST_COLUMNS_DROPPED && sheet->count > 0 && drop_if_empty(sheet, 0);) {
        margin++;
    }
    return !arena->failed || eon_out_of_memory(error);
}
