#include "sim/fragmentation.h"

#include <math.h>

int64_t eon_next_sample(int64_t last, int64_t requests) {
    enum {
        SAMPLES = 128,
        SHORTEST_PART = 32,
    };
    const int64_t length = EON_MAX(requests / SAMPLES, SHORTEST_PART);
    const int64_t part = last / length + 1;
    const double golden = (double)part * 0.6180339887498949;
    return part * length + (int64_t)((golden - floor(golden)) * (double)length);
}

static void add_row(eon_fragmentation *sums, const uint64_t *row, int end, int usable) {
    int free_slots = 0;
    int longest = 0;
    double squares = 0;
    double entropy = 0;
    for (int slot = 0; (slot = eon_slots_next(row, slot, end, true)) < end;) {
        const int run = eon_slots_next(row, slot, end, false) - slot;
        free_slots += run;
        longest = EON_MAX(longest, run);
        squares += (double)run * run;
        entropy += run * eon_logarithm((double)usable / run);
        slot += run;
    }
    if (free_slots > 0) {
        sums->external += 1 - (double)longest / free_slots;
        sums->entropy += entropy / usable;
        sums->rss += 1 - sqrt(squares) / free_slots;
    }
    sums->count++;
}

void eon_sample_fragmentation(const eon_engine_host *host) {
    const eon_network *network = &host->scenario->network;
    const eon_layers *layers = network->layers;
    const int slots = network->grid.slots;
    for (int layer = 0; layer < (layers ? eon_layer_count(layers) : 1); layer++) {
        for (int fibre = 0; fibre < eon_fibre_count(network); fibre++) {
            const int usable = layers ? eon_usable_count(layers, layer, fibre) : slots;
            if (usable > 0) {
                add_row(&host->tally->fragmentation, eon_row_of(host, layer, fibre), slots, usable);
            }
        }
    }
}

static double mean_of(const eon_tally *tally, double sum) {
    return tally->fragmentation.count > 0 ? sum / (double)tally->fragmentation.count : NAN;
}

double eon_measure_external_fragmentation(const eon_tally *tally) {
    return mean_of(tally, tally->fragmentation.external);
}

double eon_measure_entropy(const eon_tally *tally) {
    return mean_of(tally, tally->fragmentation.entropy);
}

double eon_measure_rss_fragmentation(const eon_tally *tally) {
    return mean_of(tally, tally->fragmentation.rss);
}
