/* A figure's legend: one for all its panels, in a strip of its own below their axis labels. */
#pragma once

#include "report/figures/figure.h"

typedef struct {
    const eon_series *entries[EON_MAX_PANELS * EON_MAX_SERIES]; /* each name once */
    int count;
    bool has_arrow; /* of an upper bound, which a last entry explains */
    int rows;
    double width, height; /* in points */
} eon_legend;

/* With as many columns as fit in that width, and at least one. */
void eon_lay_out_legend(eon_legend *legend, const eon_figure *figure, double width);

/* The command that puts it at the bottom of a chart of that height. */
void eon_place_legend(eon_buffer *script, const eon_legend *legend, double chart_height);

/* Further items for the last panel's plot command. */
void eon_write_legend(eon_buffer *script, const eon_legend *legend);

/* How gnuplot is to draw the series: "lines", "points" or both. */
const char *eon_plotting_style(const eon_series *series);
