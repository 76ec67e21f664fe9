/* Which cores of a fibre lie next to each other. Each is a set of neighbours, by core. */
#pragma once

#include "network/layers.h"

/* Hexagonal for 7 and 19 cores, and otherwise a ring. The hexagons are numbered from the outermost
 * ring inward, each from a corner, and the corners 0 of both rings are neighbours. */
void eon_usual_neighbours(int cores, eon_core_set *neighbours);

/* Orders the cores so that the next has the fewest neighbours among those before it; of equals,
 * the lowest. */
void eon_spread_cores(int cores, const eon_core_set *neighbours, uint8_t *order);
