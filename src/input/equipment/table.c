#include "input/equipment/table.h"

#include "input/text/file.h"
#include "input/topology/nodes.h"

#include <math.h>
#include <string.h>

bool eon_read_named_file(eon_text *text, const eon_config *config, const eon_value *file,
                         eon_error *error) {
    return eon_read_input(text, eon_config_path(config, file), file->origin, config->warnings,
                          error);
}

bool eon_is_json(const eon_text *text) {
    return !text->is_worksheet && text->contents[strspn(text->contents, " \t\n")] == '{';
}

/* Returns how many it finds. */
static int find_columns(eon_named_table *table, const eon_row *header) {
    int found = 0;
    for (int form = 0; table->forms[form].name; form++) {
        table->columns[form] =
            eon_find_column_except(header, table->forms[form].words, table->forms[form].others);
        found += table->columns[form] >= 0;
    }
    return found;
}

static const char *names_of(const eon_column_form *forms, eon_arena *arena) {
    eon_buffer names = {.arena = arena};
    for (; forms->name; forms++) {
        eon_buffer_join(&names, ", ", forms->name);
    }
    return eon_buffer_text(&names);
}

static bool take_header(eon_named_table *table, int count, eon_buffer *warnings) {
    for (int form = 0; form < count; form++) {
        if (table->columns[form] < 0 && !table->forms[form].is_optional) {
            return eon_reject(table->error, table->header->origin,
                              "the header has no column %s; name the columns %s",
                              table->forms[form].name, names_of(table->forms, warnings->arena));
        }
    }
    for (const eon_row *title = table->sheet.rows; title < table->rows; title++) {
        if (title->count > 1 && eon_has_numbers(title)) {
            eon_warn(warnings, title->origin, "this line is above the header, and is not read");
        }
    }
    if (table->header == &table->sheet.comment) {
        eon_report_unused(table->header, table->columns, count, warnings);
    } else {
        eon_sheet_report_unused(&table->sheet, table->header, table->columns, count, warnings);
    }
    return true;
}

bool eon_named_table_read(eon_named_table *table, const eon_column_form *forms,
                          const eon_text *text, eon_buffer *warnings, eon_error *error) {
    enum {
        MOST_TITLES = 10
    };
    eon_sheet *sheet = &table->sheet;
    *table = (eon_named_table){.forms = forms, .error = error};
    if (!eon_sheet_read(sheet, text, warnings, error)) {
        return false;
    }
    const int enough = forms[2].is_optional && !forms[3].name ? 2 : 3; /* names, to make a header */
    for (int i = 0; !table->header && i < EON_MIN(sheet->count, MOST_TITLES); i++) {
        eon_row *row = &sheet->rows[i];
        if (!eon_has_numbers(row) && find_columns(table, row) >= enough) {
            if (sheet->dialect.separator == ' ') {
                eon_join_units(row, warnings->arena);
                find_columns(table, row);
            }
            table->header = row;
        }
    }
    if (!table->header && find_columns(table, &sheet->comment) >= enough &&
        !eon_has_numbers(&sheet->comment)) {
        table->header = &sheet->comment;
    }
    int count = 0;
    for (; forms[count].name; count++) {
        table->columns[count] = table->header ? table->columns[count] : count;
    }
    const bool is_in_rows = table->header && table->header != &sheet->comment;
    const int first = is_in_rows ? (int)(table->header - sheet->rows) + 1 : 0;
    if (first == sheet->count) {
        return eon_reject(error, ((eon_origin){text->file, 0}),
                          "the table has no rows; write %s on each line",
                          names_of(forms, warnings->arena));
    }
    table->rows = sheet->rows + first;
    table->end = sheet->rows + sheet->count;
    const int most = table->header ? table->header->count : count;
    for (const eon_row *row = table->rows; row < table->end; row++) {
        if (row->count > most) {
            return eon_reject(error, row->origin,
                              "this line has %d fields, and there are %d columns; write %s, with "
                              "commas between them if names have spaces",
                              row->count, most, names_of(forms, warnings->arena));
        }
    }
    return !table->header || take_header(table, count, warnings);
}

const eon_arc *eon_table_arc(const eon_named_table *table, const eon_row *row, int form,
                             const eon_graph *graph, eon_arena *arena) {
    int ends[2];
    for (int end = 0; end < 2; end++) {
        if (!eon_read_node(graph, eon_table_field(table, row, form + end), row->origin, &ends[end],
                           arena, table->error)) {
            return NULL;
        }
    }
    const eon_arc *arc = eon_graph_arc(graph, ends[0], ends[1]);
    if (!arc) {
        (void)eon_reject(table->error, row->origin,
                         "no link joins %s and %s; give a line for each link",
                         graph->names[ends[0]], graph->names[ends[1]]);
    }
    return arc;
}

bool eon_table_real(const eon_named_table *table, const eon_row *row, int form, double least,
                    double most, double *value) {
    const char *text = eon_table_field(table, row, form);
    const char *name = table->forms[form].name;
    if (*text == '\0') {
        return table->forms[form].is_optional ||
               eon_reject(table->error, row->origin, "this line has no %s; fill it in", name);
    }
    return eon_read_number(&table->sheet.dialect, text, name, row->origin, value, table->error) &&
           ((*value >= least && *value <= most) ||
            eon_reject(table->error, row->origin,
                       "%s = %g is out of range; give a value from %g to %g", name, *value, least,
                       most));
}

bool eon_table_integer(const eon_named_table *table, const eon_row *row, int form, int least,
                       int most, int *value) {
    double number = *value;
    if (!eon_table_real(table, row, form, least, most, &number)) {
        return false;
    }
    *value = (int)number;
    return number == floor(number) ||
           eon_reject(table->error, row->origin, "%s must be a whole number, not %g; round it",
                      table->forms[form].name, number);
}
