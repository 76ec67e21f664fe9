/* What a figure against load may show beside the strategies. Each panel's title is its scenario. */
#pragma once

#include "report/figures/figure.h"

/* Those that are stored, if they are of its metric. */
bool eon_figure_add_bounds(eon_figure *figure, const eon_table *bounds, eon_arena *arena,
                           eon_error *error);

/* From a table of series, load and value, and perhaps metric and scenario. Allocates from the arena
 * of the warnings. */
bool eon_figure_add_points(eon_figure *figure, const char *path, eon_buffer *warnings,
                           eon_error *error);
