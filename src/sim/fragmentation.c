#include "sim/fragmentation.h"

#include <math.h>

/* Where the end of a run is not known, the parts grow as it goes on. */
static int64_t length_of_part(const eon_scenario *scenario, int64_t start) {
    return scenario->stop_after_blocks > 0 ? EON_MAX(start / 12, 8)
                                           : EON_MAX(scenario->requests / 128, 32);
}

int64_t eon_sampling_advance(eon_sampling *sampling, const eon_scenario *scenario) {
    const int64_t length = length_of_part(scenario, sampling->start);
    const double golden = (double)++sampling->part * 0.6180339887498949;
    sampling->start += length;
    sampling->next = sampling->start + (int64_t)((golden - floor(golden)) *
                                                 (double)length_of_part(scenario, sampling->start));
    return length;
}

static void add_row(eon_fragmentation *sums, const uint64_t *row, int end, int usable,
                    double weight) {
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
        sums->external += weight * (1 - (double)longest / free_slots);
        sums->entropy += weight * entropy / usable;
        sums->rss += weight * (1 - sqrt(squares) / free_slots);
    }
    sums->weight += weight;
}

void eon_sample_fragmentation(const eon_engine_host *host, eon_sampling *sampling) {
    const double weight = (double)eon_sampling_advance(sampling, host->scenario);
    const eon_network *network = &host->scenario->network;
    const eon_layers *layers = network->layers;
    const int slots = network->grid.slots;
    for (int layer = 0; layer < eon_network_layer_count(network); layer++) {
        for (int fibre = 0; fibre < eon_fibre_count(network); fibre++) {
            const int usable = layers ? eon_usable_count(layers, layer, fibre) : slots;
            if (usable > 0) {
                add_row(&host->tally->fragmentation, eon_row_of(host, layer, fibre), slots, usable,
                        weight);
            }
        }
    }
}

static double mean_of(const eon_tally *tally, double sum) {
    return tally->fragmentation.weight > 0 ? sum / tally->fragmentation.weight : NAN;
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
