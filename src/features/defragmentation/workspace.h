/* What the ways to defragment share: the lightpaths of a layer, and a plan of moves. */
#pragma once

#include "sim/moves.h"

typedef struct {
    eon_connection *connection;
    eonsim_path path;
    int first_slot, slots;
    int lowest, highest; /* its first slot when all are pushed down, and up */
    bool is_fixed;       /* it crosses a cut link */
} eon_movable;

typedef struct {
    eon_engine_host *host;
    int slots;

    /* Of `layer`, which is -1 when they are out of date. */
    int layer;
    eon_movable *lightpaths;
    int count;
    size_t capacity;

    /* Those that are in the way of a path, in the same order. */
    eon_movable **crossing;
    int crossing_count;
    size_t crossing_capacity;

    eon_move *moves;
    int move_count;
    size_t move_capacity;

    int *by_slot;  /* scratch, with one to spare */
    int *by_fibre; /* scratch, with the spare fibre */
    uint64_t *starts, *other_starts;
} eon_workspace;

enum {
    EON_ALL_LAYERS = -2
};

/* A failure shows in the host's arena. */
eon_workspace eon_workspace_create(eon_engine_host *host);

/* Lists a layer's lightpaths, the oldest first, or by first slot and then so. Returns false if
 * memory ran out. */
bool eon_list_lightpaths(eon_workspace *self, int layer, bool by_slot);

void eon_list_crossing(eon_workspace *self, eonsim_path path);

/* Sets `starts` to those at which such a block lies in usable slots of links that are not cut, and
 * is admissible. Returns whether there are any. */
bool eon_find_possible_starts(eon_workspace *self, const eon_placement *shape);

/* Each plans the moves that free a block of that shape, in an order in which they can be made, and
 * returns its first slot; or -1. */
int eon_plan_push_pull(eon_workspace *self, const eon_placement *shape);
int eon_plan_hops(eon_workspace *self, const eon_placement *shape, int max_moves);
