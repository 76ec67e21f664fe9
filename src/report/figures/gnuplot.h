/* Draws a figure by running gnuplot, without a shell and without the user's start-up file. */
#pragma once

#include "base/error.h"
#include "report/figures/gnuplot_script.h"

/* Appends the image. If gnuplot is missing, the error says what to install. */
bool eon_gnuplot_draw(const eon_chart *chart, eon_image_format format, eon_buffer *image,
                      eon_error *error);
