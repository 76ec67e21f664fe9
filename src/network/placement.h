/* What holds spectrum. A placement says where, and a connection for whom and for how long. */
#pragma once

#include "eonsim.h"

/* One block of slots on every fibre of a padded path. */
typedef struct {
    eonsim_path path;
    int first_slot;
    int slots; /* with the guard */
} eon_placement;

/* An accepted request. It keeps its address until it departs. */
typedef struct {
    eon_placement placement;
    int64_t sequence; /* its request's: from 0, and negative in the warm-up */
    double arrival;
    double departure;
} eon_connection;

/* A connection's block goes to another first slot, on the same path. */
typedef struct {
    eon_connection *connection; /* NULL if nothing moves */
    int first_slot;
} eon_move;
