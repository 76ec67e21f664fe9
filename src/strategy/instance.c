#include "strategy/instance.h"

#include "strategy/plugin/plugin.h"
#include "strategy/registry.h"

static eon_role start_role(const eon_algorithm *algorithm, const eonsim_context *context) {
    return (eon_role){algorithm->calls,
                      algorithm->calls.start ? algorithm->calls.start(context) : (void *)context};
}

void eon_instance_start(eon_instance *instance) {
    eonsim_context *context = &instance->context;
    const eon_algorithm *router = eon_router_of(context->settings);
    const eon_algorithm *allocator = eon_allocator_of(context->settings);
    if (!eon_uses_candidates(context->settings)) {
        context->precomputed.candidates = NULL; /* another strategy's */
    }
    context->scratch = &instance->scratch;
    context->services = &eon_plugin_services_of_kernel;
    instance->paths_last = router->paths_last;
    instance->route.starts =
        (uint64_t *)EON_NEW(context->arena, eon_chunk, eon_spectrum_chunks(context->spectrum));
    instance->router = start_role(router, context);
    /* A joint policy has one state, and hears of everything once. */
    instance->allocator = allocator == router ? (eon_role){{.allocate = router->calls.allocate},
                                                           instance->router.state}
                                              : start_role(allocator, context);
}

void eon_instance_stop(const eon_instance *instance) {
    const eon_role *roles[] = {&instance->router, &instance->allocator};
    for (int i = 0; i < EON_COUNT(roles); i++) {
        if (roles[i]->state && roles[i]->calls.stop) {
            roles[i]->calls.stop(roles[i]->state);
        }
    }
}
