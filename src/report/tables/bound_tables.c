#include "report/tables/bound_tables.h"

#include "bounds/problem.h"
#include "report/tables/format.h"

#include <string.h>

const char eon_bounds_legend[] =
    "In the long run, no policy that does not see holding times blocks less than a bound,\n"
    "to within its 95% interval. An estimate is not proved, and a policy may beat it.\n";

const char *eon_bound_label(const eon_table *rows, int row, eon_arena *arena) {
    const char *strategy = eon_table_text(rows, row, "strategy");
    return eon_arena_print(arena, "%s%s%s (%s)", eon_table_text(rows, row, "method"),
                           *strategy ? " by " : "", strategy,
                           eon_table_number(rows, row, "proved") == 1 ? "bound" : "estimate");
}

static eon_cell figure_at(const eon_table *rows, int row, eon_arena *arena) {
    return eon_string(eon_format_interval(eon_table_number(rows, row, "value"),
                                          eon_table_number(rows, row, "ci95"), arena));
}

eon_table eon_readable_blocking_bounds(const eon_table *rows, eon_arena *arena) {
    static const char *const COLUMNS[] = {"load", "method", "BBP", "RBP", "bit-rate blocking",
                                          NULL};
    eon_table table = eon_table_create(COLUMNS, arena);
    for (int row = 0; row + EON_WORTHS <= rows->row_count; row += EON_WORTHS) {
        const char *label = eon_bound_label(rows, row, arena);
        eon_table_add(&table, EON_CELLS(eon_table_cell(rows, row, "load"), eon_string(label),
                                        figure_at(rows, row + EON_WORTH_BANDWIDTH, arena),
                                        figure_at(rows, row + EON_WORTH_REQUEST, arena),
                                        figure_at(rows, row + EON_WORTH_BITRATE, arena)));
    }
    return table;
}

void eon_print_bounds(eon_printer printer, const eon_table *rows) {
    for (int first = 0; first < rows->row_count;) {
        const eon_table own = eon_table_group(rows, first, "scenario");
        const eon_table table = eon_readable_blocking_bounds(&own, printer.arena);
        eon_print_text(printer, eon_arena_print(printer.arena, "%s: the least blocking\n\n",
                                                eon_table_text(&own, 0, "scenario")));
        eon_print_table(printer, &table);
        eon_print_text(printer, "\n");
        first += own.row_count;
    }
    eon_print_text(printer, rows->row_count > 0 ? eon_bounds_legend : "");
}

void eon_print_bound_loads(eon_printer printer, const eon_table *loads) {
    eon_arena *arena = printer.arena;
    static const char *const COLUMNS[] = {"scenario", "method", "load (Erlang)", NULL};
    eon_table table = eon_table_create(COLUMNS, arena);
    for (int row = 0; row < loads->row_count; row++) {
        const double load = eon_table_number(loads, row, "load");
        const double ci95 = eon_table_number(loads, row, "load_ci95");
        eon_table_add(&table,
                      EON_CELLS(eon_table_cell(loads, row, "scenario"),
                                eon_string(eon_bound_label(loads, row, arena)),
                                eon_string(isnan(load) ? eon_arena_print(
                                                             arena, "none: %s",
                                                             eon_table_text(loads, row, "obstacle"))
                                           : ci95 > 0 ? eon_format_interval(load, ci95, arena)
                                                      : eon_arena_print(arena, "%.4g", load))));
    }
    if (table.row_count > 0) {
        eon_print_text(
            printer,
            eon_arena_print(arena, "The load at which each bound or estimate of %s is %g:\n\n",
                            strcmp(eon_table_text(loads, 0, "metric"), "rbp") == 0 ? "RBP" : "BBP",
                            eon_table_number(loads, 0, "target")));
        eon_print_table(printer, &table);
        eon_print_text(printer, eon_arena_print(arena, "\n%s", eon_bounds_legend));
    }
}
