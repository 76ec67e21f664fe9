#include "sim/tally.h"

#include <string.h>

void eon_tally_reset(eon_tally *tally, double now) {
    const eon_network *network = tally->network;
    memset(tally->rate_counts, 0, (size_t)network->transmission.rate_count * sizeof(eon_counts));
    memset(tally->slot_time, 0, (size_t)eon_fibre_count(network) * sizeof(double));
    for (int i = 0; i < eon_use_count(network); i++) {
        tally->use[i] = (eon_use){0};
    }
    memset(tally->pairs, 0, (size_t)eon_tally_pair_count(tally) * sizeof *tally->pairs);
    tally->start = now;
    tally->moves = 0;
    tally->fragmentation = (eon_fragmentation){0};
    tally->fragment_slots = 0;
    tally->hops = 0;
    tally->own.count = 0;
    tally->averted = (eon_counts){0};
    for (int i = 0; i < tally->gauge_count; i++) {
        tally->gauges[i].sum = 0;
    }
    EON_TELL_EXTENSIONS(tally->extensions, reset);
}

void eon_tally_copy(eon_tally *tally, const eon_tally *original) {
    const eon_tally own = *tally;
    const eon_network *network = own.network;
    *tally = *original;
    tally->context = own.context;
    tally->extensions = own.extensions;
    tally->pairs = memcpy(own.pairs, original->pairs,
                          (size_t)eon_tally_pair_count(tally) * sizeof *tally->pairs);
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

void eon_tally_requests_by_pair(const eon_tally *tally, const eonsim_request *requests, int count) {
    const size_t nodes = (size_t)tally->counted_nodes;
    eon_pair_counts *pairs = tally->pairs;
    if (nodes == 0 || nodes > 256) {
        for (int i = 0; i < count; i++) {
            eon_tally_pair(tally, &requests[i])->requests++;
        }
        return;
    }
    /* Read as one word, the two ends need only one product: its upper half is the pair's place. */
    const uint32_t factor = (uint32_t)nodes << 16 | 1;
#pragma GCC unroll 16
    for (int i = 0; i < count; i++) {
        uint32_t ends = 0;
        memcpy(&ends, (const char *)&requests[i] + offsetof(eonsim_request, source), sizeof ends);
        pairs[ends * factor >> 16].requests++;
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
