#include "report/page/sweep_section.h"

#include "input/config/keys.h"
#include "report/figures/across_scenarios.h"
#include "report/page/html.h"
#include "report/tables/findings.h"
#include "report/tables/format.h"
#include "report/tables/ranking.h"

#include <string.h>

enum {
    MOST_CURVES = 8, /* with more, one load stands for all */
    MOST_VALUES_TOLD = 12,
};

static eon_table rows_to_chart(const eon_family *family, eon_arena *arena) {
    const eon_table *all = &family->rows;
    const eon_table first = eon_table_group(all, 0, "scenario");
    const eon_table pictured = eon_rows_to_picture(&first);
    eon_table rows = eon_table_create(all->columns, arena);
    for (int row = 0; row < all->row_count; row++) {
        if (first.row_count <= MOST_CURVES ||
            eon_table_number(all, row, "load") == eon_table_number(&pictured, 0, "load")) {
            eon_table_add(&rows, eon_table_row(all, row), all->column_count);
        }
    }
    return rows;
}

/* ", at 200 Erlang", if they have one load. */
static const char *load_of(const eon_table *rows, eon_arena *arena) {
    return eon_table_group(rows, 0, "load").row_count < rows->row_count
               ? ""
               : eon_arena_print(arena, ", at %s Erlang",
                                 eon_format_load(eon_table_number(rows, 0, "load"), arena));
}

static void write_findings(const eon_page_writer *writer, const char *key, const eon_family *family,
                           const eon_table *rows) {
    const int stride = (family->scenarios + MOST_VALUES_TOLD - 1) / MOST_VALUES_TOLD;
    eon_buffer lines = {.arena = writer->arena};
    for (int first = 0, count = 0; first < rows->row_count; count++) {
        const eon_table own = eon_case_at(rows, first);
        if (count % stride == 0) {
            const char *scenario = eon_table_text(&own, 0, "scenario");
            eon_buffer_print(&lines, "With %s = %s%s, %s", key,
                             eon_swept_value(scenario, key, lines.arena),
                             eon_distinction(writer->database, scenario,
                                             eon_table_text(rows, 0, "scenario"), key, lines.arena),
                             eon_finding(writer->database, &own, lines.arena));
        }
        first += own.row_count;
    }
    eon_buffer_print(writer->page, "<ul class=\"findings\">\n");
    eon_write_lines(writer, eon_buffer_text(&lines), "<li>", "</li>");
    eon_buffer_print(writer->page, "</ul>\n");
}

static bool write_charts(const eon_page_writer *writer, const char *key, const eon_table *rows,
                         int count) {
    const eon_metric *metrics[EON_CHARTED_METRICS];
    eon_charted_metrics(metrics, writer, rows);
    eon_error error;
    bool is_drawn = true;
    for (int i = 0; is_drawn && i < count; i++) {
        is_drawn = eon_write_figure(writer,
                                    eon_figure_against_setting(writer->database, rows, metrics[i],
                                                               key, writer->warnings, &error),
                                    &error);
    }
    return is_drawn;
}

/* As `eonsim list keys` has it; "" for a plug-in's. */
static const char *meaning_of(const char *key, eon_arena *arena) {
    const char *dot = strrchr(key, '.');
    const eon_key_id id = eon_find_key(eon_arena_print(arena, "%.*s", (int)strcspn(key, "."), key),
                                       dot ? dot + 1 : "");
    return id == EON_KEY_COUNT ? "" : eon_arena_print(arena, "%s: %s. ", key, eon_keys[id].help);
}

void eon_write_sweep(const eon_page_writer *writer, const eon_swept_key *sweep) {
    eon_arena *arena = writer->arena;
    eon_table rows = rows_to_chart(sweep->families, arena);
    eon_buffer_print(writer->page,
                     "<h2>Against %s%s</h2>\n<p class=\"aside\">%sBars are 95%% confidence "
                     "intervals.</p>\n",
                     eon_html_escape(sweep->key, arena),
                     sweep->count == 1 ? load_of(&rows, arena) : "",
                     eon_html_escape(meaning_of(sweep->key, arena), arena));
    if (sweep->count == 1 && *load_of(&rows, arena)) {
        write_findings(writer, sweep->key, sweep->families, &rows);
    }
    eon_buffer_print(writer->page, "<div class=\"grid\">\n");
    bool is_drawn = sweep->count > 1;
    if (sweep->count == 1) {
        write_charts(writer, sweep->key, &rows, EON_CHARTED_METRICS);
    }
    for (int i = 0; is_drawn && i < sweep->count; i++) {
        rows = rows_to_chart(&sweep->families[i], arena);
        eon_buffer_print(writer->page, "<figure><figcaption>%s%s</figcaption>\n",
                         eon_html_escape(sweep->families[i].name, arena), load_of(&rows, arena));
        is_drawn = write_charts(writer, sweep->key, &rows, 1);
        eon_buffer_print(writer->page, "</figure>\n");
    }
    eon_buffer_print(writer->page, "</div>\n");
    if (sweep->has_more) {
        eon_warn(writer->warnings, EON_NO_ORIGIN,
                 "only %d charts are against %s; choose others with --scenario or --set",
                 sweep->count, sweep->key);
    }
}
