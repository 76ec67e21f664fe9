/* The interface of routers and allocators.
 *
 * For each request the router chooses a path, and so a width and the slots where a block could
 * start; the allocator chooses one of those starts. If it declines, the request is blocked. The
 * engine then occupies the block, and frees it on departure: a strategy only reads the spectrum.
 *
 * A new strategy is one struct in one file, listed in registry.c and among the kernel sources. */
#pragma once

#include "network/candidates.h"
#include "network/request.h"
#include "network/spectrum.h"
#include "strategy/settings.h"

/* What a strategy is given for one run. It stays valid until the run ends. */
typedef struct {
    const eon_network *network;
    const eon_strategy *settings;
    const eon_spectrum *spectrum;
    eon_candidates *candidates; /* for a router that uses_candidates */
    const eon_cost *arc_costs;  /* for a router that uses_costs, unless they vary */
    const double *width_shares; /* for an allocator that uses_segments, if there are none */
    eon_arena *arena;           /* for its state; the engine notices a failure */
    eon_error *error;           /* for the reason of EON_ABORTED */
} eon_context;

typedef struct {
    eon_path path;        /* padded */
    bool path_is_lasting; /* false if the router will reuse its memory */
    int slots;            /* with the guard */
    eon_chunk *starts;    /* the engine's set, which the router fills; never empty */
} eon_route;

typedef struct {
    const char *name;
    const char *summary;
    bool uses_candidates;
    bool uses_costs;
    double typical_ns; /* for a request on USNET, roughly: shards are balanced by it */

    /* Makes the state of one run. */
    void *(*start)(const eon_context *context);

    /* Optional. Does ahead of a timed request any one-off work that counts as precomputation. */
    void (*prepare)(void *state, const eon_request *request);

    /* Fills in the route if it returns EON_ACCEPTED. */
    eon_outcome (*route)(void *state, const eon_request *request, eon_route *route);

    /* Optional. Hears that a padded path has freed that many slots or, if negative, taken them. */
    void (*changed)(void *state, eon_path path, int slots_freed);
} eon_router;

typedef struct {
    const char *name;
    const char *summary;
    bool uses_segments;

    /* Makes the state of one run. */
    void *(*start)(const eon_context *context);

    /* One of the route's starts, which will be occupied, or -1. */
    int (*allocate)(void *state, const eon_route *route);

    /* Optional. Hears that a block is free again. Those that depart between the same two arrivals
     * are released in no particular order. */
    void (*released)(void *state, int first_slot, int slots);
} eon_allocator;
