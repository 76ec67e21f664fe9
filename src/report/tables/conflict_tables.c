#include "report/tables/conflict_tables.h"

#include "base/buffer.h"
#include "report/tables/format.h"

#include <jansson.h>

const char eon_matrix_legend[] =
    "θ: the chance that two requests share a fibre, with each on its first path, its second, and "
    "so on.\n"
    "split: the share of the requests that takes each path.\n"
    "p, the intersecting probability: the chance that two requests share a fibre under a split.\n";

const char eon_trials_legend[] =
    "max_slot: the slots that a trial's requests need by first fit, ± a 95% confidence interval.\n"
    "  Papers call it the maximum used frequency index (MUFI).\n"
    "by colouring: the same, with a block for each colour, where requests that meet differ in "
    "colour.\n"
    "least possible: bounds on max_slot by any allocation. colours: bounds on the colours needed.\n"
    "if random: the colours that a random graph with this p would need; routes need far more.\n";

static const char *list_shares(const char *json, eon_arena *arena) {
    json_t *shares = json_loads(json, 0, NULL);
    eon_buffer text = {.arena = arena};
    for (size_t i = 0; i < json_array_size(shares); i++) {
        const double share = json_number_value(json_array_get(shares, i));
        eon_buffer_join(&text, ", ", eon_numeral_of(round(1e4 * share) / 1e4).text);
    }
    json_decref(shares);
    return eon_buffer_text(&text);
}

eon_table eon_readable_matrix(const eon_table *conflicts, int row, eon_arena *arena) {
    json_t *theta = json_loads(eon_table_text(conflicts, row, "theta"), 0, NULL);
    eon_table table = {.arena = arena, .row_count = (int)json_array_size(theta)};
    for (int j = -1;
         j < table.row_count &&
         eon_table_add_empty_column(&table, j < 0 ? "θ" : eon_arena_print(arena, "path %d", j + 1));
         j++) {
        for (int i = 0; i < table.row_count; i++) {
            const json_t *entry = json_array_get(json_array_get(theta, (size_t)i), (size_t)j);
            eon_table_set_last(
                &table, i,
                eon_string(entry ? eon_arena_print(arena, "%.4f", json_number_value(entry))
                                 : eon_arena_print(arena, "path %d", i + 1)));
        }
    }
    json_decref(theta);
    return table;
}

const char *eon_describe_best_split(const eon_table *conflicts, int row, eon_arena *arena) {
    return eon_arena_print(arena, "The %s is %s, with an intersecting probability of %.4f.",
                           eon_table_number(conflicts, row, "proved") == 1
                               ? "optimal split"
                               : "best split found, not proved optimal,",
                           list_shares(eon_table_text(conflicts, row, "split"), arena),
                           eon_table_number(conflicts, row, "p_min"));
}

static eon_cell interval(const eon_table *trials, int row, const char *column, eon_arena *arena) {
    return eon_string(eon_format_interval(
        eon_table_number(trials, row, column),
        eon_table_number(trials, row, eon_arena_print(arena, "%s_ci95", column)), arena));
}

static eon_cell span(const eon_table *trials, int row, const char *low, const char *high,
                     eon_arena *arena) {
    return eon_string(eon_arena_print(arena, "%.0f to %.0f", eon_table_number(trials, row, low),
                                      eon_table_number(trials, row, high)));
}

eon_table eon_readable_trials(const eon_table *trials, eon_arena *arena) {
    static const char *const COLUMNS[] = {"split",    "p in theory",  "p measured",
                                          "max_slot", "by colouring", "least possible",
                                          "colours",  "if random",    NULL};
    eon_table table = eon_table_create(COLUMNS, arena);
    for (int row = 0; row < trials->row_count; row++) {
        eon_table_add(
            &table,
            EON_CELLS(eon_string(eon_arena_print(
                          arena, "%s%s", list_shares(eon_table_text(trials, row, "split"), arena),
                          eon_table_number(trials, row, "optimal") == 1 ? " (least p)" : "")),
                      eon_string(eon_arena_print(arena, "%.4f",
                                                 eon_table_number(trials, row, "p_theory"))),
                      interval(trials, row, "p_measured", arena),
                      interval(trials, row, "mufi", arena),
                      eon_real(round(eon_table_number(trials, row, "colouring_mufi"))),
                      span(trials, row, "lower_bound", "upper_bound", arena),
                      span(trials, row, "clique", "colours", arena),
                      eon_real(round(eon_table_number(trials, row, "estimated_colours")))));
    }
    return table;
}

void eon_print_conflicts(eon_printer printer, const char *scenario, const eon_table *conflicts,
                         int row, const eon_table *trials) {
    eon_arena *arena = printer.arena;
    const eon_table matrix = eon_readable_matrix(conflicts, row, arena);
    const eon_table readable = eon_readable_trials(trials, arena);
    eon_print_text(printer, eon_arena_print(arena, "%s\n\n", scenario));
    eon_print_table(printer, &matrix);
    eon_print_text(
        printer, eon_arena_print(arena, "\n%s\n", eon_describe_best_split(conflicts, row, arena)));
    if (readable.row_count > 0) {
        eon_print_text(printer, "\n");
        eon_print_table(printer, &readable);
    }
}

void eon_print_conflicts_legend(eon_printer printer, bool has_trials) {
    eon_print_text(printer, eon_arena_print(printer.arena, "\n%s%s", eon_matrix_legend,
                                            has_trials ? eon_trials_legend : ""));
}
