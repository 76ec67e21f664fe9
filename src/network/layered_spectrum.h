/* The free slots of a network that has layers: a spectrum for each. All have the slots of the
 * widest band, of which those that are not usable are taken from the start. */
#pragma once

#include "network/spectrum.h"

typedef struct {
    const eon_layers *layers;
    eon_spectrum *each;  /* by layer */
    eon_spectrum *whole; /* has the sums of them all, and the tables that they share */
    eon_fibre spare;
} eon_layered_spectrum;

/* A spectrum with the tables and `slot_time` of `whole`, and rows of its own that have no free
 * slot. A failure shows in the arena. */
#define eon_spectrum_like EON_KERNEL(eon_spectrum_like)
eon_spectrum eon_spectrum_like(const eon_spectrum *whole, int fibre_count, eon_arena *arena);

/* `whole` is a new spectrum, whose own rows then stay free. A failure shows in the arena. */
#define eon_layered_spectrum_create EON_KERNEL(eon_layered_spectrum_create)
eon_layered_spectrum eon_layered_spectrum_create(const eon_network *network, eon_spectrum *whole,
                                                 eon_arena *arena);

/* Whether all is as it was made. */
#define eon_layered_spectrum_is_free EON_KERNEL(eon_layered_spectrum_is_free)
bool eon_layered_spectrum_is_free(const eon_layered_spectrum *spectrum);

EON_INLINE eon_spectrum *eon_layer_spectrum(const eon_layered_spectrum *spectrum, int band,
                                            int core) {
    return &spectrum->each[eon_layer_of(spectrum->layers, band, core)];
}

/* eon_layered_spectrum_change with core switching. */
#define eon_layered_spectrum_change_hops EON_KERNEL(eon_layered_spectrum_change_hops)
void eon_layered_spectrum_change_hops(const eon_layered_spectrum *spectrum,
                                      const eon_placement *placement,
                                      const eon_footprint *footprint, bool freeing,
                                      double slot_time);

/* As eon_spectrum_change. */
EON_INLINE void eon_layered_spectrum_change(const eon_layered_spectrum *spectrum,
                                            const eon_placement *placement,
                                            const eon_footprint *footprint, bool freeing,
                                            double slot_time) {
    if (EON_UNLIKELY(placement->cores)) {
        eon_layered_spectrum_change_hops(spectrum, placement, footprint, freeing, slot_time);
        return;
    }
    eon_spectrum *layer = eon_layer_spectrum(spectrum, placement->band, placement->core);
    layer->fragment_slots = 0;
    eon_spectrum_change(layer, placement, *footprint, freeing, slot_time);
    spectrum->whole->fragment_slots += layer->fragment_slots;
}
