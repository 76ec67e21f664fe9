#include "network/layers.h"

#include "base/buffer.h"
#include "network/slots.h"

#include <strings.h>

int eon_widest_band(const eon_layers *layers) {
    int widest = 0;
    for (int band = 0; band < layers->band_count; band++) {
        widest = EON_MAX(widest, layers->bands[band].slots);
    }
    return widest;
}

void eon_layers_allocate(eon_layers *layers, eon_arena *arena) {
    const int fibres = layers->fibre_count;
    layers->words = (eon_widest_band(layers) + 63) / 64;
    layers->usable = EON_NEW(arena, uint64_t, (eon_layer_count(layers) * fibres * layers->words));
    layers->longest_runs = EON_NEW(arena, uint16_t, (eon_layer_count(layers) * fibres));
    layers->equipped = EON_NEW(arena, eon_core_set, (layers->band_count * fibres));
    layers->neighbours = EON_NEW(arena, eon_core_set, (fibres * layers->cores));
}

void eon_layers_equip(eon_layers *layers, int fibre, int band, int core, int slots) {
    uint64_t *usable = eon_usable_slots(layers, eon_layer_of(layers, band, core), fibre);
    layers->equipped[band * layers->fibre_count + fibre] |= (eon_core_set)(slots > 0) << core;
    layers->longest_runs[eon_layer_of(layers, band, core) * layers->fibre_count + fibre] =
        (uint16_t)slots;
    for (; slots > 0; slots -= 64) {
        *usable++ = UINT64_MAX >> (64 - EON_MIN(slots, 64));
    }
}

void eon_layers_reserve(eon_layers *layers, int layer, int fibre, int first_slot, int slots) {
    uint64_t *usable = eon_usable_slots(layers, layer, fibre);
    const int end = 64 * layers->words;
    eon_slots_clear(usable, first_slot, EON_MIN(first_slot + slots, end));
    int longest = 0;
    for (int slot = 0; (slot = eon_slots_next(usable, slot, end, true)) < end;) {
        const int run = eon_slots_next(usable, slot, end, false) - slot;
        longest = EON_MAX(longest, run);
        slot += run;
    }
    layers->longest_runs[layer * layers->fibre_count + fibre] = (uint16_t)longest;
}

int eon_usable_count(const eon_layers *layers, int layer, int fibre) {
    int count = 0;
    for (int word = 0; word < layers->words; word++) {
        count += __builtin_popcountll(eon_usable_slots(layers, layer, fibre)[word]);
    }
    return count;
}

int eon_usable_end(const eon_layers *layers, int layer, int fibre) {
    return layers->longest_runs[layer * layers->fibre_count + fibre] > 0
               ? 1 + eon_slots_last(eon_usable_slots(layers, layer, fibre), 64 * layers->words)
               : 0;
}

int eon_usable_in_fibre(const eon_layers *layers, int fibre) {
    int count = 0;
    for (int layer = 0; layer < eon_layer_count(layers); layer++) {
        count += eon_usable_count(layers, layer, fibre);
    }
    return count;
}

int eon_find_band(const eon_layers *layers, const char *name) {
    for (int band = 0; layers && band < layers->band_count; band++) {
        if (layers->bands[band].name && strcasecmp(layers->bands[band].name, name) == 0) {
            return band;
        }
    }
    return -1;
}

const char *eon_band_names(const eon_layers *layers, eon_arena *arena) {
    eon_buffer names = {.arena = arena};
    for (int band = 0; layers && band < layers->band_count && layers->bands[band].name; band++) {
        eon_buffer_join(&names, ", ", layers->bands[band].name);
    }
    return eon_buffer_text(&names);
}
