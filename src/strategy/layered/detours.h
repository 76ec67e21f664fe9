/* The best path that constant constraints admit, in one view and mode.
 *
 * What they admit depends on a path's links, and not only on its length, so no partial path
 * dominates another. This is A* over simple paths, cut short by the mode's reach and by the
 * constraints themselves. It may take exponential time, but is needed only where the best path by
 * spectrum and reach is refused, and `search_budget` bounds it. */
#pragma once

#include "strategy/layered/views.h"
#include "strategy/search/search.h"

typedef struct eon_detours eon_detours;

typedef struct {
    eon_view *view;
    eon_option option;
    eon_length reach;
} eon_detour_goal;

/* A failure shows in the arena. */
#define eon_detours_create EON_KERNEL(eon_detours_create)
eon_detours *eon_detours_create(eon_views *views, eon_constraints constant);

/* `path` is the router's. Unless that is admitted, it becomes the best that is and costs at most
 * `most`, by the router's costs and ranking. It is padded, and lasts until the next call. */
#define eon_find_detour EON_KERNEL(eon_find_detour)
eonsim_outcome eon_find_detour(eon_detours *detours, const eon_search *router,
                               const eonsim_request *request, const eon_detour_goal *goal,
                               eon_cost most, eonsim_path *path);
