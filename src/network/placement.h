/* What holds spectrum. A placement says where, and a connection for whom and for how long. */
#pragma once

#include "network/network.h"

/* One block of slots on every fibre of a padded path. */
typedef struct {
    eonsim_path path;
    int first_slot;
    int slots; /* with the guard */

    /* These are set only where there are layers. */
    int band;
    int core;             /* on the first hop */
    const uint8_t *cores; /* by hop, with core switching; otherwise NULL */
    const eon_named_mode *mode;
} eon_placement;

/* For a path that has just been written. Copied whole, it would be loaded at once from two stores,
 * which stalls. */
static inline eonsim_path eon_fresh_path(const eonsim_path *path) {
    return (eonsim_path){path->fibres, path->hops};
}

static inline int eon_core_at(const eon_placement *placement, int hop) {
    return placement->cores ? placement->cores[hop] : placement->core;
}

/* That of a placement for the request, which without layers follows from its path. */
static inline const eon_named_mode *eon_mode_of(const eon_network *network,
                                                const eonsim_request *request,
                                                const eon_placement *placement) {
    return network->layers
               ? placement->mode
               : eon_rate_named_mode(&network->transmission.rates[request->rate],
                                     eon_path_stretch(network, request->source, placement->path));
}

/* An accepted request. It keeps its address until it departs. */
typedef struct eon_connection {
    int64_t sequence; /* its request's: from 0, and negative in the warm-up */
    double arrival;
    double departure;
    eon_placement placement;
    uint16_t source, target, rate; /* its request's; not set in the baseline loop */
    bool is_violated; /* where there are constraints: it has passed a threshold at some time */
    bool is_admitted; /* likewise: they have heard of it before, so it is no new one to count */

    /* Where there are extensions. */
    struct eon_connection *older, *newer;
    void *record; /* for the one that keeps any */
} eon_connection;

/* A connection's block goes to another first slot, on the same path. */
typedef struct {
    eon_connection *connection; /* NULL if nothing moves */
    int first_slot;
} eon_move;
