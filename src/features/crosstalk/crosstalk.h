/* Crosstalk between neighbouring cores, as a constraint.
 *
 * A lit slot's exposure on a stretch is the sum, over its links, of the length times the
 * neighbouring cores that have that slot lit. A lightpath's crosstalk is the coupling times its
 * greatest exposure, so a threshold is a limit on exposure, in whole millimetres. All sums are then
 * exact, and undone exactly.
 *
 * Each slot of each core counts its lit neighbours, and each lit slot keeps the exposure that it
 * can still take. A change costs O(hops × slots × neighbours). A test of a slot costs O(hops), or
 * with `all` O(hops × neighbours). */
#pragma once

#include "network/constraint.h"

typedef struct {
    double coupling_db; /* from one lit neighbour over 1 km */
    eon_check check;
} eon_crosstalk_settings;

enum {
    EON_MAX_CROSSTALK_SLOTS = 1 << 25 /* fibres times layers times the widest band's slots */
};

/* For a network that has layers. Its settings are an eon_crosstalk_settings. A mode without a
 * threshold tolerates any crosstalk. */
extern const eon_constraint eon_crosstalk_constraint;
