/* A moment of the spectrum as inline SVG: a row for each fibre, blocks shaded by their width, and
 * in red the free runs that are too short for any request. */
#pragma once

#include "report/page/spectrum_axes.h"

typedef struct {
    eon_band_places bands;
    int narrowest_block; /* 0 if nothing is a fragment */
    int cores;           /* if above 1, each has an equal part of the rows */
    bool has_unusable;
    int *widths; /* that have a shade, ascending */
    size_t width_count, width_capacity;
} eon_spectrum_drawing;

/* Gives shades to the widths of a table of blocks, and perhaps labels, by fibre. A negative width
 * is of slots that cannot be used. Call it for every table of a set before drawing any, so that
 * they share one legend. */
void eon_survey_spectrum(eon_spectrum_drawing *drawing, const eon_table *spectrum,
                         eon_arena *arena);

/* With its axes. Returns the share of the slots shown that are fragments. */
double eon_draw_spectrum(eon_buffer *page, const eon_spectrum_drawing *drawing,
                         const eon_table *spectrum);

void eon_draw_spectrum_legend(eon_buffer *page, const eon_spectrum_drawing *drawing);
