#include "features/wavebands/plan/stages.h"

#include "base/order.h"
#include "plan/routes.h"

typedef struct {
    eon_banding_work *work;
    int count;  /* routed */
    int *loads; /* by arc, in lightpaths */
    bool *is_routed;
    int *first_of_pair; /* [source][target]: a demand that is still free, plus 1 */
    int *next_of_pair;  /* by demand: the same */
} router;

static void take_route(router *self, int demand, eonsim_path path, bool starts_band) {
    self->work->routes[self->count++] = (eon_banded_route){demand, path, starts_band};
    self->is_routed[demand] = true;
    for (int hop = 0; hop < path.hops; hop++) {
        self->loads[path.fibres[hop]] += self->work->problem->demands[demand].slots;
    }
}

/* Gives a part of a leader's route to the demands between its ends. Returns whether there were any.
 */
static bool share_route(router *self, eonsim_path part, bool starts_band) {
    const eon_network *network = self->work->problem->network;
    const int last = part.fibres[part.hops - 1];
    const int source = eon_fibre_tail(network, part.fibres[0]);
    const int target = eon_fibre_head(network, last);
    const int before = self->count;
    for (int *free = &self->first_of_pair[source * network->graph->node_count + target]; *free > 0;
         *free = self->next_of_pair[*free - 1]) {
        if (!self->is_routed[*free - 1]) {
            take_route(self, *free - 1, part, starts_band && self->count == before);
        }
    }
    return self->count > before;
}

static bool has_way_round(const router *self, const eon_lightpath *demand, eonsim_path path) {
    const eonsim_path *unused = NULL;
    eon_path_finder_avoid(self->work->finder, path);
    return eon_path_finder_find(self->work->finder, demand->source, demand->target, &unused) > 0;
}

/* By its most loaded arc, and then by all. */
static eonsim_path choose_route(const router *self, const eon_lightpath *demand,
                                const eon_routes *routes) {
    eonsim_path best = routes->paths[0];
    int64_t least = INT64_MAX;
    for (const eonsim_path *path = routes->paths; path < routes->paths + routes->count; path++) {
        int64_t peak = 0;
        int64_t sum = 0;
        for (int hop = 0; hop < path->hops; hop++) {
            peak = EON_MAX(peak, self->loads[path->fibres[hop]]);
            sum += self->loads[path->fibres[hop]];
        }
        if ((peak << 32) + sum < least && has_way_round(self, demand, *path)) {
            least = (peak << 32) + sum;
            best = *path;
        }
    }
    return best;
}

static void route_group(router *self, int leader, const eon_routes *routes) {
    const eonsim_path path = choose_route(self, &self->work->problem->demands[leader], routes);
    const int fewest = self->work->banding->min_overlap;
    take_route(self, leader, path, true);
    share_route(self, path, false);
    for (int hops = path.hops - 1; hops >= fewest; hops--) {
        share_route(self, (eonsim_path){path.fibres, hops}, false);
    }
    bool is_first = true;
    for (int hops = path.hops - 1; hops >= fewest; hops--) {
        is_first =
            !share_route(self, (eonsim_path){path.fibres + path.hops - hops, hops}, is_first) &&
            is_first;
    }
}

void eon_route_in_groups(eon_banding_work *work) {
    const eon_problem *problem = work->problem;
    const int nodes = problem->network->graph->node_count;
    eon_arena *arena = work->arena;
    eon_routes **candidates = eon_candidate_routes(problem, problem->k, arena);
    int64_t *keys = EON_NEW(arena, int64_t, problem->demand_count);
    router self = {work,
                   0,
                   EON_NEW(arena, int, eon_fibre_count(problem->network)),
                   EON_NEW(arena, bool, problem->demand_count),
                   EON_NEW(arena, int, nodes *nodes),
                   EON_NEW(arena, int, problem->demand_count)};
    for (int i = problem->demand_count - 1; !arena->failed && i >= 0; i--) {
        int *first =
            &self.first_of_pair[problem->demands[i].source * nodes + problem->demands[i].target];
        keys[i] = -candidates[i]->paths->hops;
        self.next_of_pair[i] = *first;
        *first = problem->demands[i].path.hops == 0 ? i + 1 : *first;
    }
    const int *order = arena->failed ? NULL : eon_order_by(keys, problem->demand_count, arena);
    for (int i = 0; order && i < problem->demand_count; i++) {
        if (!self.is_routed[order[i]]) {
            route_group(&self, order[i], candidates[order[i]]);
        }
    }
}
