/* A chart as a gnuplot script. Users' text is escaped, so gnuplot never runs or expands it. */
#pragma once

#include "base/buffer.h"

typedef enum {
    EON_IMAGE_SVG,
    EON_IMAGE_PDF,
    EON_IMAGE_PNG,
} eon_image_format;

/* ".svg" and so on, by format, and then NULL. */
extern const char *const eon_image_endings[];

/* How the two files start, by which eonsim knows its own. */
#define EON_GNUPLOT_SCRIPT_HEADER "# Written by eonsim plot. Run it with gnuplot in this folder."
#define EON_GNUPLOT_DATA_HEADER "# x, "

/* What a user may choose of a chart. Whatever is 0 or NULL is left to the chart. */
typedef struct {
    double width, height; /* in points */
    const char *title, *x_label, *y_label;
} eon_look;

double eon_pixels_a_point(eon_image_format format);

typedef struct {
    double width, height; /* in points */
    eon_buffer data;
    eon_buffer commands; /* they find the data under the name `data` */
} eon_chart;

/* Text as a gnuplot string. */
const char *eon_gnuplot_quote(const char *text, eon_arena *arena);

/* The same for the label of a tic, which gnuplot takes as a format. */
const char *eon_gnuplot_quote_tic(const char *text, eon_arena *arena);

/* With no file names, the script holds its data and draws to standard output. */
void eon_gnuplot_script(eon_buffer *script, const eon_chart *chart, eon_image_format format,
                        const char *data_file, const char *image_file);
