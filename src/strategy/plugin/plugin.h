/* The line between the public functions that a plug-in calls, which are built once, and the guard
 * that runs it, which is built for every kernel. */
#pragma once

#include "strategy/strategy.h"

struct eon_plugin_services {
    /* Of a layer, or for -1 of the context's own spectrum. */
    const uint64_t *(*free_slots)(const eonsim_context *context, int layer, int fibre);

    /* eonsim_try_path for the candidate of the scratch's trial, where there are no layers. */
    eonsim_outcome (*try_candidate)(const eonsim_context *context, const eonsim_request *request,
                                    eonsim_route *route);

    int (*count_combinations)(const eonsim_context *context, const eonsim_request *request);

    /* For one that exists. */
    eonsim_outcome (*try_combination)(const eonsim_context *context, const eonsim_request *request,
                                      int index, eonsim_combination *combination);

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

static inline bool eon_is_on_trial(const eon_trial *trial, const eonsim_request *request,
                                   eonsim_path path) {
    return trial->candidate && path.fibres == trial->candidate->fibres &&
           path.hops == trial->candidate->hops && request->source == trial->source &&
           request->target == trial->target;
}

/* Whether that is a number of one of `count` such things. If not, a rule is broken. */
bool eon_plugin_may_ask(const eonsim_context *context, const char *thing, int number, int count);

/* Fails the run, unless a rule has been broken already. `request` may be NULL. */
EON_PRINTF(3)
void eon_plugin_broke_rule(const eonsim_context *context, const eonsim_request *request,
                           const char *format, ...);
