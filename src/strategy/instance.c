#include "strategy/instance.h"

#include "strategy/layered/layered.h"
#include "strategy/plugin/plugin.h"
#include "strategy/registry.h"

void eon_instance_start(eon_instance *instance, const eon_layered_spectrum *layered) {
    eonsim_context *context = &instance->context;
    const eon_algorithm *router = eon_router_of(context->settings);
    if (!eon_uses_candidates(context->settings)) {
        context->precomputed.candidates = NULL; /* another strategy's */
    }
    context->scratch = &instance->scratch;
    context->whole = context;
    context->services = &eon_plugin_services_of_kernel;
    instance->paths_last = router->paths_last;
    instance->scratch.starts =
        EON_NEW(context->arena, eon_chunk, eon_spectrum_chunks(context->spectrum));
    if (layered) {
        instance->views = eon_layered_start(context, layered);
        return;
    }
    instance->route.starts =
        (uint64_t *)EON_NEW(context->arena, eon_chunk, eon_spectrum_chunks(context->spectrum));
    instance->roles = eon_roles_start(router, eon_allocator_of(context->settings), context);
}

void eon_instance_stop(const eon_instance *instance) {
    eon_roles_stop(instance->views ? &instance->views->chooser : &instance->roles);
    for (int i = 0; instance->views && i < instance->views->count; i++) {
        eon_roles_stop(&instance->views->each[i].roles);
    }
}

void eon_instance_copy(eon_instance *instance, const eon_instance *original) {
    const eon_views *views = instance->views;
    eon_roles_copy(views ? &views->chooser : &instance->roles,
                   views ? &original->views->chooser : &original->roles);
    for (int i = 0; views && i < views->count; i++) {
        eon_roles_copy(&views->each[i].roles, &original->views->each[i].roles);
    }
    instance->scratch.random = original->scratch.random;
}
