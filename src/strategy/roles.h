/* A router and an allocator, with their states. */
#pragma once

#include "strategy/strategy.h"

typedef struct {
    eonsim_strategy calls;
    void *state;
} eon_role;

typedef struct {
    eon_role router;
    eon_role allocator;
} eon_roles;

/* The router may be NULL. A failure shows in the context's arena or error. */
static inline eon_roles eon_roles_start(const eon_algorithm *router, const eon_algorithm *allocator,
                                        const eonsim_context *context) {
    const eon_algorithm *algorithms[] = {router, allocator == router ? NULL : allocator};
    eon_role roles[2] = {0};
    for (int i = 0; i < 2; i++) {
        if (algorithms[i]) {
            const eonsim_strategy calls = algorithms[i]->calls;
            roles[i] = (eon_role){calls, calls.start ? calls.start(context) : (void *)context};
        }
    }
    for (int i = 0; i < 2; i++) {
        /* So that the guard of a plug-in that does not listen is not called for nothing. */
        if (algorithms[i] && algorithms[i]->is_guard && !context->settings->plugin->changed) {
            roles[i].calls.changed = NULL;
        }
    }
    /* A joint policy has one state, and hears of everything once. */
    return (eon_roles){roles[0],
                       allocator == router
                           ? (eon_role){{.allocate = roles[0].calls.allocate}, roles[0].state}
                           : roles[1]};
}

/* However far the start got. */
static inline void eon_roles_stop(const eon_roles *roles) {
    const eon_role *each[] = {&roles->router, &roles->allocator};
    for (int i = 0; i < EON_COUNT(each); i++) {
        if (each[i]->state && each[i]->calls.stop) {
            each[i]->calls.stop(each[i]->state);
        }
    }
}

/* For roles that have heard of every live lightpath of the original. */
static inline void eon_roles_copy(const eon_roles *roles, const eon_roles *original) {
    if (roles->router.calls.copy) {
        roles->router.calls.copy(roles->router.state, original->router.state);
    }
    if (roles->allocator.calls.copy) {
        roles->allocator.calls.copy(roles->allocator.state, original->allocator.state);
    }
}

/* Has the allocator choose one of a route's starts. */
EON_INLINE eonsim_outcome eon_roles_allocate(const eon_roles *roles, const eonsim_request *request,
                                             const eonsim_route *route, int *first_slot) {
    *first_slot = roles->allocator.calls.allocate(roles->allocator.state, request, route);
    if (EON_UNLIKELY(*first_slot < 0)) {
        return *first_slot == EON_ALLOCATION_ABORTED ? EONSIM_ABORTED : EONSIM_BLOCKED_SPECTRUM;
    }
    return EONSIM_ACCEPTED;
}

/* Says that a placement has been taken, or freed. */
EON_INLINE void eon_roles_tell(const eon_roles *roles, const eon_placement *placement, bool freed) {
    const eon_role *each[] = {&roles->router, &roles->allocator};
    for (int i = 0; i < EON_COUNT(each); i++) {
        if (each[i]->calls.changed) {
            each[i]->calls.changed(each[i]->state, placement->path, placement->first_slot,
                                   freed ? placement->slots : -placement->slots);
        }
    }
}
