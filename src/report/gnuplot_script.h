/* A figure as a gnuplot script. Curves differ in marker and dashes as well as colour, so they can
 * be told apart in grey. Where nothing was blocked, a point stands at its upper bound with an arrow
 * pointing down, and no line joins it. Users' text is escaped, so gnuplot never runs or expands it.
 */
#pragma once

#include "base/buffer.h"
#include "report/figure.h"

typedef enum {
    EON_IMAGE_SVG,
    EON_IMAGE_PDF,
    EON_IMAGE_PNG,
} eon_image_format;

/* ".svg" and so on, by format, and then NULL. */
extern const char *const eon_image_endings[];

/* The first lines of the two files, by which eonsim knows its own. */
#define EON_GNUPLOT_SCRIPT_HEADER "# Written by eonsim plot. Run it with gnuplot in this folder."
#define EON_GNUPLOT_DATA_HEADER "# x, mean, 95% low, 95% high, upper bound if nothing was blocked"

/* With no file names, the script holds its data and draws to standard output. */
void eon_gnuplot_script(eon_buffer *script, const eon_figure *figure, eon_image_format format,
                        const char *data_file, const char *image_file);

/* The contents of the data file. */
void eon_gnuplot_data(eon_buffer *data, const eon_figure *figure, bool with_names);
