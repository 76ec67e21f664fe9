/* The routers where there are layers: one function for each eon_layered_way. Each sets the chosen
 * combination if it accepts. */
#pragma once

#include "strategy/layered/views.h"

typedef eonsim_outcome eon_layered_router(eon_views *views, const eonsim_request *request);

#define eon_route_first EON_KERNEL(eon_route_first)
#define eon_route_lowest EON_KERNEL(eon_route_lowest)
#define eon_route_drawn EON_KERNEL(eon_route_drawn)
#define eon_route_cheapest EON_KERNEL(eon_route_cheapest)
#define eon_route_by_search EON_KERNEL(eon_route_by_search)
#define eon_route_by_asking EON_KERNEL(eon_route_by_asking)
eon_layered_router eon_route_first, eon_route_lowest, eon_route_drawn, eon_route_cheapest,
    eon_route_by_search, eon_route_by_asking;

/* For eon_route_by_search. A failure shows in the arena. */
#define eon_layered_search_start EON_KERNEL(eon_layered_search_start)
void eon_layered_search_start(eon_views *views);

#define eon_layered_search_tell EON_KERNEL(eon_layered_search_tell)
void eon_layered_search_tell(const eon_views *views, const eon_placement *placement, bool freed);

/* eonsim_try_path in a view, for a legal path: the route gets the first mode that has a start. */
#define eon_try_in_view EON_KERNEL(eon_try_in_view)
eonsim_outcome eon_try_in_view(eon_view *view, const eonsim_request *request, eonsim_path path,
                               eonsim_route *route);
