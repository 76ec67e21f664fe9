#include "strategy/registry.h"

#define ROUTERS(ENTRY) ENTRY(eon_sfps) ENTRY(eon_spv) ENTRY(eon_msp) ENTRY(eon_ksp)

#define ALLOCATORS(ENTRY)                                                                          \
    ENTRY(eon_first_fit) ENTRY(eon_fixed_segmentation) ENTRY(eon_adaptive_segmentation)

#define DECLARE_ROUTER(name) extern const eon_router EON_KERNEL(name);
#define DECLARE_ALLOCATOR(name) extern const eon_allocator EON_KERNEL(name);
#define ADDRESS(name) &EON_KERNEL(name),

ROUTERS(DECLARE_ROUTER)
ALLOCATORS(DECLARE_ALLOCATOR)

const eon_router *const eon_routers[] = {ROUTERS(ADDRESS) NULL};
const eon_allocator *const eon_allocators[] = {ALLOCATORS(ADDRESS) NULL};
