/* A table whose columns a header names, or that has them in their usual order. */
#pragma once

#include "input/config/config.h"
#include "input/text/sheet.h"

enum {
    EON_MOST_TABLE_COLUMNS = 8
};

typedef struct {
    const char *name;
    const char *const *words;  /* that may head it */
    const char *const *others; /* that then may not; or NULL */
    bool is_optional;
} eon_column_form;

typedef struct {
    eon_sheet sheet;
    const eon_column_form *forms;
    int columns[EON_MOST_TABLE_COLUMNS]; /* by form; -1 for one that the header lacks */
    const eon_row *header;               /* or NULL */
    const eon_row *rows, *end;           /* below it */
    eon_error *error;
} eon_named_table;

/* The text of the file that a key names. */
bool eon_read_named_file(eon_text *text, const eon_config *config, const eon_value *file,
                         eon_error *error);

/* Whether it is JSON, and not a table. */
bool eon_is_json(const eon_text *text);

/* The forms end with one of no name. Rejects a table without rows, a row that is too long, and a
 * header that lacks a column. */
bool eon_named_table_read(eon_named_table *table, const eon_column_form *forms,
                          const eon_text *text, eon_buffer *warnings, eon_error *error);

static inline const char *eon_table_field(const eon_named_table *table, const eon_row *row,
                                          int form) {
    return eon_field(row, table->columns[form]);
}

/* The link between the nodes in that column and the next, from the first. NULL if it is rejected.
 */
const eon_arc *eon_table_arc(const eon_named_table *table, const eon_row *row, int form,
                             const eon_graph *graph, eon_arena *arena);

/* A number from `least` to `most`. An empty field leaves the value as it is, if its column is
 * optional. */
bool eon_table_real(const eon_named_table *table, const eon_row *row, int form, double least,
                    double most, double *value);

/* The same for a whole one. */
bool eon_table_integer(const eon_named_table *table, const eon_row *row, int form, int least,
                       int most, int *value);
