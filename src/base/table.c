#include "base/table.h"

#include <string.h>

const char *eon_cell_text(eon_cell cell, eon_numeral *numeral) {
    if (cell.type == EON_CELL_NULL || eon_has_text(cell)) {
        return eon_has_text(cell) ? cell.text : "";
    }
    *numeral = eon_numeral_of(cell.type == EON_CELL_REAL ? cell.real : (double)cell.integer);
    return numeral->text;
}

eon_table eon_table_create(const char *const *columns, eon_arena *arena) {
    eon_table table = {.arena = arena, .columns = columns};
    while (columns && columns[table.column_count]) {
        table.column_count++;
    }
    return table;
}

void eon_table_add(eon_table *table, const eon_cell *cells, int count) {
    const size_t needed = (size_t)(table->row_count + 1) * (size_t)table->column_count;
    if (EON_RESERVE(table->arena, table->cells, table->capacity, needed)) {
        eon_cell *row = eon_table_row(table, table->row_count++);
        for (int column = 0; column < table->column_count; column++) {
            row[column] = column < count ? cells[column] : eon_null();
        }
    }
}

bool eon_table_add_column(eon_table *table, const char *name, eon_cell cell) {
    const int count = table->column_count;
    const char **columns = EON_NEW(table->arena, const char *, count + 2);
    eon_table wider = {table->arena,     columns, count + 1,
                       table->row_count, NULL,    (size_t)table->row_count * (size_t)(count + 1)};
    wider.cells = EON_NEW(table->arena, eon_cell, wider.capacity);
    if (!columns || !wider.cells) {
        return false;
    }
    for (int column = 0; column <= count; column++) {
        columns[column] = column < count ? table->columns[column] : name;
        for (int row = 0; row < table->row_count; row++) {
            eon_table_row(&wider, row)[column] =
                column < count ? eon_table_row(table, row)[column] : cell;
        }
    }
    *table = wider;
    return true;
}

int eon_table_column(const eon_table *table, const char *name) {
    int column = table->column_count - 1;
    while (column >= 0 && strcmp(table->columns[column], name) != 0) {
        column--;
    }
    return column;
}

void eon_table_append(eon_table *table, const eon_table *rows) {
    eon_arena *arena = table->arena;
    for (int i = 0; i < rows->column_count; i++) {
        if (eon_table_column(table, rows->columns[i]) < 0) {
            eon_table_add_column(table, eon_arena_print(arena, "%s", rows->columns[i]), eon_null());
        }
    }
    for (int row = 0; row < rows->row_count; row++) {
        eon_table_add(table, NULL, 0);
        for (int i = 0; !arena->failed && i < table->column_count; i++) {
            eon_cell cell = eon_table_cell(rows, row, table->columns[i]);
            if (eon_has_text(cell)) {
                cell.text = eon_arena_print(arena, "%s", cell.text);
            }
            eon_table_row(table, table->row_count - 1)[i] = cell;
        }
    }
}

eon_cell eon_table_cell(const eon_table *table, int row, const char *column) {
    const int place = row < table->row_count ? eon_table_column(table, column) : -1;
    return place < 0 ? eon_null() : eon_table_row(table, row)[place];
}

double eon_cell_number(eon_cell cell) {
    if (cell.type == EON_CELL_INTEGER || cell.type == EON_CELL_BOOLEAN) {
        return (double)cell.integer;
    }
    return cell.type == EON_CELL_REAL ? cell.real : NAN;
}

double eon_table_number(const eon_table *table, int row, const char *column) {
    return eon_cell_number(eon_table_cell(table, row, column));
}

const char *eon_table_text(const eon_table *table, int row, const char *column) {
    const eon_cell cell = eon_table_cell(table, row, column);
    return eon_has_text(cell) ? cell.text : "";
}

int eon_table_find(const eon_table *table, const char *column, const char *text) {
    for (int row = 0; row < table->row_count; row++) {
        if (strcmp(eon_table_text(table, row, column), text) == 0) {
            return row;
        }
    }
    return -1;
}

static bool same_value(eon_cell a, eon_cell b) {
    if (a.type != b.type || a.type == EON_CELL_NULL) {
        return a.type == b.type;
    }
    if (eon_has_text(a)) {
        return strcmp(a.text, b.text) == 0;
    }
    return a.type == EON_CELL_REAL ? a.real == b.real : a.integer == b.integer;
}

eon_table eon_table_group(const eon_table *table, int first, const char *column) {
    const eon_cell value = eon_table_cell(table, first, column);
    int end = first;
    while (end < table->row_count && same_value(eon_table_cell(table, end, column), value)) {
        end++;
    }
    return (eon_table){.columns = table->columns,
                       .column_count = table->column_count,
                       .row_count = end - first,
                       .cells = eon_table_row(table, first)};
}
