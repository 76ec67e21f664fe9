/* Where to draw the nodes: at their positions if all have one, and otherwise so that distances on
 * the page resemble those along the links (stress majorisation: Gansner, Koren and North, 2004).
 * That is O(nodes^2) a round. */
#pragma once

#include "network/graph.h"

typedef struct {
    double x;
    double y; /* downward */
} eon_spot;

/* By node, from 0 to 1 in the longer direction. `size` gets the extent. NULL if memory ran out. */
eon_spot *eon_lay_out(const eon_graph *graph, eon_spot *size, eon_arena *arena);
