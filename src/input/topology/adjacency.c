#include "input/topology/adjacency.h"

#include "input/text/units.h"

#include <math.h>
#include <string.h>
#include <strings.h>

static const char *name_in(const char **names, int place, eon_arena *arena) {
    return names ? names[place] : eon_arena_print(arena, "%d", place + 1);
}

/* That which the corner is or has in brackets, or a title has in brackets or after "in"; or NaN. */
static double stated_unit(const eon_square *square, const eon_sheet *sheet, eon_arena *arena) {
    double unit = NAN;
    for (const eon_row *row = sheet->rows; row < square->rows; row++) {
        const bool has_names = square->names && row + 1 == square->rows;
        for (int column = 0; column < (has_names ? row->count > square->size : row->count);
             column++) {
            const char *text = row->fields[column];
            const char *in = strcasestr(text, " in ");
            const bool stands_alone =
                has_names || (column > 0 && strcasecmp(row->fields[column - 1], "in") == 0);
            unit = fmin(unit, eon_length_unit(eon_bracketed(text, arena)));
            unit = fmin(unit, in || stands_alone ? eon_length_unit(in ? in + strlen(" in ") : text)
                                                 : NAN);
        }
    }
    return unit;
}

bool eon_read_adjacency(eon_draft *draft, const eon_square *square, const eon_sheet *sheet) {
    bool only_ones = true;
    draft->format = "adjacency matrix";
    draft->lists_nodes = true;
    draft->unit_km = stated_unit(square, sheet, draft->arena);
    for (int row = 0; row < square->size; row++) {
        if (!eon_draft_name_node(draft, name_in(square->names, row, draft->arena),
                                 square->rows[row].origin.line)) {
            return false;
        }
    }
    for (int row = 0; row < square->size; row++) {
        for (int column = 0; column < square->size; column++) {
            double length = 0;
            if (!eon_square_entry(square, &sheet->dialect, row, column, &length, draft->error) ||
                (length != 0 && !eon_draft_join(draft, name_in(square->names, row, draft->arena),
                                                name_in(square->column_names, column, draft->arena),
                                                square->rows[row].origin.line))) {
                return false;
            }
            if (length != 0) {
                draft->links[draft->link_count - 1].length = length;
            }
            only_ones = only_ones && (length == 0 || length == 1);
        }
    }
    /* Ones say only that there is a link. */
    for (size_t i = 0; only_ones && i < draft->link_count; i++) {
        draft->links[i].length = NAN;
    }
    eon_square_report_gaps(square, true, draft->warnings);
    return true;
}
