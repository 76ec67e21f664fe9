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
    tally->own.count = 0;
    tally->averted = (eon_counts){0};
    for (int i = 0; i < tally->gauge_count; i++) {
        tally->gauges[i].sum = 0;
    }
}

void eon_tally_copy(eon_tally *tally, const eon_tally *original) {
    const eon_tally own = *tally;
    const eon_network *network = own.network;
    *tally = *original;
    tally->context = own.context;
    tally->rate_counts = memcpy(own.rate_counts, original->rate_counts,
                                (size_t)network->transmission.rate_count * sizeof(eon_counts));
    tally->slot_time = memcpy(own.slot_time, original->slot_time,
                              (size_t)eon_fibre_count(network) * sizeof(double));
    tally->use = own.use;
    tally->gauges = own.gauges;
    for (int i = 0; i < eon_use_count(network); i++) {
        tally->use[i] = original->use[i];
    }
    for (int i = 0; i < tally->gauge_count; i++) {
        tally->gauges[i] = original->gauges[i];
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
