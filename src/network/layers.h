/* Bands and cores. A layer is one band of one core: a spectrum of its own on every fibre.
 *
 * Links may differ. The network has every band and core that any link has, and on a link that lacks
 * one, as where slots are reserved, its slots are never usable. Parallel fibres count as further
 * cores, which have no neighbours outside their own fibre. */
#pragma once

#include "base/memory.h"

#include <stdint.h>

enum {
    EON_MAX_BANDS = 16,
    EON_MAX_CORES = 64,
    EON_MAX_SLOTS_OF_A_FIBRE = 1 << 20, /* in all its layers */
    EON_MAX_LAYERED_SLOTS = 1 << 27,    /* fibres times layers times the widest band's slots */
    EON_MAX_LAYERED_MODULATIONS = 256,
    EON_MAX_LAYERED_REACHES = 1024, /* different ones */
};

typedef uint64_t eon_core_set;

typedef struct {
    const char *name; /* NULL for the only band, if the config names none */
    int slots;        /* on the link that has most */
} eon_band;

typedef struct {
    eon_band bands[EON_MAX_BANDS];
    int band_count;
    int cores;
    bool core_switching;
    int fibre_count;
    int words;                /* in a set of usable slots */
    uint64_t *usable;         /* [layer][fibre][word] */
    uint16_t *longest_runs;   /* [layer][fibre]: of usable slots */
    eon_core_set *equipped;   /* [band][fibre]: the cores that have the band */
    eon_core_set *neighbours; /* [fibre][core] */
    const char **modulations; /* by number */
    int modulation_count;
} eon_layers;

static inline int eon_layer_count(const eon_layers *layers) {
    return layers->band_count * layers->cores;
}

static inline int eon_layer_of(const eon_layers *layers, int band, int core) {
    return band * layers->cores + core;
}

static inline uint64_t *eon_usable_slots(const eon_layers *layers, int layer, int fibre) {
    return layers->usable + ((ptrdiff_t)layer * layers->fibre_count + fibre) * layers->words;
}

/* The cores of that fibre that have the band. */
static inline eon_core_set eon_cores_with(const eon_layers *layers, int band, int fibre) {
    return layers->equipped[band * layers->fibre_count + fibre];
}

static inline eon_core_set eon_neighbours_of(const eon_layers *layers, int fibre, int core) {
    return layers->neighbours[fibre * layers->cores + core];
}

/* Whether one of those cores has that many usable slots in a row. */
static inline bool eon_has_room(const eon_layers *layers, int fibre, int band, eon_core_set cores,
                                int slots) {
    for (cores &= eon_cores_with(layers, band, fibre); cores; cores &= cores - 1) {
        const int layer = eon_layer_of(layers, band, __builtin_ctzll(cores));
        if (layers->longest_runs[layer * layers->fibre_count + fibre] >= slots) {
            return true;
        }
    }
    return false;
}

/* For layers that have their bands, cores and fibre count. No slot is then usable. A failure shows
 * in the arena. */
void eon_layers_allocate(eon_layers *layers, eon_arena *arena);

/* Gives a core of a fibre the band, with that many slots from 0. */
void eon_layers_equip(eon_layers *layers, int fibre, int band, int core, int slots);

void eon_layers_reserve(eon_layers *layers, int layer, int fibre, int first_slot, int slots);

int eon_usable_count(const eon_layers *layers, int layer, int fibre);

/* One more than the highest usable slot; 0 if there is none. */
int eon_usable_end(const eon_layers *layers, int layer, int fibre);

/* In all layers. */
int eon_usable_in_fibre(const eon_layers *layers, int fibre);

/* The band's place, in any letter case; or -1. */
int eon_find_band(const eon_layers *layers, const char *name);

/* Their names, with commas between them. */
const char *eon_band_names(const eon_layers *layers, eon_arena *arena);

int eon_widest_band(const eon_layers *layers);
