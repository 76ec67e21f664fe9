#include "report/figures/spectrum_chart.h"

#include "report/tables/plan_tables.h"

#include <jansson.h>

enum {
    MOST_PANELS = 9,
    MOST_LABELLED_ROWS = 100,
    MOST_OUTLINED_SLOTS = 400,
};

static void write_rows(eon_chart *chart, const eon_table *rows) {
    eon_arena *arena = chart->data.arena;
    eon_buffer labels = {.arena = arena};
    for (int row = 0; row < rows->row_count; row++) {
        json_t *blocks = json_loads(eon_table_text(rows, row, "blocks"), 0, NULL);
        for (size_t i = 0; i < json_array_size(blocks); i++) {
            const json_t *block = json_array_get(blocks, i);
            eon_buffer_print(&chart->data, "%.0f %.0f %d\n",
                             json_number_value(json_array_get(block, 0)),
                             json_number_value(json_array_get(block, 1)), row);
        }
        json_decref(blocks);
        if (rows->row_count <= MOST_LABELLED_ROWS) {
            eon_buffer_join(
                &labels, ", ",
                eon_arena_print(arena, "%s %d",
                                eon_gnuplot_quote_tic(eon_table_text(rows, row, "label"), arena),
                                row));
        }
    }
    eon_buffer_print(&chart->data, "\n\n");
    eon_buffer_print(&chart->commands, "set yrange [%d.5:-0.5]\n", rows->row_count - 1);
    if (labels.length > 0) {
        eon_buffer_print(&chart->commands, "set ytics (%s) scale 0 font \",7\" noenhanced\n",
                         labels.data);
    } else {
        eon_buffer_print(&chart->commands, "set ytics autofreq\n");
    }
}

bool eon_chart_of_spectra(eon_chart *chart, eon_database *database, const eon_table *plans,
                          eon_look look, eon_arena *arena, eon_error *error) {
    if (plans->row_count == 0) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "there are no plans to draw; make some with 'eonsim plan'");
    }
    if (plans->row_count > MOST_PANELS) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "there are more than %d plans; choose some with --scenario and --method",
                          MOST_PANELS);
    }
    const int columns = plans->row_count > 4 ? 3 : EON_MIN(plans->row_count, 2);
    const int lines = (plans->row_count + columns - 1) / columns;
    double slots = 1;
    for (int plan = 0; plan < plans->row_count; plan++) {
        slots = fmax(slots, eon_table_number(plans, plan, "max_slot"));
    }
    *chart = (eon_chart){
        .width = 330.0 * columns, .data = {.arena = arena}, .commands = {.arena = arena}};
    eon_buffer_print(&chart->data,
                     EON_GNUPLOT_DATA_HEADER "the first slot; slots; the fibre's row\n");
    eon_buffer_print(&chart->commands,
                     "set xlabel %s noenhanced\nset ylabel %s noenhanced\nset xrange [0:%.0f]\nset "
                     "xtics out nomirror\nunset "
                     "key\nunset colorbox\n"
                     "set palette defined (0 \"#9fd4c7\", 1 \"#2a3d70\")\nset cbrange "
                     "[0<*<0:*]\nset style fill solid %s\nset multiplot layout %d,%d%s\n",
                     eon_gnuplot_quote(look.x_label ? look.x_label : "Slot", arena),
                     eon_gnuplot_quote(look.y_label ? look.y_label : "", arena), slots,
                     slots <= MOST_OUTLINED_SLOTS ? "border lc rgb \"white\"" : "noborder", lines,
                     columns,
                     look.title ? eon_arena_print(arena, " title %s noenhanced",
                                                  eon_gnuplot_quote(look.title, arena))
                                : "");
    for (int plan = 0; plan < plans->row_count; plan++) {
        const eon_table rows = eon_results_plan_spectrum(
            database, (int64_t)eon_table_number(plans, plan, "id"), arena);
        const char *title = eon_gnuplot_quote(
            eon_arena_print(arena, "%s, %s: %.0f slots%s", eon_table_text(plans, plan, "scenario"),
                            eon_plan_name(plans, plan, arena),
                            eon_table_number(plans, plan, "max_slot"),
                            eon_plan_omits_backups(plans, plan) ? ", without backups" : ""),
            arena);
        chart->height =
            fmax(chart->height,
                 lines * (90 + 5.5 * EON_MIN(EON_MAX(rows.row_count, 14), MOST_LABELLED_ROWS)));
        eon_buffer_print(&chart->data, "# %s\n", title);
        eon_buffer_print(&chart->commands, "\nset title %s noenhanced\n", title);
        write_rows(chart, &rows);
        eon_buffer_print(&chart->commands,
                         "plot data index %d using 1:3:1:($1 + $2):($3 - 0.45):($3 + 0.45):2 with "
                         "boxxyerror lw 0.3 fc palette\n",
                         plan);
    }
    eon_buffer_print(&chart->commands, "unset multiplot\n");
    if (look.width > 0) {
        chart->width = look.width;
        chart->height = look.height;
    }
    return true;
}
