#include "report/page/writer.h"

#include "report/figures/curves.h"
#include "report/figures/gnuplot.h"
#include "report/page/html.h"

#include <string.h>

void eon_write_lines(const eon_page_writer *writer, const char *lines, const char *opening,
                     const char *closing) {
    char **pieces = NULL;
    const int count = eon_split(lines, '\n', &pieces, writer->arena);
    for (int i = 0; i < count - 1; i++) {
        eon_buffer_print(writer->page, "%s%s%s\n", opening,
                         eon_html_escape(pieces[i], writer->arena), closing);
    }
}

void eon_write_explanation(const eon_page_writer *writer, const char *lines) {
    char *joined = eon_arena_print(writer->arena, "%s", lines);
    for (char *at = joined; (at = strstr(at, "\n "));) {
        *at = ' ';
    }
    eon_write_lines(writer, joined, "<p class=\"aside\">", "</p>");
}

bool eon_write_figure(const eon_page_writer *writer, const eon_figure *figure, eon_error *error) {
    eon_buffer image = {.arena = writer->arena};
    const eon_chart chart = figure ? eon_chart_of_curves(figure, writer->arena) : (eon_chart){0};
    if (!figure || !eon_gnuplot_draw(&chart, EON_IMAGE_SVG, &image, error)) {
        eon_buffer_print(writer->page, "<p>There are no curves: %s</p>\n",
                         eon_html_escape(error->message, writer->arena));
        eon_warn(writer->warnings, EON_NO_ORIGIN, "the report has no curves: %s", error->message);
        return false;
    }
    eon_html_image(
        writer->page, &image,
        eon_arena_print(writer->arena, "%s against %s", figure->metric->title, figure->x_title));
    return true;
}

void eon_charted_metrics(const eon_metric *metrics[EON_CHARTED_METRICS],
                         const eon_page_writer *writer, const eon_table *rows) {
    metrics[0] = eon_main_metric(writer->database, rows, writer->arena);
    metrics[1] = eon_second_metric(rows);
    metrics[2] = eon_metric_named("act_ns");
    metrics[3] = eon_metric_named("utilization");
}

eon_table eon_rows_to_picture(const eon_table *rows) {
    int middle = 0;
    while (middle < rows->row_count - 1 && eon_table_number(rows, middle, "blocked") == 0) {
        middle++;
    }
    middle = (middle + rows->row_count - 1) / 2;
    const double load = eon_table_number(rows, middle, "load");
    while (middle > 0 && eon_table_number(rows, middle - 1, "load") == load) {
        middle--;
    }
    return eon_table_group(rows, middle, "load");
}
