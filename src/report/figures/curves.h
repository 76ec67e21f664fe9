/* A figure as a chart. Curves differ in marker and dashes as well as colour, so they can be told
 * apart in grey. Where nothing was blocked, a point stands at its upper bound with an arrow
 * pointing down, and no line joins it. */
#pragma once

#include "report/figures/figure.h"
#include "report/figures/gnuplot_script.h"

eon_chart eon_chart_of_curves(const eon_figure *figure, eon_arena *arena);

/* Rejects a size in its look that leaves no room for the curves and their legend. */
bool eon_check_size(const eon_figure *figure, eon_error *error);
