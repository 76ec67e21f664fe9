/* Lowering max_slot by ejection. The ceiling is set just below the best plan, and the lightpaths
 * that pass it are lifted. One at a time they go back, to the route and slot where those in the way
 * weigh least, and those are lifted in turn. A lightpath gains weight each time, so the ones that
 * are hard to place come to stay, and the search does not cycle. */
#include "plan/rsa/search.h"

#include "plan/occupancy.h"
#include "plan/rsa/flow_bound.h"

#include <math.h>
#include <string.h>

/* In a lightpath's slots. Weights are halved at the second, so that old troubles fade. */
enum {
    FIRST_WEIGHT = 5,
    HIGHEST_MEAN_WEIGHT = 60,
};

typedef struct {
    const eon_local_search *search;
    eon_occupancy occupancy;
    int ceiling;
    int64_t *weights;
    int64_t total_weight;
    int64_t total_slots;
    int64_t *changes; /* by slot: how the weight in the way differs from that at the slot below */
    int *lifted;
    int lifted_count;
} ejector;

typedef struct {
    eonsim_path path;
    int first_slot;
    double cost;
    int ties;
} move;

static void lift(ejector *self, int lightpath) {
    eon_occupancy_lift(&self->occupancy, lightpath);
    self->lifted[self->lifted_count++] = lightpath;
}

static void add_weight(ejector *self, int lightpath, int64_t weight) {
    self->weights[lightpath] += weight;
    self->total_weight += weight;
}

/* A route costs more if it is long, and above all if it takes scarce fibres. The unit is the weight
 * of a mean lightpath. */
static double toll_of(const ejector *self, eonsim_path path) {
    const eon_cost *prices = self->search->prices;
    eon_cost price = 0;
    for (int hop = 0; prices && hop < path.hops; hop++) {
        price += prices[path.fibres[hop]];
    }
    return (0.5 * (double)price / EON_HIGHEST_PRICE + 0.05 * path.hops) *
           (double)self->total_weight / self->search->problem->demand_count;
}

static void try_route(ejector *self, int lightpath, eonsim_path path, double toll, move *best) {
    eon_occupancy *occupancy = &self->occupancy;
    const int slots = occupancy->lightpaths[lightpath].slots;
    const int starts = self->ceiling - slots + 1;
    const int count = eon_occupancy_conflicts(occupancy, lightpath, path);
    int64_t *changes = self->changes;
    memset(changes, 0, (size_t)(starts + 1) * sizeof *changes);
    for (const eon_conflict *at = occupancy->found; at < occupancy->found + count; at++) {
        const eon_lightpath *other = &occupancy->lightpaths[at->other];
        changes[EON_MAX(other->first_slot - at->guard - slots + 1, 0)] += self->weights[at->other];
        changes[EON_MIN(eon_end_slot(other) + at->guard, starts)] -= self->weights[at->other];
    }
    int64_t weight = 0;
    changes[starts] = 1;
    for (int slot = 0; slot < starts; slot++) {
        weight += changes[slot];
        const double cost = (double)weight + toll;
        /* In a gap it goes against one side, so that what is left is whole. */
        if (cost <= best->cost && (slot == 0 || changes[slot] != 0 || changes[slot + 1] != 0)) {
            best->ties = cost < best->cost ? 1 : best->ties + 1;
            if (best->ties == 1 || eon_random_index(self->search->random, best->ties) == 0) {
                *best = (move){path, slot, cost, best->ties};
            }
        }
    }
}

static void put_back(ejector *self, int lightpath) {
    eon_occupancy *occupancy = &self->occupancy;
    const eon_routes *routes = self->search->routes[lightpath];
    const int slots = occupancy->lightpaths[lightpath].slots;
    move best = {.cost = INFINITY};
    for (int i = 0; i < routes->count; i++) {
        const double toll = toll_of(self, routes->paths[i]);
        if (toll <= best.cost) {
            try_route(self, lightpath, routes->paths[i], toll, &best);
        }
    }
    const int count = eon_occupancy_conflicts(occupancy, lightpath, best.path);
    for (const eon_conflict *at = occupancy->found; at < occupancy->found + count; at++) {
        const eon_lightpath *other = &occupancy->lightpaths[at->other];
        if (other->first_slot < best.first_slot + slots + at->guard &&
            best.first_slot < eon_end_slot(other) + at->guard) {
            lift(self, at->other);
        }
    }
    eon_occupancy_place(occupancy, lightpath, best.path, best.first_slot);
}

/* Lets the placed lightpaths settle, which joins the gaps between them, and turns the spectrum
 * over, so that next time they settle the other way. */
static void settle(ejector *self) {
    eon_occupancy *occupancy = &self->occupancy;
    const eon_plan current = {.lightpaths = occupancy->lightpaths,
                              .count = self->search->problem->demand_count};
    eon_arena scratch = {0};
    const int *order = eon_order_by_first_slot(&current, &scratch);
    for (int i = self->lifted_count; order && i < current.count; i++) {
        const eonsim_path path = current.lightpaths[order[i]].path;
        eon_occupancy_lift(occupancy, order[i]);
        eon_occupancy_place(occupancy, order[i], path,
                            eon_occupancy_first_fit(occupancy, order[i], path));
    }
    for (int i = self->lifted_count; order && i < current.count; i++) {
        current.lightpaths[order[i]].first_slot =
            self->ceiling - eon_end_slot(&current.lightpaths[order[i]]);
    }
    eon_arena_free(&scratch);
}

/* Returns whether all are back. */
static bool empty_the_pool(ejector *self) {
    const eon_local_search *search = self->search;
    for (int64_t moves = 0; self->lifted_count > 0; moves++) {
        if (moves > eon_patience(search->problem) || search->arena->failed ||
            (moves % 16 == 0 && eon_is_past(search->deadline))) {
            return false;
        }
        int *chosen = &self->lifted[eon_random_index(search->random, self->lifted_count)];
        const int lightpath = *chosen;
        *chosen = self->lifted[--self->lifted_count];
        add_weight(self, lightpath, self->occupancy.lightpaths[lightpath].slots);
        put_back(self, lightpath);
        if ((moves + 1) % (2 * search->problem->demand_count) == 0) {
            settle(self);
        }
        if (self->total_weight > HIGHEST_MEAN_WEIGHT * self->total_slots) {
            for (int i = 0; i < search->problem->demand_count; i++) {
                add_weight(self, i, -self->weights[i] / 2);
            }
        }
    }
    return true;
}

void eon_lower_max_slot(const eon_local_search *search, eon_plan *plan) {
    const eon_problem *problem = search->problem;
    eon_arena *arena = search->arena;
    eon_plan current = eon_plan_create(problem, arena);
    ejector self = {.search = search,
                    .occupancy = eon_occupancy_create(problem, &current, arena),
                    .weights = EON_NEW(arena, int64_t, plan->count),
                    .changes = EON_NEW(arena, int64_t, plan->max_slot + 1),
                    .lifted = EON_NEW(arena, int, plan->count)};
    for (int i = 0; !arena->failed && i < plan->count; i++) {
        const eon_lightpath *own = &plan->lightpaths[i];
        self.total_slots += own->slots;
        add_weight(&self, i, FIRST_WEIGHT * own->slots);
        eon_occupancy_place(&self.occupancy, i, own->path, own->first_slot);
    }
    while (!arena->failed && plan->max_slot > search->goal) {
        self.ceiling = plan->max_slot - 1;
        for (int i = 0; i < plan->count; i++) {
            if (eon_end_slot(&current.lightpaths[i]) > self.ceiling) {
                lift(&self, i);
            }
        }
        if (!empty_the_pool(&self)) {
            return;
        }
        memcpy(plan->lightpaths, current.lightpaths,
               (size_t)plan->count * sizeof *plan->lightpaths);
        eon_plan_measure(plan, problem);
    }
}
