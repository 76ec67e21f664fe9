#include "report/tables/print.h"

#include "base/csv.h"
#include "base/words.h"

#include <jansson.h>
#include <string.h>

enum {
    MOST_COLUMNS = 1024
};

/* Row -1 is the header. */
static eon_cell cell_of(const eon_table *table, int row, int column) {
    return row < 0 ? eon_string(table->columns[column]) : eon_table_row(table, row)[column];
}

void eon_print_aligned(FILE *out, const eon_table *table) {
    const int columns = EON_MIN(table->column_count, MOST_COLUMNS);
    int widths[MOST_COLUMNS] = {0};
    bool numeric[MOST_COLUMNS] = {false};
    eon_numeral numeral;
    for (int row = -1; row < table->row_count; row++) {
        for (int i = 0; i < columns; i++) {
            const eon_cell cell = cell_of(table, row, i);
            const int width = eon_character_count(eon_cell_text(cell, &numeral));
            widths[i] = EON_MAX(widths[i], width);
            numeric[i] = numeric[i] || cell.type == EON_CELL_INTEGER || cell.type == EON_CELL_REAL;
        }
    }
    for (int row = -1; row < table->row_count; row++) {
        int owed = 0; /* blanks, written only if more text follows */
        for (int i = 0; i < columns; i++) {
            const char *text = eon_cell_text(cell_of(table, row, i), &numeral);
            const int padding = widths[i] - eon_character_count(text);
            owed += numeric[i] ? padding : 0;
            if (*text) {
                fprintf(out, "%*s%s", owed, "", text);
                owed = 0;
            }
            owed += 2 + (numeric[i] ? 0 : padding);
        }
        fputc('\n', out);
    }
}

/* An apostrophe keeps a spreadsheet from taking it for a formula. */
static const char *csv_field(const char *text, eon_arena *arena) {
    text = *text && strchr("=+-@\t\r", *text) ? eon_arena_print(arena, "'%s", text) : text;
    return strpbrk(text, ",\"\r\n") ? eon_csv_quote(text, arena) : text;
}

bool eon_print_csv(FILE *out, const eon_table *table) {
    eon_arena arena = {0};
    for (int row = -1; !arena.failed && row < table->row_count; row++) {
        for (int i = 0; i < table->column_count; i++) {
            const eon_cell cell = cell_of(table, row, i);
            eon_numeral numeral;
            fputs(eon_has_text(cell) ? csv_field(cell.text, &arena) : eon_cell_text(cell, &numeral),
                  out);
            fputc(i + 1 < table->column_count ? ',' : '\n', out);
        }
    }
    const bool printed = !arena.failed;
    eon_arena_free(&arena);
    return printed;
}

static json_t *json_of(eon_cell cell) {
    switch (cell.type) {
    case EON_CELL_INTEGER:
        return json_integer(cell.integer);
    case EON_CELL_BOOLEAN:
        return json_boolean(cell.integer);
    case EON_CELL_REAL:
        return isfinite(cell.real) ? json_real(cell.real) : json_null();
    case EON_CELL_TEXT:
        /* Only a file's name can be in another encoding. */
        return json_string(eon_is_utf8(cell.text) ? cell.text : "(not UTF-8)");
    case EON_CELL_JSON:
        return json_loads(cell.text, 0, NULL);
    default:
        return json_null();
    }
}

void eon_print_json_members(FILE *out, const eon_table *table, int row) {
    for (int i = 0; i < table->column_count; i++) {
        const eon_cell cell = eon_table_row(table, row)[i];
        eon_numeral numeral;
        fprintf(out, "%s\"%s\": ", i > 0 ? ", " : "", table->columns[i]);
        if (cell.type == EON_CELL_JSON || cell.type == EON_CELL_REAL) {
            fputs(eon_cell_text(cell, &numeral), out);
        } else {
            json_t *value = json_of(cell);
            json_dumpf(value, out, JSON_ENCODE_ANY);
            json_decref(value);
        }
    }
}

void eon_print_json_list(FILE *out, const char *name, const eon_table *table) {
    fprintf(out, ",\n   \"%s\": [", name);
    for (int row = 0; row < table->row_count; row++) {
        fputs(row > 0 ? ",\n    {" : "\n    {", out);
        eon_print_json_members(out, table, row);
        fputc('}', out);
    }
    fputc(']', out);
}

static bool print_json(FILE *out, const eon_table *table, bool first_alone) {
    json_t *rows = json_array();
    bool built = rows != NULL;
    for (int row = 0; built && row < table->row_count; row++) {
        json_t *object = json_object();
        built = json_array_append_new(rows, object) == 0;
        for (int i = 0; built && i < table->column_count; i++) {
            built = json_object_set_new(object, table->columns[i],
                                        json_of(eon_table_row(table, row)[i])) == 0;
        }
    }
    if (built) {
        json_dumpf(first_alone ? json_array_get(rows, 0) : rows, out, JSON_INDENT(2));
        fputc('\n', out);
    }
    json_decref(rows);
    return built;
}

bool eon_print_json(FILE *out, const eon_table *table) {
    return print_json(out, table, false);
}

bool eon_print_json_row(FILE *out, const eon_table *table) {
    return print_json(out, table, true);
}
