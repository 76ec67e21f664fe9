/* What is to become of a request. */
#pragma once

#include "network/placement.h"

typedef struct {
    eonsim_outcome outcome;
    eon_placement placement;     /* if it is accepted */
    bool path_lasts;             /* as long as the run; otherwise it is copied */
    eon_move move;               /* that makes room for it, if any */
    eonsim_outcome averted;      /* by that move: the cause for which it would have been blocked */
    const eon_placement *backup; /* that an extension has found for it, or NULL */
    int64_t compute_ns;          /* that deciding took, by the clock */
} eon_decision;
