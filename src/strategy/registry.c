#include "strategy/registry.h"

/* clang-format off */
#define ROUTERS(ENTRY) \
    ENTRY(eon_sfps) \
    ENTRY(eon_spv) \
    ENTRY(eon_msp) \
    ENTRY(eon_ksp) \
    ENTRY(eon_ff_ksp) \
    ENTRY(eon_mscl) \
    ENTRY(eon_priced) \
    ENTRY(eon_split_routing) \
    ENTRY(eon_learned)

#define ALLOCATORS(ENTRY) \
    ENTRY(eon_first_fit) \
    ENTRY(eon_fixed_segmentation) \
    ENTRY(eon_adaptive_segmentation) \
    ENTRY(eon_last_fit) \
    ENTRY(eon_best_fit) \
    ENTRY(eon_exact_fit) \
    ENTRY(eon_random_fit) \
    ENTRY(eon_most_used) \
    ENTRY(eon_first_last_fit) \
    ENTRY(eon_wgb) \
    ENTRY(eon_mor)
/* clang-format on */

#define DECLARE(name) extern const eon_algorithm EON_KERNEL(name);
#define ADDRESS(name) &EON_KERNEL(name),

ROUTERS(DECLARE)
ALLOCATORS(DECLARE)
DECLARE(eon_plugin_guard)
DECLARE(eon_chooser_guard)

const eon_algorithm *const eon_routers[] = {ROUTERS(ADDRESS) NULL};
const eon_algorithm *const eon_allocators[] = {ALLOCATORS(ADDRESS) NULL};

const eon_algorithm *eon_router_of(const eon_strategy *strategy) {
    if (eon_allocators[strategy->allocator]->calls.route) {
        return eon_allocators[strategy->allocator];
    }
    if (strategy->plugin && strategy->plugin->choose) {
        return &EON_KERNEL(eon_chooser_guard);
    }
    return strategy->plugin && strategy->plugin->route ? &EON_KERNEL(eon_plugin_guard)
                                                       : eon_routers[strategy->router];
}

const eon_algorithm *eon_allocator_of(const eon_strategy *strategy) {
    return strategy->plugin && strategy->plugin->allocate ? &EON_KERNEL(eon_plugin_guard)
                                                          : eon_allocators[strategy->allocator];
}

bool eon_is_ksp_first_fit(const eon_strategy *strategy) {
    return eon_router_of(strategy) == &EON_KERNEL(eon_ksp) &&
           eon_allocator_of(strategy) == &EON_KERNEL(eon_first_fit);
}
