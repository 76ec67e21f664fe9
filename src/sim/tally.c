#include "sim/tally.h"

#include <math.h>
#include <string.h>

void eon_tally_start(eon_tally *tally, const eon_network *network, eon_arena *arena) {
    tally->rate_counts = EON_NEW(arena, eon_counts, network->transmission.rate_count);
}

void eon_tally_reset(eon_tally *tally, const eon_network *network, double now) {
    memset(tally->rate_counts, 0, (size_t)network->transmission.rate_count * sizeof(eon_counts));
    memset(tally->slot_time, 0, (size_t)eon_fibre_count(network) * sizeof(double));
    tally->start = now;
    tally->fragment_slots = 0;
    tally->hops = 0;
    tally->ports_in_use = 0;
    memset(tally->averted, 0, sizeof tally->averted);
}

int64_t eon_tally_blocked(const eon_tally *tally, const eon_network *network) {
    int64_t blocked = 0;
    for (int rate = 0; rate < network->transmission.rate_count; rate++) {
        for (int outcome = EONSIM_ACCEPTED + 1; outcome < EON_OUTCOME_COUNT; outcome++) {
            blocked += tally->rate_counts[rate].by_outcome[outcome];
        }
    }
    return blocked;
}

static void summarise_blocking(const eon_tally *tally, const eon_transmission *transmission,
                               eon_result *result) {
    double offered_ghz = 0;
    double offered_gbps = 0;
    for (int i = 0; i < transmission->rate_count; i++) {
        const eon_rate *rate = &transmission->rates[i];
        eon_counts *counts = &result->rate_counts[i];
        *counts = tally->rate_counts[i];
        for (int outcome = 0; outcome < EON_OUTCOME_COUNT; outcome++) {
            counts->requests += counts->by_outcome[outcome];
            result->counts.by_outcome[outcome] += counts->by_outcome[outcome];
        }
        result->counts.requests += counts->requests;
        offered_ghz += rate->width_ghz * (double)counts->requests;
        offered_gbps += rate->gbps * (double)counts->requests;
        result->bbp += rate->width_ghz * (double)eon_counts_blocked(counts);
        result->bitrate_bp += rate->gbps * (double)eon_counts_blocked(counts);
    }
    result->rbp = (double)eon_counts_blocked(&result->counts) / (double)result->counts.requests;
    result->bbp /= offered_ghz;
    result->bitrate_bp /= offered_gbps;
}

bool eon_tally_summarise(const eon_tally *tally, const eon_network *network, eon_result *result,
                         eon_arena *arena) {
    const int fibre_count = eon_fibre_count(network);
    *result = (eon_result){
        .rate_counts = EON_NEW(arena, eon_counts, network->transmission.rate_count),
        .fibre_utilization = EON_NEW(arena, double, fibre_count),
        .act_ns = tally->compute_ns.sum / (double)tally->compute_ns.count,
        .p99_ns = eon_histogram_quantile(&tally->compute_ns, 0.99),
    };
    if (arena->failed) {
        return false;
    }
    summarise_blocking(tally, &network->transmission, result);
    const double slots = network->grid.slots;
    const double period = tally->end - tally->start;
    for (int fibre = 0; period > 0 && fibre < fibre_count; fibre++) {
        result->fibre_utilization[fibre] = tally->slot_time[fibre] / (period * slots);
        result->utilization += result->fibre_utilization[fibre] / fibre_count;
    }
    result->sfr = tally->fragment_slots / ((double)result->counts.requests * slots * fibre_count);
    const int64_t accepted = result->counts.by_outcome[EONSIM_ACCEPTED];
    result->mean_hops = accepted > 0 ? (double)tally->hops / (double)accepted : NAN;
    result->ports_in_use = network->wavebands.band_size > 0
                               ? (double)tally->ports_in_use / (double)result->counts.requests
                               : NAN;
    memcpy(result->averted, tally->averted, sizeof result->averted);
    return true;
}
