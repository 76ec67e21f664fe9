/* A placement as the noise meets it: line by line, and stretch by stretch. */
#pragma once

#include "features/snr/line.h"

typedef struct {
    eon_line *line;
    int fibre;
    int core;
    bool ends_stretch;
} eon_line_hop;

/* Of a stretch's lines together. */
typedef struct {
    float gains; /* of all amplifiers */
    float nonlinear;
} eon_factors;

typedef struct {
    const eon_line_hop *hops, *end;
    const eon_named_mode *mode;
    int band;
    int first_slot;
    int lit_slots;
    eon_signal signal;    /* at that first slot */
    eon_factors noisiest; /* those of the stretch that has the most gain */
    float most_nonlinear; /* of any stretch */
} eon_walk;

/* The end of the stretch that starts with that hop. */
static inline const eon_line_hop *eon_stretch_end(const eon_line_hop *hop) {
    while (!hop->ends_stretch) {
        hop++;
    }
    return hop + 1;
}

/* The cores beside a hop's that have the band. */
static inline eon_core_set eon_cores_beside(const eon_layers *layers, const eon_line_hop *hop,
                                            int band) {
    return eon_neighbours_of(layers, hop->fibre, hop->core) &
           eon_cores_with(layers, band, hop->fibre);
}
