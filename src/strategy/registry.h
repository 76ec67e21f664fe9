/* The built-in routers and allocators. Every kernel has its own copy, in the same order. */
#pragma once

#include "strategy/strategy.h"

/* Both end with NULL. */
#define eon_routers EON_KERNEL(eon_routers)
extern const eon_router *const eon_routers[];

#define eon_allocators EON_KERNEL(eon_allocators)
extern const eon_allocator *const eon_allocators[];
