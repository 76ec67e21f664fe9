#include "report/tables/plan_tables.h"

#include "base/buffer.h"
#include "plan/method.h"
#include "report/tables/format.h"

#include <string.h>

typedef struct {
    const char *column;
    const char *heading;
    double scale;        /* of a real number, which is then rounded to a whole hundredth */
    const char *meaning; /* or NULL */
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

static void explain_columns(eon_buffer *lines, const eon_table *from, const shown *columns,
                            int count) {
    for (const shown *at = columns; at < columns + count; at++) {
        if (at->meaning && has_values(from, at->column)) {
            eon_buffer_print(lines, "%s: %s.\n", at->heading, at->meaning);
        }
    }
}

static eon_table name_rows(const eon_table *plans, eon_arena *arena) {
    static const shown NAMES[] = {{"scenario", "scenario", .scale = 1},
                                  {"scheme", "scheme", .scale = 1},
                                  {"method", "method", .scale = 1}};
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
        {"id", "id", .scale = 1},
        {"source", "source", .scale = 1},
        {"target", "target", .scale = 1},
        {"first_slot", "first slot", .scale = 1},
        {"slots", "slots", .scale = 1},
        {"gbps", "Gb/s", .scale = 1},
        {"modulation", "modulation", .scale = 1},
        {"beta", "may lose (β)", .scale = 1},
        {"alpha", "spare (α)", .scale = 1},
        {"surviving_share", "kept in a cut", .scale = 1},
        {"path", "path", .scale = 1},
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

static const shown NUMBERS[] = {
    {"max_slot", "max_slot", 1, "the slots that a fibre must have: the highest in use, plus 1"},
    {"total_slots", "total_slots", 1, "the sum over the fibres of the slots that each must have"},
    {"mean_alpha", "mean spare", 1,
     "what a demand reserves beyond its own bit rate, as a share of that (α)"},
    {"worst_surviving_share", "least kept", 1,
     "the least share of its bit rate that any demand keeps while one link is cut.\n"
     "  It is 0 if some demand is allowed to lose all (β = 1)"},
    {"saving", "saved on dpp (%)", 100, "max_slot against that of dedicated protection"},
    {"lower_bound", "lower bound", 1,
     "no plan can do better on the objective; gap is how far above it this plan is"},
};

static const shown PORTS[] = {
    {"ports", "ports", 1,
     "of all the switches, backups included: the sum of those for a whole fibre, for a\n"
     "  band and for one wavelength"},
    {"fibre_ports", "fibre", .scale = 1},
    {"band_ports", "band", .scale = 1},
    {"wavelength_ports", "wavelength", .scale = 1},
    {"fibers", "fibres a link", 1, "in each direction, backups included"},
};

static const shown BOUNDS[] = {
    {"even_load", "≥ even load", 1, "the least total load, spread over all fibres"},
    {"cut_set", "≥ cut set", 1,
     "the demands that leave a set of nodes, on the fibres that leave it"},
    {"flow", "≥ flow", 1, "the fullest fibre, were demands divisible among all routes"},
    {"clique", "≥ clique", 1, "demands that all conflict with one another"},
    {"ring", "= ring", 1, "the optimum for equal demands between all pairs of a ring"},
    {"congestion", "≥ congestion", 1, "on this plan's routes, the fullest fibre"},
    {"welsh_powell", "≤ colouring", 1,
     "on this plan's routes, enough for a greedy colouring of the conflicts"},
    {"theorem_5", "≤ worst case", 1,
     "on this plan's routes, enough were each as long, wide and crowded as the worst"},
};

const char *eon_explain_plans(const eon_table *plans, eon_arena *arena) {
    eon_buffer lines = {.arena = arena};
    explain_columns(&lines, plans, PORTS, EON_COUNT(PORTS));
    explain_columns(&lines, plans, NUMBERS,
                    has_values(plans, "lower_bound") ? EON_COUNT(NUMBERS) : 0);
    for (int i = 0; !has_values(plans, "ports") && i < EON_METHOD_COUNT; i++) {
        if (eon_table_find(plans, "method", eon_methods[i].name) >= 0) {
            eon_buffer_print(&lines, "%s: %s.\n", eon_methods[i].name, eon_methods[i].summary);
        }
    }
    if (has_values(plans, "scheme")) {
        eon_buffer_print(&lines,
                         "dpp reserves a whole backup; pdpp parts each demand among routes, "
                         "and so needs less spare;\n"
                         "  pdpp-s also lets a cut take a share β of it. Slots include the "
                         "spare capacity.\n");
    }
    if (has_values(plans, "ports")) {
        eon_buffer_print(&lines,
                         "bpht has no backups; dpp and spp have a dedicated or a shared one "
                         "for each lightpath;\n"
                         "  dbsp and sbsp have one for each stretch of a whole band.\n");
    }
    return eon_buffer_text(&lines);
}

const char *eon_explain_bounds(const eon_table *plans, eon_arena *arena) {
    eon_buffer lines = {.arena = arena};
    explain_columns(&lines, plans, BOUNDS, EON_COUNT(BOUNDS));
    return eon_buffer_text(&lines);
}

bool eon_plan_omits_backups(const eon_table *plans, int row) {
    return !isnan(eon_table_number(plans, row, "ports")) &&
           strcmp(eon_table_text(plans, row, "method"), "bpht") != 0;
}

eon_table eon_readable_plans(const eon_table *plans, eon_arena *arena) {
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
    eon_table table = name_rows(plans, arena);
    const int names = table.column_count;
    copy_columns(&table, plans, BOUNDS, EON_COUNT(BOUNDS));
    table.row_count = table.column_count > names ? table.row_count : 0;
    return table;
}

void eon_print_plans(eon_printer printer, const eon_table *plans) {
    eon_arena *arena = printer.arena;
    const eon_table results = eon_readable_plans(plans, arena);
    const eon_table bounds = eon_readable_bounds(plans, arena);
    if (eon_table_group(plans, 0, "scenario").row_count == plans->row_count) {
        const char *demands = eon_format_count(eon_table_number(plans, 0, "demand_count"), "demand",
                                               "demands", arena);
        eon_print_text(printer, eon_arena_print(arena, "%s: %s\n\n",
                                                eon_table_text(plans, 0, "scenario"), demands));
    }
    eon_print_table(printer, &results);
    eon_print_text(printer, eon_arena_print(arena, "\n%s", eon_explain_plans(plans, arena)));
    if (bounds.row_count > 0) {
        eon_print_text(printer, "\n" EON_BOUNDS_HEADING "\n\n");
        eon_print_table(printer, &bounds);
        eon_print_text(printer, eon_arena_print(arena, "\n%s", eon_explain_bounds(plans, arena)));
    }
}
