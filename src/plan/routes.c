#include "plan/routes.h"

#include "base/order.h"

#include <string.h>

static int append(eon_routes *routes, eonsim_path path, eon_arena *arena) {
    eon_fibre *fibres = EON_NEW(arena, eon_fibre, path.hops);
    if (!fibres || !EON_RESERVE(arena, routes->paths, routes->capacity, routes->count + 1)) {
        return 0;
    }
    for (int hop = 0; hop < path.hops; hop++) {
        fibres[hop] = path.fibres[hop];
    }
    routes->paths[routes->count] = (eonsim_path){fibres, path.hops};
    return routes->count++;
}

int eon_routes_add(eon_routes *routes, eonsim_path path, eon_arena *arena) {
    const size_t size = (size_t)path.hops * sizeof *path.fibres;
    for (int i = 0; i < routes->count; i++) {
        if (routes->paths[i].hops == path.hops &&
            memcmp(routes->paths[i].fibres, path.fibres, size) == 0) {
            return i;
        }
    }
    return append(routes, path, arena);
}

int *eon_order_by_pair(const eon_problem *problem, eon_arena *arena) {
    int64_t *keys = EON_NEW(arena, int64_t, problem->demand_count);
    for (int i = 0; keys && i < problem->demand_count; i++) {
        keys[i] = problem->demands[i].target * EON_MAX_NODES + problem->demands[i].source;
    }
    return keys ? eon_order_by(keys, problem->demand_count, arena) : NULL;
}

static eon_routes *list_paths(const eonsim_path *paths, int count, eon_arena *arena) {
    eon_routes *routes = EON_NEW(arena, eon_routes, 1);
    for (int i = 0; routes && i < count; i++) {
        append(routes, paths[i], arena);
    }
    return routes;
}

eon_routes **eon_candidate_routes(const eon_problem *problem, int k, eon_arena *arena) {
    eon_arena scratch = {0};
    eon_routes **lists = EON_NEW(arena, eon_routes *, problem->demand_count);
    const int *order = eon_order_by_pair(problem, &scratch);
    eon_path_finder *finder =
        problem->network
            ? eon_path_finder_create(problem->network, k, problem->path_order, &scratch)
            : NULL;
    int last_free = -1;
    for (int i = 0; !arena->failed && !scratch.failed && i < problem->demand_count; i++) {
        const eon_lightpath *demand = &problem->demands[order[i]];
        if (demand->path.hops > 0 || !finder) {
            lists[order[i]] = list_paths(&demand->path, 1, arena);
        } else if (last_free >= 0 && problem->demands[last_free].source == demand->source &&
                   problem->demands[last_free].target == demand->target) {
            lists[order[i]] = lists[last_free];
        } else {
            const eonsim_path *paths = NULL;
            const int count = eon_path_finder_find(finder, demand->source, demand->target, &paths);
            last_free = order[i];
            lists[last_free] = list_paths(paths, count, arena);
        }
    }
    arena->failed = arena->failed || scratch.failed;
    eon_arena_free(&scratch);
    return lists;
}

eon_plan eon_route_shortest(const eon_problem *problem, eon_arena *arena) {
    eon_plan plan = eon_plan_create(problem, arena);
    eon_routes **routes = eon_candidate_routes(problem, 1, arena);
    for (int i = 0; !arena->failed && i < plan.count; i++) {
        plan.lightpaths[i].path = routes[i]->paths[0];
    }
    return plan;
}
