/* A strategy at work in one run. */
#pragma once

#include "strategy/layered/views.h"

typedef struct {
    eon_roles roles;  /* without layers */
    eon_views *views; /* with them; otherwise NULL */
    bool paths_last;
    eonsim_route route;
    eonsim_context context;
    eon_context_scratch scratch;
} eon_instance;

/* For an instance that has its scratch, and its context but for what points into the instance.
 * `layered` is NULL without layers. A failure shows in the context's arena or error. The instance
 * must not move. */
#define eon_instance_start EON_KERNEL(eon_instance_start)
void eon_instance_start(eon_instance *instance, const eon_layered_spectrum *layered);

/* However far the start got. */
#define eon_instance_stop EON_KERNEL(eon_instance_stop)
void eon_instance_stop(const eon_instance *instance);

/* For an instance that has heard of every live lightpath of the original. */
#define eon_instance_copy EON_KERNEL(eon_instance_copy)
void eon_instance_copy(eon_instance *instance, const eon_instance *original);

/* Without layers: routes, and then allocates. Sets the placement if it accepts; unless
 * `paths_last`, its path is good until the next call. */
EON_INLINE eonsim_outcome eon_instance_place(eon_instance *instance, const eonsim_request *request,
                                             eon_placement *placement) {
    const eon_role *router = &instance->roles.router;
    eonsim_route *route = &instance->route;
    int first_slot = -1;
    eonsim_outcome outcome = router->calls.route(router->state, request, route);
    if (outcome == EONSIM_ACCEPTED) {
        outcome = eon_roles_allocate(&instance->roles, request, route, &first_slot);
        *placement =
            (eon_placement){eon_fresh_path(&route->path), first_slot, .slots = route->slots};
    }
    return outcome;
}
