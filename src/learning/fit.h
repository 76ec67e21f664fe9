/* Fits `learned` to a scenario, by runs of its own: trials. They have the scenario's network and
 * traffic mix, but seeds that no study has, and a steady load that the fit chooses. So one fit
 * serves every load, seed and replication.
 *
 * Trials come in rounds. Those of a round may be made in any order, on any thread, and the result
 * is the same. */
#pragma once

#include "sim/run.h"
#include "strategy/search/fitted.h"

typedef struct eon_fit eon_fit;

bool eon_lacks_fit(const eon_scenario *scenario, int strategy);

/* NULL if memory ran out. */
eon_fit *eon_fit_start(const eon_scenario *scenario, int strategy, eon_cpu cpu);
void eon_fit_free(eon_fit *fit);

/* The trials of this round; 0 once the fit is done. */
int eon_fit_round_size(const eon_fit *fit);

/* The settings last until the round ends. */
eon_run_settings eon_fit_trial(const eon_fit *fit, int trial);

/* Returns whether that ends the round. */
bool eon_fit_record(eon_fit *fit, int trial, const eon_result *result);

/* Of the work. */
double eon_fit_fraction(const eon_fit *fit);

/* As far as it has got. */
const eon_fitted *eon_fit_result(const eon_fit *fit);

/* Gives a strategy a copy, before any run of it starts. Returns false if memory ran out. */
bool eon_adopt_fit(const eon_scenario *scenario, int strategy, const eon_fitted *fitted);

/* Makes and adopts the whole fit on this thread, unless the strategy has one or needs none. Other
 * threads that ask wait for it. */
bool eon_fit_now(const eon_scenario *scenario, int strategy, eon_cpu cpu, eon_error *error);
