/* Each link's length in km: as the file states it, or from its weight, its ends' coordinates or the
 * default. Warns of lengths that no fibre network has. */
#pragma once

#include "input/topology/draft.h"

/* Converts a length or a weight of the link from whatever unit the file gives it. */
bool eon_stated_km(const eon_draft *draft, const eon_draft_link *link, double stated, double *km);

/* Sets every link's km, and `sources` to where they came from, in words. A default of 0 is none. */
bool eon_settle_lengths(eon_draft *draft, double default_km, const char **sources);

eon_position eon_position_of(const eon_draft_node *node);
