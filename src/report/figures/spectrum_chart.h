/* The spectrum of some plans as a chart: a panel for each, with a row for each fibre. */
#pragma once

#include "report/figures/gnuplot_script.h"
#include "store/plans.h"

/* `plans` is from eon_results_plans. Rejects more than can be read. */
bool eon_chart_of_spectra(eon_chart *chart, eon_database *database, const eon_table *plans,
                          eon_look look, eon_arena *arena, eon_error *error);
