/* A strategy at work in one run: its router and its allocator, with their states. */
#pragma once

#include "strategy/strategy.h"

typedef struct {
    eonsim_strategy calls;
    void *state;
} eon_role;

typedef struct {
    eon_role router;
    eon_role allocator;
    bool paths_last;
    eonsim_route route;
    eonsim_context context;
    eon_context_scratch scratch;
} eon_instance;

/* For an instance that has its context, but for the scratch and services, and its scratch. A
 * failure shows in the context's arena or error. The instance must not move. */
#define eon_instance_start EON_KERNEL(eon_instance_start)
void eon_instance_start(eon_instance *instance);

/* However far the start got. */
#define eon_instance_stop EON_KERNEL(eon_instance_stop)
void eon_instance_stop(const eon_instance *instance);

/* Routes, and then allocates. Sets the placement if it accepts; unless `paths_last`, its path is
 * good until the next call. */
EON_INLINE eonsim_outcome eon_instance_place(eon_instance *instance, const eonsim_request *request,
                                             eon_placement *placement) {
    eonsim_route *route = &instance->route;
    const eonsim_outcome outcome =
        instance->router.calls.route(instance->router.state, request, route);
    if (outcome != EONSIM_ACCEPTED) {
        return outcome;
    }
    const int first_slot =
        instance->allocator.calls.allocate(instance->allocator.state, request, route);
    if (EON_UNLIKELY(first_slot < 0)) {
        return first_slot == EON_ALLOCATION_ABORTED ? EONSIM_ABORTED : EONSIM_BLOCKED_SPECTRUM;
    }
    *placement = (eon_placement){route->path, first_slot, route->slots};
    return EONSIM_ACCEPTED;
}

/* Says that a placement has been taken, or freed. */
EON_INLINE void eon_instance_tell(const eon_instance *instance, const eon_placement *placement,
                                  bool freed) {
    const eon_role *roles[] = {&instance->router, &instance->allocator};
    for (int i = 0; i < EON_COUNT(roles); i++) {
        if (roles[i]->calls.changed) {
            roles[i]->calls.changed(roles[i]->state, placement->path, placement->first_slot,
                                    freed ? placement->slots : -placement->slots);
        }
    }
}
