/* What an extension can do to a run. It is built once, and these are the kernel's own functions. */
#pragma once

#include "network/candidates.h"
#include "sim/decision.h"

struct eon_engine_host;

/* Some slots of one fibre in one layer. */
typedef struct {
    int layer;
    eon_fibre fibre;
    int first_slot, slots;
} eon_piece;

/* A path or cores that one of these gives last until the next is called. */
typedef struct {
    /* What the strategy would decide, and the path that its router alone would take. */
    void (*place)(struct eon_engine_host *host, const eonsim_request *request,
                  eon_decision *decision);
    eonsim_outcome (*route)(struct eon_engine_host *host, const eonsim_request *request,
                            eonsim_path *path);

    /* What ksp would make of those candidates with the strategy's allocator, which is not asked if
     * `placement` is NULL. It may then be called while a router is at work. */
    eonsim_outcome (*place_on)(struct eon_engine_host *host, const eonsim_request *request,
                               const eon_candidate *candidates, eon_placement *placement);

    /* A further lightpath from that time on, which is in no list and never departs by itself. NULL
     * if memory ran out. */
    eon_connection *(*light)(struct eon_engine_host *host, const eon_placement *placement,
                             double since);
    void (*darken)(struct eon_engine_host *host, eon_connection *lightpath);

    /* A connection gives up its placement for another. */
    void (*reroute)(struct eon_engine_host *host, eon_connection *connection,
                    eon_placement placement);
    void (*move)(struct eon_engine_host *host, eon_move move);

    /* Takes or frees slots that belong to no lightpath, and count in no metric but fragmentation.
     * The strategy hears of them as of a lightpath only if `is_told`. */
    void (*change)(struct eon_engine_host *host, eon_piece piece, bool freeing, bool is_told);
} eon_operations;
