/* Wavelength retuning (Y. Wang's dissertation, Section 3.5). A request that would be blocked takes
 * the wavelength of one lightpath, which moves to another on its own route. The new lightpath is
 * set up before the old one goes, so there must be ports for both.
 *
 * The request's candidates are tried in order, and on each the wavelengths from the lowest. `intra`
 * takes the first move within a band, `inter` the first move to the lowest band that works, and
 * `pawr` (Algorithm 4) the move of least port weight, within the band if it can. O(k × wavelengths
 * × bands × hops). */
#pragma once

#include "strategy/strategy.h"

typedef enum {
    EON_RETUNING_NONE,
    EON_RETUNING_INTRA,
    EON_RETUNING_INTER,
    EON_RETUNING_PAWR,
} eon_retuning;

/* By eon_retuning, as the key's words are. They heed no constraint but the ports, so any other is
 * refused. */
extern eon_rearranger *const eon_retunings[];
