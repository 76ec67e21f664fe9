#include "sim/measures.h"

#include "network/constraint.h"

#include <math.h>

double eon_measure_rbp(const eon_tally *tally) {
    const eon_counts counts = eon_tally_counts(tally);
    return (double)eon_counts_blocked(&counts) / eon_tally_requests(tally);
}

static double weighted_blocking(const eon_tally *tally, bool by_gbps) {
    const eon_transmission *transmission = &tally->network->transmission;
    double offered = 0;
    double blocked = 0;
    for (int i = 0; i < transmission->rate_count; i++) {
        const eon_rate *rate = &transmission->rates[i];
        const double weight = by_gbps ? rate->gbps : rate->width_ghz;
        offered += weight * (double)eon_counts_requests(&tally->rate_counts[i]);
        blocked += weight * (double)eon_counts_blocked(&tally->rate_counts[i]);
    }
    return blocked / offered;
}

double eon_measure_bbp(const eon_tally *tally) {
    return weighted_blocking(tally, false);
}

double eon_measure_bitrate_bp(const eon_tally *tally) {
    return weighted_blocking(tally, true);
}

double eon_measure_accepted(const eon_tally *tally) {
    return (double)eon_tally_counts(tally).by_outcome[EONSIM_ACCEPTED];
}

double eon_measure_sfr(const eon_tally *tally) {
    return tally->fragment_slots /
           (eon_tally_requests(tally) * (double)eon_network_slots(tally->network));
}

double eon_measure_utilization(const eon_tally *tally) {
    const eon_network *network = tally->network;
    const double all_slots = (double)eon_network_slots(network);
    double mean = 0;
    for (int fibre = 0; fibre < eon_fibre_count(network); fibre++) {
        const int slots = eon_fibre_slots(network, fibre);
        mean += slots > 0 ? eon_tally_utilization(tally, fibre) / (all_slots / slots) : 0;
    }
    return mean;
}

double eon_measure_mean_hops(const eon_tally *tally) {
    const double accepted = eon_measure_accepted(tally);
    return accepted > 0 ? (double)tally->hops / accepted : NAN;
}

double eon_measure_act_ns(const eon_tally *tally) {
    return tally->compute_ns.sum / (double)tally->compute_ns.count;
}

double eon_measure_p99_ns(const eon_tally *tally) {
    return eon_histogram_quantile(&tally->compute_ns, 0.99);
}

double eon_measure_wall_s(const eon_tally *tally) {
    return tally->wall_s;
}

double eon_measure_violated(const eon_tally *tally) {
    const double accepted = eon_measure_accepted(tally);
    return tally->violations >= 0 && accepted > 0 ? (double)tally->violations / accepted : NAN;
}

double eon_measure_moves(const eon_tally *tally) {
    return (double)tally->moves;
}

double eon_blocking_for(const eon_tally *tally, eonsim_outcome cause) {
    return eon_find_constraint(tally->network, cause)
               ? (double)eon_tally_counts(tally).by_outcome[cause] / eon_tally_requests(tally)
               : NAN;
}
