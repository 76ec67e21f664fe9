/* A table of typed cells under named columns: what a query returns and a command prints. */
#pragma once

#include "base/words.h"

#include <math.h>
#include <stdint.h>

typedef enum {
    EON_CELL_NULL,
    EON_CELL_INTEGER,
    EON_CELL_BOOLEAN, /* 0 or 1, but for JSON */
    EON_CELL_REAL,
    EON_CELL_TEXT,
    EON_CELL_JSON, /* text, but for JSON, where it stands as it is */
} eon_cell_type;

typedef struct {
    eon_cell_type type;
    union {
        int64_t integer;
        double real;
        const char *text;
    };
} eon_cell;

static inline eon_cell eon_null(void) {
    return (eon_cell){.type = EON_CELL_NULL};
}

static inline eon_cell eon_integer(int64_t integer) {
    return (eon_cell){.type = EON_CELL_INTEGER, .integer = integer};
}

static inline eon_cell eon_boolean(bool truth) {
    return (eon_cell){.type = EON_CELL_BOOLEAN, .integer = truth};
}

/* NaN becomes null. */
static inline eon_cell eon_real(double real) {
    return isnan(real) ? eon_null() : (eon_cell){.type = EON_CELL_REAL, .real = real};
}

/* NULL becomes null. The text is not copied. */
static inline eon_cell eon_string(const char *text) {
    return text ? (eon_cell){.type = EON_CELL_TEXT, .text = text} : eon_null();
}

static inline eon_cell eon_json(const char *text) {
    return (eon_cell){.type = EON_CELL_JSON, .text = text};
}

static inline bool eon_has_text(eon_cell cell) {
    return cell.type == EON_CELL_TEXT || cell.type == EON_CELL_JSON;
}

/* NaN unless it is a number. */
double eon_cell_number(eon_cell cell);

/* A cell in full; `numeral` holds the text of a number. */
const char *eon_cell_text(eon_cell cell, eon_numeral *numeral);

/* An array of cells and its length, as two arguments. */
#define EON_CELLS(...) (const eon_cell[]){__VA_ARGS__}, EON_COUNT(((const eon_cell[]){__VA_ARGS__}))

typedef struct {
    eon_arena *arena;
    const char *const *columns;
    int column_count;
    int row_count;
    eon_cell *cells; /* row by row */
    size_t capacity;
} eon_table;

/* The names end with NULL, and must outlive the table. */
eon_table eon_table_create(const char *const *columns, eon_arena *arena);

/* Appends a row; cells not given are null. Running out of memory shows in the arena. */
void eon_table_add(eon_table *table, const eon_cell *cells, int count);

/* Appends a column, with that cell in every row. The name must outlive the table. Returns false if
 * memory ran out. */
bool eon_table_add_column(eon_table *table, const char *name, eon_cell cell);

/* Appends copies of another table's rows, column by name, adding any column that is missing. */
void eon_table_append(eon_table *table, const eon_table *rows);

static inline eon_cell *eon_table_row(const eon_table *table, int row) {
    return table->cells + (ptrdiff_t)row * table->column_count;
}

/* For a table that is made a column at a time. */
static inline bool eon_table_add_empty_column(eon_table *table, const char *name) {
    return eon_table_add_column(table, name, eon_null());
}

static inline void eon_table_set_last(const eon_table *table, int row, eon_cell cell) {
    eon_table_row(table, row)[table->column_count - 1] = cell;
}

/* Its place, or -1. */
int eon_table_column(const eon_table *table, const char *name);

/* By the column's name. A missing cell is null, and one of another type reads as NaN or as "". */
eon_cell eon_table_cell(const eon_table *table, int row, const char *column);
double eon_table_number(const eon_table *table, int row, const char *column);
const char *eon_table_text(const eon_table *table, int row, const char *column);

/* The first row that has that text in that column, or -1. */
int eon_table_find(const eon_table *table, const char *column, const char *text);

/* The rows from `first` on that have the same value as it in that column, as a view. */
eon_table eon_table_group(const eon_table *table, int first, const char *column);
