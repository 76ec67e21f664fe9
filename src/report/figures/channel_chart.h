/* SNR against frequency, in all and by kind of noise, with a panel for each scenario. */
#pragma once

#include "base/error.h"
#include "base/table.h"
#include "report/figures/gnuplot_script.h"

/* From the rows that `eonsim snr --path` exports. */
bool eon_chart_of_channels(eon_chart *chart, const eon_table *rows, eon_arena *arena,
                           eon_error *error);
