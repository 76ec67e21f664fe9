/* The signal-to-noise ratio, as a constraint. docs/snr.md has the model.
 *
 *   formula, full_load        the noise of given channels, and of a lightpath on a full fibre
 *   line, gn_line, isrs_line  the same sums in vectors, for the signals on one core of one fibre
 *   ledger, leakage           the noise of the lit stretches; its part from other cores
 *   admission, worst_case     the checks
 *   feature, caveats          [snr] in a config, and what to warn of
 *   channels, tables          what `eonsim snr` lights, and prints */
#pragma once

#include "features/snr/settings.h"

/* For a network that has layers. Its settings are an eon_snr_settings. */
extern const eon_constraint eon_snr_constraint;

/* NULL if the network has no [snr]. */
const eon_snr_settings *eon_snr_settings_of(const eon_network *network);

/* Over the measured lightpaths, as each was admitted. */
typedef struct {
    int64_t lightpaths;
    double snr_db;
    double margin_db;
} eon_snr_sums;

eon_snr_sums eon_snr_sums_of(const void *state);

/* That of a placement that is lit. */
double eon_present_snr_db(const void *state, const eon_placement *placement);
