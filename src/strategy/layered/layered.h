/* What the engine asks of a strategy where there are layers. */
#pragma once

#include "strategy/layered/combinations.h"
#include "strategy/layered/routers.h"

/* A failure shows in the context's arena or error. */
#define eon_layered_start EON_KERNEL(eon_layered_start)
eon_views *eon_layered_start(const eonsim_context *whole, const eon_layered_spectrum *spectrum);

/* Has the allocator of the chosen combination choose among its starts. */
EON_INLINE eonsim_outcome eon_layered_allocate(eon_views *views, const eonsim_request *request,
                                               eon_placement *placement) {
    int first_slot = -1;
    const eonsim_outcome outcome =
        eon_roles_allocate(&views->chosen.view->roles, request, &views->chosen.route, &first_slot);
    *placement = eon_shape_of(&views->chosen);
    placement->first_slot = first_slot;
    if (EON_UNLIKELY(views->core_switching) && outcome == EONSIM_ACCEPTED) {
        eon_placement switched = *placement;
        eon_switch_cores(views, &switched);
        placement->cores = switched.cores;
        placement->core = switched.core;
    }
    return outcome;
}

/* Routes, and then allocates. Sets the placement if it accepts. Its cores, and its path unless the
 * router's paths last, are good until the next call. */
EON_INLINE eonsim_outcome eon_layered_place(eon_views *views, const eonsim_request *request,
                                            eon_placement *placement) {
    const eonsim_outcome outcome = views->route(views, request);
    return outcome == EONSIM_ACCEPTED ? eon_layered_allocate(views, request, placement) : outcome;
}

#define eon_layered_tell_all EON_KERNEL(eon_layered_tell_all)
void eon_layered_tell_all(const eon_views *views, const eon_placement *placement, bool freed);

/* Says that a placement has been taken, or freed. */
EON_INLINE void eon_layered_tell(const eon_views *views, const eon_placement *placement,
                                 bool freed) {
    if (views->is_listening) {
        eon_layered_tell_all(views, placement, freed);
    }
}
