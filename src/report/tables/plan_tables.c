#include "report/tables/plan_tables.h"

#include "base/buffer.h"
#include "report/tables/format.h"
#include "report/tables/print.h"

#include <jansson.h>
#include <string.h>

typedef struct {
    const char *column;
    const char *heading;
    double scale; /* of a real number, which is then rounded to a whole hundredth */
} shown;

static bool has_values(const eon_table *table, const char *column) {
    for (int row = 0; row < table->row_count; row++) {
        if (eon_table_cell(table, row, column).type != EON_CELL_NULL) {
            return true;
        }
    }
    return false;
}

/* Those of the columns that have any value. */
static void copy_columns(eon_table *to, const eon_table *from, const shown *columns, int count) {
    for (const shown *at = columns; at < columns + count; at++) {
        if (has_values(from, at->column) && eon_table_add_empty_column(to, at->heading)) {
            for (int row = 0; row < from->row_count; row++) {
                const eon_cell cell = eon_table_cell(from, row, at->column);
                eon_table_set_last(to, row,
                                   cell.type == EON_CELL_REAL
                                       ? eon_real(round(100 * at->scale * cell.real) / 100)
                                       : cell);
            }
        }
    }
}

static eon_table name_rows(const eon_table *plans, eon_arena *arena) {
    static const shown NAMES[] = {
        {"scenario", "scenario", 1}, {"scheme", "scheme", 1}, {"method", "method", 1}};
    const bool one = eon_table_group(plans, 0, "scenario").row_count == plans->row_count;
    eon_table table = {.arena = arena, .row_count = plans->row_count};
    copy_columns(&table, plans, NAMES + one, EON_COUNT(NAMES) - one);
    return table;
}

const char *eon_plan_name(const eon_table *plans, int row, eon_arena *arena) {
    const char *scheme = eon_table_text(plans, row, "scheme");
    return eon_arena_print(arena, "%s%s%s", scheme, *scheme ? ", " : "",
                           eon_table_text(plans, row, "method"));
}

eon_table eon_readable_part(const eon_table *part, eon_arena *arena) {
    static const shown COLUMNS[] = {
        {"id", "id", 1},
        {"source", "source", 1},
        {"target", "target", 1},
        {"first_slot", "first slot", 1},
        {"slots", "slots", 1},
        {"gbps", "Gb/s", 1},
        {"modulation", "modulation", 1},
        {"beta", "β", 1},
        {"alpha", "α", 1},
        {"surviving_share", "surviving (%)", 100},
        {"path", "path", 1},
    };
    eon_table table = {.arena = arena, .row_count = part->row_count};
    copy_columns(&table, part, COLUMNS, EON_COUNT(COLUMNS));
    return table;
}

static const char *verdict(const eon_table *plans, int row, eon_arena *arena) {
    const char *stopped_by = eon_table_text(plans, row, "stopped_by");
    if (isnan(eon_table_number(plans, row, "gap"))) {
        return NULL;
    }
    if (eon_table_number(plans, row, "optimal") == 1) {
        return "optimal";
    }
    return eon_arena_print(arena, "%.2g%%%s", 100 * eon_table_number(plans, row, "gap"),
                           !*stopped_by                           ? ""
                           : strcmp(stopped_by, "interrupt") == 0 ? ", interrupted"
                                                                  : " at the time limit");
}

eon_table eon_readable_plans(const eon_table *plans, eon_arena *arena) {
    static const shown NUMBERS[] = {
        {"max_slot", "max_slot", 1},         {"total_slots", "total_slots", 1},
        {"mean_alpha", "mean α", 1},         {"worst_surviving_share", "worst surviving (%)", 100},
        {"saving", "saved on DPP (%)", 100}, {"lower_bound", "lower bound", 1}};
    static const shown PORTS[] = {{"ports", "ports", 1},
                                  {"fibre_ports", "fibre", 1},
                                  {"band_ports", "band", 1},
                                  {"wavelength_ports", "wavelength", 1},
                                  {"fibers", "fibres a link", 1}};
    eon_table table = name_rows(plans, arena);
    const bool has_bounds = has_values(plans, "lower_bound");
    copy_columns(&table, plans, PORTS, EON_COUNT(PORTS));
    copy_columns(&table, plans, NUMBERS, has_bounds ? EON_COUNT(NUMBERS) : 0);
    for (int row = 0; has_bounds && row < table.row_count &&
                      (row > 0 || eon_table_add_empty_column(&table, "gap"));
         row++) {
        eon_table_set_last(&table, row, eon_string(verdict(plans, row, arena)));
    }
    for (int row = 0;
         row < table.row_count && (row > 0 || eon_table_add_empty_column(&table, "time")); row++) {
        eon_table_set_last(
            &table, row,
            eon_string(eon_format_duration(eon_table_number(plans, row, "wall_s"), arena)));
    }
    return table;
}

eon_table eon_readable_bounds(const eon_table *plans, eon_arena *arena) {
    static const shown BOUNDS[] = {
        {"even_load", "≥ even load", 1},
        {"cut_set", "≥ cut set", 1},
        {"flow", "≥ flow", 1},
        {"clique", "≥ clique", 1},
        {"ring", "= ring", 1},
        {"congestion", "≥ congestion", 1},
        {"welsh_powell", "≤ Welsh-Powell", 1},
        {"theorem_5", "≤ Theorem 5", 1},
    };
    eon_table table = name_rows(plans, arena);
    const int names = table.column_count;
    copy_columns(&table, plans, BOUNDS, EON_COUNT(BOUNDS));
    table.row_count = table.column_count > names ? table.row_count : 0;
    return table;
}

void eon_print_plans(FILE *out, const eon_table *plans, eon_arena *arena) {
    const eon_table results = eon_readable_plans(plans, arena);
    const eon_table bounds = eon_readable_bounds(plans, arena);
    if (eon_table_group(plans, 0, "scenario").row_count == plans->row_count) {
        fprintf(out, "%s: %s\n\n", eon_table_text(plans, 0, "scenario"),
                eon_format_count(eon_table_number(plans, 0, "demand_count"), "demand", "demands",
                                 arena));
    }
    eon_print_aligned(out, &results);
    if (bounds.row_count > 0) {
        fputs("\n" EON_BOUNDS_CAPTION "\n\n", out);
        eon_print_aligned(out, &bounds);
    }
}
