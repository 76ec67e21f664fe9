/* The report's parts on bands and cores. */
#pragma once

#include "report/page/spectrum_axes.h"
#include "store/spectra.h"

/* A point's spectrum for report/page/spectrum_picture.h: a row for each core, with the bands side
 * by side. */
eon_table eon_bands_side_by_side(eon_database *database, eon_point_key point,
                                 const eon_band_places *bands, eon_arena *arena);

/* A table each for bands, cores and modulations, where there are several, with a column for each
 * row of the summary. */
void eon_draw_use(eon_buffer *page, eon_database *database, const eon_table *rows);
