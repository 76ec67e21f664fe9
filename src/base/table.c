#include "base/table.h"

#include <string.h>

const char *eon_cell_text(eon_cell cell, eon_numeral *numeral) {
    if (cell.type == EON_CELL_NULL || cell.type == EON_CELL_TEXT) {
        return cell.type == EON_CELL_TEXT ? cell.text : "";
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

static eon_cell cell_at(const eon_table *table, int row, const char *column) {
    for (int i = 0; row < table->row_count && i < table->column_count; i++) {
        if (strcmp(table->columns[i], column) == 0) {
            return eon_table_row(table, row)[i];
        }
    }
    return eon_null();
}

double eon_table_number(const eon_table *table, int row, const char *column) {
    const eon_cell cell = cell_at(table, row, column);
    if (cell.type == EON_CELL_INTEGER || cell.type == EON_CELL_BOOLEAN) {
        return (double)cell.integer;
    }
    return cell.type == EON_CELL_REAL ? cell.real : NAN;
}

const char *eon_table_text(const eon_table *table, int row, const char *column) {
    const eon_cell cell = cell_at(table, row, column);
    return cell.type == EON_CELL_TEXT ? cell.text : "";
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
    if (a.type == EON_CELL_TEXT) {
        return strcmp(a.text, b.text) == 0;
    }
    return a.type == EON_CELL_REAL ? a.real == b.real : a.integer == b.integer;
}

eon_table eon_table_group(const eon_table *table, int first, const char *column) {
    const eon_cell value = cell_at(table, first, column);
    int end = first;
    while (end < table->row_count && same_value(cell_at(table, end, column), value)) {
        end++;
    }
    return (eon_table){.columns = table->columns,
                       .column_count = table->column_count,
                       .row_count = end - first,
                       .cells = eon_table_row(table, first)};
}
