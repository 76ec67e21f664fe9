#include "network/layered_spectrum.h"

eon_spectrum eon_spectrum_like(const eon_spectrum *whole, int fibre_count, eon_arena *arena) {
    const int stride = eon_spectrum_chunks(whole) + 1;
    eon_spectrum spectrum = *whole;
    eon_chunk *chunks = EON_NEW(arena, eon_chunk, (fibre_count + 2) * stride + 1);
    if (chunks) {
        spectrum.rows = chunks + 1;
        spectrum.spare = eon_spectrum_row(&spectrum, (eon_fibre)(fibre_count + 1));
        eon_slots_fill(spectrum.spare - 1, stride + 1);
    }
    return spectrum;
}

/* Those of the empty network, where reserved slots leave runs that are too short. */
static int64_t first_fragments(const eon_layers *layers, int narrowest) {
    const int end = 64 * layers->words;
    int64_t fragments = 0;
    for (int row = 0; row < eon_layer_count(layers) * layers->fibre_count; row++) {
        const uint64_t *usable = eon_usable_slots(layers, 0, row);
        for (int slot = 0; (slot = eon_slots_next(usable, slot, end, true)) < end;) {
            const int run = eon_slots_next(usable, slot, end, false) - slot;
            fragments += run < narrowest ? run : 0;
            slot += run;
        }
    }
    return fragments;
}

eon_layered_spectrum eon_layered_spectrum_create(const eon_network *network, eon_spectrum *whole,
                                                 eon_arena *arena) {
    const eon_layers *layers = network->layers;
    const eon_layered_spectrum spectrum = {layers,
                                           EON_NEW(arena, eon_spectrum, eon_layer_count(layers)),
                                           whole, eon_spare_fibre(network)};
    for (int layer = 0; !arena->failed && layer < eon_layer_count(layers); layer++) {
        spectrum.each[layer] = eon_spectrum_like(whole, layers->fibre_count, arena);
        for (int fibre = 0; !arena->failed && fibre < layers->fibre_count; fibre++) {
            memcpy(eon_spectrum_row(&spectrum.each[layer], (eon_fibre)fibre),
                   eon_usable_slots(layers, layer, fibre),
                   (size_t)layers->words * sizeof(uint64_t));
        }
    }
    whole->fragment_slots = first_fragments(layers, whole->narrowest);
    return spectrum;
}

bool eon_layered_spectrum_is_free(const eon_layered_spectrum *spectrum) {
    const eon_layers *layers = spectrum->layers;
    bool all_free =
        spectrum->whole->fragment_slots == first_fragments(layers, spectrum->whole->narrowest);
    for (int layer = 0; layer < eon_layer_count(layers); layer++) {
        for (int fibre = 0; fibre < layers->fibre_count; fibre++) {
            all_free =
                all_free && memcmp(eon_spectrum_row(&spectrum->each[layer], (eon_fibre)fibre),
                                   eon_usable_slots(layers, layer, fibre),
                                   (size_t)layers->words * sizeof(uint64_t)) == 0;
        }
    }
    return all_free;
}

void eon_layered_spectrum_change_hops(const eon_layered_spectrum *spectrum,
                                      const eon_placement *placement,
                                      const eon_footprint *footprint, bool freeing,
                                      double slot_time) {
    eon_fibre padded[EON_HOP_GROUP];
    for (int i = 0; i < EON_HOP_GROUP; i++) {
        padded[i] = spectrum->spare;
    }
    const eon_placement one_hop = {{padded, 1}, placement->first_slot, .slots = placement->slots};
    for (int hop = 0; hop < placement->path.hops; hop++) {
        eon_spectrum *layer = eon_layer_spectrum(spectrum, placement->band, placement->cores[hop]);
        padded[0] = placement->path.fibres[hop];
        layer->fragment_slots = 0;
        eon_spectrum_change(layer, &one_hop, *footprint, freeing, slot_time);
        spectrum->whole->fragment_slots += layer->fragment_slots;
    }
}
