/* The best path that constant constraints admit, in one view and mode.
 *
 * This is A* over walks, each with the starts that it still has and their burdens since the last
 * regeneration. A walk loses a start where a better one has reached its node with no more burden.
 * The best walk may visit a node twice, to get to a regenerator and back; that node is then allowed
 * one visit, and the search is repeated, as in network/reachability.h. `search_budget` bounds it.
 */
#pragma once

#include "strategy/layered/views.h"
#include "strategy/search/search.h"

typedef struct eon_detours eon_detours;

typedef struct {
    eon_view *view;
    eon_option option;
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
