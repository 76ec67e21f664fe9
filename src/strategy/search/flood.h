/* For each node, the start slots at which a block could get from it to the target, found for all
 * slots at once by flooding bit sets back from the target. Reach is heeded only link by link, so
 * the sets may be too large, but are never too small. O(links) set operations a round. */
#pragma once

#include "network/distances.h"
#include "strategy/strategy.h"

typedef struct {
    const eon_network *network;
    const eon_spectrum *spectrum;
    eon_chunk *viable; /* by node */
    int *pending;      /* a ring of the nodes whose sets have grown */
    bool *is_pending;
} eon_flood;

/* A failure shows in the context's arena. */
#define eon_flood_create EON_KERNEL(eon_flood_create)
eon_flood eon_flood_create(const eonsim_context *context);

/* By node, `from_stop` is the length from the source or a regenerator, whichever is nearer, and
 * `to_stop` the length to the target or a regenerator. */
#define eon_flood_fill EON_KERNEL(eon_flood_fill)
void eon_flood_fill(eon_flood *flood, int target, eon_mode mode, const eon_cost *from_stop,
                    const eon_cost *to_stop);

EON_INLINE eon_chunk *eon_flood_viable(const eon_flood *flood, int node) {
    return flood->viable + (ptrdiff_t)node * eon_spectrum_chunks(flood->spectrum);
}
