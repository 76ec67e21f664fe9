/* What the two segmentation allocators share (Wang et al., Section IV-C): one set of slots for
 * each block width, the same on every fibre, and first fit inside those sets in turn. */
#pragma once

#include "strategy/strategy.h"

typedef struct {
    const eon_transmission *transmission;
    int slots;
    bool fallback;
    eon_chunk *sets; /* one for each width, narrowest first, and then the blank set */
} eon_segmentation;

/* Every set starts empty. A failure shows in the arena. */
static inline eon_segmentation eon_segmentation_create(const eonsim_context *context) {
    const eon_network *network = context->network;
    const int chunks = eon_slots_chunks(network->grid.slots);
    return (eon_segmentation){
        &network->transmission, network->grid.slots, context->settings->fallback,
        EON_NEW(context->arena, eon_chunk, (network->transmission.width_count + 1) * chunks)};
}

EON_INLINE eon_chunk *eon_segmentation_set(const eon_segmentation *segmentation, int index) {
    return segmentation->sets + (ptrdiff_t)index * eon_slots_chunks(segmentation->slots);
}

EON_INLINE eon_chunk *eon_segmentation_blank(const eon_segmentation *segmentation) {
    return eon_segmentation_set(segmentation, segmentation->transmission->width_count);
}

/* The route's lowest start whose whole block lies in the set, or -1. */
EON_INLINE int eon_first_fit_inside(const eon_chunk *set, const eonsim_route *route, int chunks) {
    eon_chunk starts[EON_MAX_CHUNKS];
    eon_slots_starts(starts, set, route->slots, chunks);
    eon_slots_and(starts, starts, eon_route_starts(route), chunks);
    return eon_slots_first(starts, chunks);
}

/* Tries the width's own set, the blank set, the other sets from the narrowest, and last, with
 * fallback, anywhere. The paper's pseudocode lacks that step, and without it a free block that
 * straddles two sets is refused. */
EON_INLINE int eon_segmentation_fit(const eon_segmentation *segmentation,
                                    const eonsim_route *route) {
    const int chunks = eon_slots_chunks(segmentation->slots);
    const int own = segmentation->transmission->width_index[route->slots];
    int first = eon_first_fit_inside(eon_segmentation_set(segmentation, own), route, chunks);
    if (first < 0) {
        first = eon_first_fit_inside(eon_segmentation_blank(segmentation), route, chunks);
    }
    for (int other = 0; first < 0 && other < segmentation->transmission->width_count; other++) {
        if (other != own) {
            first = eon_first_fit_inside(eon_segmentation_set(segmentation, other), route, chunks);
        }
    }
    return first < 0 && segmentation->fallback ? eon_slots_first(eon_route_starts(route), chunks)
                                               : first;
}
