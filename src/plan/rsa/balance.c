/* Load balancing by best response. A fibre's cost grows exponentially with its load, more steeply
 * in every pass, and each lightpath in turn moves to its cheapest route. */
#include "plan/cheapest_paths.h"
#include "plan/rsa/search.h"

#include <math.h>

enum {
    PASSES = 24,
    MOST_ROUTES_ADDED = 12, /* to a pair's list */
};

typedef struct {
    const eon_local_search *search;
    eon_plan *plan;
    int *loads;    /* by fibre */
    double *costs; /* by fibre: of a further slot */
    double peak;
    double steepness;
    eon_cheapest_paths cheapest;
} balancer;

/* The constant keeps a path from wandering where fibres are idle. */
static double cost_at(const balancer *self, int load) {
    return 0.005 + exp(fmin(self->steepness * (load / self->peak - 1), 10));
}

static void change_load(balancer *self, eonsim_path path, int change) {
    for (int hop = 0; hop < path.hops; hop++) {
        const int fibre = path.fibres[hop];
        self->loads[fibre] += change;
        self->costs[fibre] = cost_at(self, self->loads[fibre]);
    }
}

static void reroute(balancer *self, int demand) {
    const eon_routes *routes = self->search->routes[demand];
    const int slots = eon_padded_slots(self->search->problem, demand);
    eonsim_path *path = &self->plan->lightpaths[demand].path;
    double least = INFINITY;
    change_load(self, *path, -slots);
    for (const eonsim_path *route = routes->paths; route < routes->paths + routes->count; route++) {
        double cost = 0;
        for (int hop = 0; hop < route->hops; hop++) {
            cost += self->costs[route->fibres[hop]];
        }
        *path = cost < least ? *route : *path;
        least = fmin(least, cost);
    }
    change_load(self, *path, slots);
}

static void find_cheapest_paths(balancer *self, int target) {
    const eon_network *network = self->search->problem->network;
    for (int arc = 0; arc < 2 * network->graph->link_count; arc++) {
        self->cheapest.arc_costs[arc] =
            1 + (eon_cost)(1e6 * self->costs[eon_arc_fibre(network, arc)]);
    }
    eon_cheapest_paths_find(&self->cheapest, target);
}

static void make_pass(balancer *self, const int *order, int most_routes) {
    const eon_local_search *search = self->search;
    const eon_problem *problem = search->problem;
    eon_fibre fibres[EON_MAX_NODES];
    self->peak = 1;
    for (int fibre = 0; fibre < eon_fibre_count(problem->network); fibre++) {
        self->peak = EON_MAX(self->peak, self->loads[fibre]);
    }

    for (int fibre = 0; fibre < eon_fibre_count(problem->network); fibre++) {
        self->costs[fibre] = cost_at(self, self->loads[fibre]);
    }
    for (int i = 0, target = -1; i < problem->demand_count; i++) {
        const eon_lightpath *demand = &problem->demands[order[i]];
        if (demand->target != target) {
            find_cheapest_paths(self, target = demand->target);
        }
        if (demand->path.hops == 0 && search->routes[order[i]]->count < most_routes) {
            eon_routes_add(search->routes[order[i]],
                           eon_cheapest_path_from(&self->cheapest, demand->source, fibres),
                           search->arena);
        }
        reroute(self, order[i]);
    }
}

void eon_balance_routes(const eon_local_search *search, eon_plan *plan) {
    const eon_problem *problem = search->problem;
    eon_arena *arena = search->arena;
    balancer self = {.search = search,
                     .plan = plan,
                     .peak = 1,
                     .loads = EON_NEW(arena, int, eon_fibre_count(problem->network)),
                     .costs = EON_NEW(arena, double, eon_fibre_count(problem->network)),
                     .cheapest = eon_cheapest_paths_create(problem->network, arena)};
    const int *order = eon_order_by_pair(problem, arena);
    const eon_deadline deadline = eon_share_of(search->deadline, 0.5);
    int listed = 0;
    for (int i = 0; !arena->failed && i < plan->count; i++) {
        change_load(&self, plan->lightpaths[i].path, eon_padded_slots(problem, i));
        listed = EON_MAX(listed, search->routes[i]->count);
    }
    for (int pass = 1; pass <= PASSES && !arena->failed && !eon_is_past(deadline); pass++) {
        self.steepness = 4 * pass;
        make_pass(&self, order, listed + MOST_ROUTES_ADDED);
    }
}
