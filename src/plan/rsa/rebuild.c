/* Lowering total_slots by ruin and recreation (Schrimpf and others, 2000). A few lightpaths that
 * lie near one another are lifted, and each goes back by first fit on the route where it adds
 * least. The change stays unless the total has risen by more than a random threshold, whose mean
 * falls to 0 in each of a series of ever longer rounds. */
#include "plan/rsa/search.h"

#include "plan/occupancy.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_LIFTED = 8
};

typedef struct {
    const eon_local_search *search;
    eon_occupancy occupancy;
    int *tops; /* by fibre */
    int64_t total;
    int lifted[MOST_LIFTED];
    int count;
} rebuilder;

static void place(rebuilder *self, int lightpath, eonsim_path path, int first_slot) {
    eon_occupancy_place(&self->occupancy, lightpath, path, first_slot);
    const int end = eon_end_slot(&self->occupancy.lightpaths[lightpath]);
    for (int hop = 0; hop < path.hops; hop++) {
        int *top = &self->tops[path.fibres[hop]];
        self->total += EON_MAX(end - *top, 0);
        *top = EON_MAX(end, *top);
    }
}

static void lift(rebuilder *self, int lightpath) {
    const eon_lightpath was = self->occupancy.lightpaths[lightpath];
    eon_occupancy_lift(&self->occupancy, lightpath);
    for (int hop = 0; hop < was.path.hops; hop++) {
        const eon_fibre_users *users = &self->occupancy.fibres[was.path.fibres[hop]];
        int *top = &self->tops[was.path.fibres[hop]];
        if (*top == eon_end_slot(&was)) {
            *top = 0;
            for (int i = 0; i < users->count; i++) {
                *top =
                    EON_MAX(*top, eon_end_slot(&self->occupancy.lightpaths[users->lightpaths[i]]));
            }
            self->total -= eon_end_slot(&was) - *top;
        }
    }
}

/* One on a fibre of `near` that lies close to it, or now and then one that lies high; or -1. */
static int pick_neighbour(const rebuilder *self, const eon_lightpath *near) {
    eon_random *random = self->search->random;
    const eon_fibre_users *users =
        &self->occupancy.fibres[near->path.fibres[eon_random_index(random, near->path.hops)]];
    const int aim = eon_random_index(random, 3) == 0 ? INT32_MAX : near->first_slot;
    int best = -1;
    for (int tries = 0, least = INT32_MAX; tries < (users->count + 2) / 3; tries++) {
        const int other = users->lightpaths[eon_random_index(random, users->count)];
        const int distance = abs(self->occupancy.lightpaths[other].first_slot - aim);
        best = distance <= least ? other : best;
        least = EON_MIN(least, distance);
    }
    return best;
}

/* What a route takes from the gaps counts too, as others could have used it. */

static void put_back(rebuilder *self, int lightpath) {
    const eon_routes *routes = self->search->routes[lightpath];
    const int slots = self->occupancy.lightpaths[lightpath].slots;
    const int padded = eon_padded_slots(self->search->problem, lightpath);
    double least = INFINITY;
    eon_lightpath best = {0};
    for (const eonsim_path *path = routes->paths; path < routes->paths + routes->count; path++) {
        double cost =
            padded * (3 * path->hops + eon_random_unit(eon_random_next(self->search->random)));
        if (cost >= least) {
            continue;
        }
        const int first_slot = eon_occupancy_first_fit(&self->occupancy, lightpath, *path);
        for (int hop = 0; hop < path->hops; hop++) {
            cost += EON_MAX(first_slot + slots - self->tops[path->fibres[hop]], 0);
        }
        if (cost < least) {
            least = cost;
            best = (eon_lightpath){.path = *path, .first_slot = first_slot};
        }
    }
    place(self, lightpath, best.path, best.first_slot);
}

static void try_change(rebuilder *self, double threshold) {
    eon_random *random = self->search->random;
    const int64_t before = self->total;
    eon_lightpath were[MOST_LIFTED];
    int order[MOST_LIFTED] = {0};
    const int wanted = 2 + eon_random_index(random, MOST_LIFTED - 1);
    self->count = 0;
    for (int tries = 0; tries < wanted; tries++) {
        const int next = tries == 0
                             ? eon_random_index(random, self->search->problem->demand_count)
                             : pick_neighbour(self, &were[eon_random_index(random, self->count)]);
        if (next >= 0) {
            were[self->count] = self->occupancy.lightpaths[next];
            order[self->count] = self->lifted[self->count] = next;
            self->count++;
            lift(self, next);
        }
    }
    eon_random_shuffle(random, order, self->count);
    for (int i = 0; i < self->count; i++) {
        put_back(self, order[i]);
    }
    if ((double)(self->total - before) >
        -threshold * eon_logarithm(eon_random_unit(eon_random_next(random)))) {
        for (int i = 0; i < self->count; i++) {
            lift(self, self->lifted[i]);
        }
        for (int i = 0; i < self->count; i++) {
            place(self, self->lifted[i], were[i].path, were[i].first_slot);
        }
    }
}

void eon_lower_total_slots(const eon_local_search *search, eon_plan *plan) {
    const eon_problem *problem = search->problem;
    eon_arena *arena = search->arena;

    eon_plan current = eon_plan_create(problem, arena);
    rebuilder self = {.search = search,
                      .occupancy = eon_occupancy_create(problem, &current, arena),
                      .tops = EON_NEW(arena, int, eon_fibre_count(problem->network))};
    double mean_size = 0;
    for (int i = 0; !arena->failed && i < plan->count; i++) {
        place(&self, i, plan->lightpaths[i].path, plan->lightpaths[i].first_slot);
        mean_size += (double)eon_padded_slots(problem, i) / plan->count;
    }
    int64_t idle = 0;
    for (int64_t length = 20 * (int64_t)plan->count; !arena->failed; length *= 2) {
        for (int64_t left = length; left > 0; left--) {
            if (plan->total_slots <= search->goal || ++idle > eon_patience(problem) / MOST_LIFTED ||
                (left % 16 == 0 && eon_is_past(search->deadline))) {
                return;
            }
            try_change(&self, 0.4 * mean_size * (double)left / (double)length);
            if (self.total < plan->total_slots && !arena->failed) {
                memcpy(plan->lightpaths, current.lightpaths,
                       (size_t)plan->count * sizeof *plan->lightpaths);
                plan->total_slots = self.total;
                idle = 0;
            }
        }
    }
}
