/* The line between the public functions that a plug-in calls, which are built once, and the guard
 * that runs it, which is built for every kernel. */
#pragma once

#include "strategy/strategy.h"

struct eon_plugin_services {
    bool (*is_free)(const eonsim_context *context, int fibre, int slot);

    /* The starts of a block on a legal path that need not be padded. Returns whether there are any.
     */
    bool (*find_starts)(const eonsim_context *context, eonsim_path path, int slots,
                        uint64_t *starts);

    /* eonsim_try_path for a legal path, where there are layers. */
    eonsim_outcome (*try_in_view)(struct eon_view *view, const eonsim_request *request,
                                  eonsim_path path, eonsim_route *route);
};

#define eon_plugin_services_of_kernel EON_KERNEL(eon_plugin_services_of_kernel)
extern const struct eon_plugin_services eon_plugin_services_of_kernel;

/* Fails the run, unless a rule has been broken already. `request` may be NULL. */
EON_PRINTF(3)
void eon_plugin_broke_rule(const eonsim_context *context, const eonsim_request *request,
                           const char *format, ...);
