/* The built-in routers and allocators. Every kernel has its own copy, in the same order. */
#pragma once

#include "strategy/strategy.h"

/* Both end with NULL. */
#define eon_routers EON_KERNEL(eon_routers)
extern const eon_algorithm *const eon_routers[];

#define eon_allocators EON_KERNEL(eon_allocators)
extern const eon_algorithm *const eon_allocators[];

/* What routes and what allocates for a strategy: a built-in one, or the guard of its plug-in. */
#define eon_router_of EON_KERNEL(eon_router_of)
const eon_algorithm *eon_router_of(const eon_strategy *strategy);

#define eon_allocator_of EON_KERNEL(eon_allocator_of)
const eon_algorithm *eon_allocator_of(const eon_strategy *strategy);

#define eon_is_ksp_first_fit EON_KERNEL(eon_is_ksp_first_fit)
bool eon_is_ksp_first_fit(const eon_strategy *strategy);

static inline bool eon_uses_candidates(const eon_strategy *strategy) {
    return strategy->is_stepped || strategy->needs_candidates ||
           eon_router_of(strategy)->uses_candidates || eon_allocator_of(strategy)->uses_candidates;
}
