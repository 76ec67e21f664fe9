/* The metric of crosstalk, for the table in sim/metrics.c. docs/fibre.md defines it. */
#include "sim/measures.h"

eon_measure eon_measure_crosstalk_bp;

double eon_measure_crosstalk_bp(const eon_tally *tally) {
    return eon_blocking_for(tally, EONSIM_BLOCKED_CROSSTALK);
}
