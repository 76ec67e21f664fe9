#include "base/table.h"

#include <string.h>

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
    if (cell.type == EON_CELL_INTEGER) {
        return (double)cell.integer;
    }
    return cell.type == EON_CELL_REAL ? cell.real : NAN;
}

const char *eon_table_text(const eon_table *table, int row, const char *column) {
    const eon_cell cell = cell_at(table, row, column);
    return cell.type == EON_CELL_TEXT ? cell.text : "";
}

eon_table eon_table_group(const eon_table *table, int first, const char *column) {
    const char *text = eon_table_text(table, first, column);
    int end = first;
    while (end < table->row_count && strcmp(eon_table_text(table, end, column), text) == 0) {
        end++;
    }
    return (eon_table){.columns = table->columns,
                       .column_count = table->column_count,
                       .row_count = end - first,
                       .cells = eon_table_row(table, first)};
}
