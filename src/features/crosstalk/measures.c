/* The metrics of crosstalk, for the table in sim/metrics.c. docs/fibre.md defines each. */
#include "sim/measures.h"
#include "features/crosstalk/crosstalk.h"
#include "strategy/strategy.h"

#include <math.h>

eon_measure eon_measure_crosstalk_bp, eon_measure_violated;

double eon_measure_crosstalk_bp(const eon_tally *tally) {
    const double blocked = (double)eon_tally_counts(tally).by_outcome[EONSIM_BLOCKED_CROSSTALK];
    return eon_find_constraint(tally->network, EONSIM_BLOCKED_CROSSTALK)
               ? blocked / eon_tally_requests(tally)
               : NAN;
}

double eon_measure_violated(const eon_tally *tally) {
    const void *state =
        eon_constraint_state(tally->context->constraints, &eon_crosstalk_constraint);
    const double accepted = eon_measure_accepted(tally);
    return state && accepted > 0 ? (double)eon_crosstalk_violations(state) / accepted : NAN;
}
