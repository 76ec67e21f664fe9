/* The metrics of wavebands, for the table in sim/metrics.c. docs/wavebands.md defines each. */
#include "sim/measures.h"
#include "features/wavebands/ports.h"
#include "strategy/strategy.h"

#include <math.h>

eon_measure eon_measure_port_bp, eon_measure_retunings, eon_measure_averted_spectrum,
    eon_measure_averted_ports;
eon_gauge eon_gauge_ports_in_use;

double eon_measure_port_bp(const eon_tally *tally) {
    return (double)eon_tally_counts(tally).by_outcome[EONSIM_BLOCKED_PORTS] /
           eon_tally_requests(tally);
}

double eon_gauge_ports_in_use(const eonsim_context *context) {
    const eon_ports *ports = eon_constraint_state(context->constraints, &eon_ports_constraint);
    return ports ? (double)ports->in_use : NAN;
}

double eon_measure_retunings(const eon_tally *tally) {
    return (double)eon_counts_blocked(&tally->averted);
}

double eon_measure_averted_spectrum(const eon_tally *tally) {
    return (double)tally->averted.by_outcome[EONSIM_BLOCKED_SPECTRUM];
}

double eon_measure_averted_ports(const eon_tally *tally) {
    return (double)tally->averted.by_outcome[EONSIM_BLOCKED_PORTS];
}
