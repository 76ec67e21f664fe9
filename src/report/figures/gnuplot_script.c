#include "report/figures/gnuplot_script.h"

#include <string.h>

const char *const eon_image_endings[] = {".svg", ".pdf", ".png", NULL};

/* Not in single quotes, as gnuplot misreads a doubled one at the start or beside another. Between
 * double quotes it runs backquotes first and then reads escapes, of four digits after a 0. */
const char *eon_gnuplot_quote(const char *text, eon_arena *arena) {
    eon_buffer quoted = {.arena = arena};
    for (; *text; text++) {
        if (strchr("\"\\`", *text)) {
            eon_buffer_print(&quoted, "\\%04o", (unsigned)*text);
        } else {
            eon_buffer_append(&quoted, (unsigned char)*text < ' ' ? " " : text, 1);
        }
    }
    return eon_arena_print(arena, "\"%s\"", eon_buffer_text(&quoted));
}

const char *eon_gnuplot_quote_tic(const char *text, eon_arena *arena) {
    eon_buffer format = {.arena = arena};
    for (; *text; text++) {
        eon_buffer_print(&format, "%s%c", *text == '%' ? "%" : "", *text);
    }
    return eon_gnuplot_quote(eon_buffer_text(&format), arena);
}

double eon_pixels_a_point(eon_image_format format) {
    return format == EON_IMAGE_PNG ? 4 : 2;
}

static void write_terminal(eon_buffer *script, const eon_chart *chart, eon_image_format format) {
    const double scale = eon_pixels_a_point(format);
    if (format == EON_IMAGE_PDF) {
        eon_buffer_print(script,
                         "set terminal pdfcairo size %.4fin,%.4fin font \"sans,12\" linewidth 1\n",
                         chart->width / 72, chart->height / 72);
    } else if (format == EON_IMAGE_PNG) {
        eon_buffer_print(script,
                         "set terminal pngcairo size %.0f,%.0f font \"sans,12\" fontscale 2.1 "
                         "linewidth 3 pointscale 3 dashlength 1\n",
                         scale * chart->width, scale * chart->height);
    } else {
        eon_buffer_print(script,
                         "set terminal svg size %.0f,%.0f font \"sans-serif,15\" linewidth 1.3 "
                         "background \"white\"\n",
                         scale * chart->width, scale * chart->height);
    }
    /* The lines of SVG are further apart, and a legend must take the same room in each format. */
    eon_buffer_print(script, "set key spacing %s\n", format == EON_IMAGE_SVG ? "0.88" : "1");
    eon_buffer_print(script, "set pointsize %s\n", format == EON_IMAGE_PDF ? "0.65" : "1");
}

/* Without the comments, which hold users' text. */
static void write_values(eon_buffer *script, const char *data) {
    eon_buffer_print(script, "data = '$values'\n$values << END\n");
    for (const char *end = NULL; (end = strchr(data, '\n')); data = end + 1) {
        eon_buffer_append(script, data, *data == '#' ? 0 : (size_t)(end + 1 - data));
    }
    eon_buffer_print(script, "END\n");
}

void eon_gnuplot_script(eon_buffer *script, const eon_chart *chart, eon_image_format format,
                        const char *data_file, const char *image_file) {
    eon_arena *arena = script->arena;
    eon_buffer_print(script, "%s\nset encoding utf8\n", EON_GNUPLOT_SCRIPT_HEADER);
    write_terminal(script, chart, format);
    if (data_file) {
        /* With "./", no name is taken for a command to pipe through. */
        eon_buffer_print(script, "set output %s\n",
                         eon_gnuplot_quote(eon_arena_print(arena, "./%s", image_file), arena));
        eon_buffer_print(script, "data = %s\n",
                         eon_gnuplot_quote(eon_arena_print(arena, "./%s", data_file), arena));
    } else {
        write_values(script, eon_buffer_text(&chart->data));
    }
    eon_buffer_print(script, "%sunset output\n", eon_buffer_text(&chart->commands));
}
