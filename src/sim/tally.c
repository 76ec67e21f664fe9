#include "sim/tally.h"

#include <string.h>

void eon_tally_reset(eon_tally *tally, double now) {
    const eon_network *network = tally->network;
    memset(tally->rate_counts, 0, (size_t)network->transmission.rate_count * sizeof(eon_counts));
    memset(tally->slot_time, 0, (size_t)eon_fibre_count(network) * sizeof(double));
    for (int i = 0; i < eon_use_count(network); i++) {
        tally->use[i] = (eon_use){0};
    }
    tally->start = now;
    tally->fragment_slots = 0;
    tally->hops = 0;
    tally->averted = (eon_counts){0};
    for (int i = 0; i < tally->gauge_count; i++) {
        tally->gauges[i].sum = 0;
    }
}

eon_counts eon_tally_counts(const eon_tally *tally) {
    eon_counts all = {0};
    for (int rate = 0; rate < tally->network->transmission.rate_count; rate++) {
        for (int outcome = 0; outcome < EON_OUTCOME_COUNT; outcome++) {
            all.by_outcome[outcome] += tally->rate_counts[rate].by_outcome[outcome];
        }
    }
    return all;
}

double eon_tally_requests(const eon_tally *tally) {
    const eon_counts counts = eon_tally_counts(tally);
    return (double)eon_counts_requests(&counts);
}

double eon_tally_utilization(const eon_tally *tally, int fibre) {
    const double period = tally->end - tally->start;
    const int slots = eon_fibre_slots(tally->network, fibre);
    return period > 0 && slots > 0 ? tally->slot_time[fibre] / (period * slots) : 0;
}
