/* The metrics of SNR, for the table in sim/metrics.c. docs/snr.md defines each. */
#include "sim/measures.h"
#include "features/snr/snr.h"
#include "strategy/strategy.h"

#include <math.h>

eon_measure eon_measure_snr_bp, eon_measure_mean_snr_db, eon_measure_mean_margin_db;

double eon_measure_snr_bp(const eon_tally *tally) {
    return eon_blocking_for(tally, EONSIM_BLOCKED_SNR);
}

static eon_snr_sums sums_of(const eon_tally *tally) {
    const void *state = eon_constraint_state(tally->context->constraints, &eon_snr_constraint);
    return state ? eon_snr_sums_of(state) : (eon_snr_sums){0};
}

double eon_measure_mean_snr_db(const eon_tally *tally) {
    const eon_snr_sums sums = sums_of(tally);
    return sums.lightpaths > 0 ? sums.snr_db / (double)sums.lightpaths : NAN;
}

double eon_measure_mean_margin_db(const eon_tally *tally) {
    const eon_snr_sums sums = sums_of(tally);
    return sums.lightpaths > 0 ? sums.margin_db / (double)sums.lightpaths : NAN;
}
