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

typedef struct {
    void *holder; /* of the lightpath to move, as the ports know it; NULL if no move helps */
    int to_slot;
    eonsim_path path; /* for the request, which takes `from_slot` */
    int from_slot;
} eon_retuning_move;

/* It tries moves on the ports, and leaves them as they were. */
eon_retuning_move eon_find_retuning(const eonsim_context *context, eon_ports *ports,
                                    const eonsim_request *request,
                                    eonsim_path (*path_of)(const void *holder));
