/* The band demultiplexers and multiplexers of every node, as lightpaths of one wavelength come and
 * go.
 *
 * An input band needs a demultiplexer unless it is all dropped or bypasses the node, and an output
 * band needs a multiplexer unless it is all added or has bypassed it. The counts are kept up to
 * date from the band that changes: O(hops) to add a lightpath, and O(hops × band size) to remove
 * one. */
#pragma once

#include "features/wavebands/turn.h"
#include "network/constraint.h"

enum {
    EON_MAX_PORTED_WAVELENGTHS = 1 << 24 /* fibres times slots */
};

typedef struct {
    int band_size;
    double beta; /* the share of its bands that a node has ports to take apart */
} eon_wavebands;

/* Its settings are an eon_wavebands, and its state an eon_ports. */
extern const eon_constraint eon_ports_constraint;

/* NULL if it has none. */
const eon_wavebands *eon_wavebands_of(const eon_network *network);

typedef struct {
    int demultiplexers;
    int multiplexers;
} eon_port_count;

typedef struct {
    const eon_network *network;
    int fibre_count;
    int band_size;
    int band_count;
    eon_turn *bands;          /* [band][fibre] */
    eon_turn *wavelengths;    /* [fibre][slot] */
    eon_connection **holders; /* [fibre][slot], or NULL */
    eon_port_count *spare;    /* by node */
    int in_use;               /* of both kinds, at all nodes */
} eon_ports;

/* The network has a spectrum for each direction. NULL if memory ran out. */
eon_ports *eon_ports_create(const eon_network *network, const eon_wavebands *wavebands,
                            eon_arena *arena);

/* What a further lightpath in that band would take at a node of its path, the source being 0. */
eon_port_count eon_ports_extra(const eon_ports *ports, eonsim_path path, int place, int band);

/* The node there. */
static inline int eon_node_along(const eon_network *network, eonsim_path path, int place) {
    const eon_fibre fibre = path.fibres[place - (place > 0)];
    return eon_fibre_link(network, fibre)->ends[fibre % 2 ^ (place > 0)];
}

/* Eq. 3.37 over the path: the ports that it would take, each divided by those spare at its node. It
 * is infinite if a node has too few, or once it has passed `limit`. */
double eon_ports_weight(const eon_ports *ports, eonsim_path path, int band, double limit);

static inline eon_connection *eon_ports_holder(const eon_ports *ports, int fibre, int slot) {
    return ports->holders[fibre * ports->network->grid.slots + slot];
}

static inline bool eon_band_is_lit(const eon_ports *ports, int fibre, int band) {
    return ports->bands[band * ports->fibre_count + fibre].next != EON_UNUSED;
}

void eon_ports_add(eon_ports *ports, eonsim_path path, int slot, eon_connection *holder);
void eon_ports_remove(eon_ports *ports, eonsim_path path, int slot);
