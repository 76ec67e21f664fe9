/* The ports of three-layer cross-connects that switch each fibre or band whole wherever they can.
 *
 * A port is an input of the fibre, band or wavelength layer. A fibre, band or wavelength takes one
 * if it arrives in a part that is split, and one if it leaves in a part that is put together,
 * unless it came whole from such an input. Every fibre counts as arriving and leaving so. With
 * shared backups, a port counts if any one cut needs it. Throughout, a failure shows in the arena.
 */
#pragma once

#include "features/wavebands/plan/banding.h"
#include "features/wavebands/turn.h"

enum {
    EON_FIBRE_LAYER,
    EON_BAND_LAYER,
    EON_WAVELENGTH_LAYER,
    EON_LAYERS,
};

typedef struct {
    int64_t by_layer[EON_LAYERS]; /* at all nodes */
} eon_port_totals;

eon_port_totals eon_count_ports(const eon_banded_plan *plan, const eon_network *network,
                                int band_size, eon_arena *arena);

/* Fills in the turns, [part][arc], of the parts of that many slots. */
void eon_find_turns(eon_turn *turns, const eon_plan *plan, int arcs, int parts, int part_slots);
