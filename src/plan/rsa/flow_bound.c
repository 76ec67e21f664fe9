#include "plan/rsa/flow_bound.h"

#include "plan/cheapest_paths.h"
#include "plan/routes.h"

#include <math.h>
#include <string.h>

enum {
    MOST_ROUNDS = 1000,
    WORK_BUDGET = 20000000, /* arcs looked at, roughly */
};

typedef struct {
    const eon_problem *problem;
    int fibres;
    int unit;
    const int *order;
    double *weights; /* by fibre, as the next three */
    double *recent;  /* their running mean, which zigzags less */
    eon_cost *prices;
    int *loads; /* of the demands to one target, in units */
    eon_cheapest_paths cheapest;
    int64_t work;
} market;

/* What the demands pay, and the sum of the prices. */
typedef struct {
    eon_cost paid;
    eon_cost prices;
} bill;

/* Scales the weights to a highest of 1, and returns the sum of the prices. */
static eon_cost set_prices(market *self, double *weights) {
    const eon_network *network = self->problem->network;
    double heaviest = 0;
    eon_cost sum = 0;
    for (int fibre = 0; fibre < self->fibres; fibre++) {
        heaviest = EON_MAX(heaviest, weights[fibre]);
    }
    for (int fibre = 0; fibre < self->fibres; fibre++) {
        weights[fibre] = EON_MAX(weights[fibre] / heaviest, 1e-3 / EON_HIGHEST_PRICE);
        sum += self->prices[fibre] = 1 + (eon_cost)(EON_HIGHEST_PRICE * weights[fibre]);
    }
    for (int arc = 0; arc < 2 * network->graph->link_count; arc++) {
        self->cheapest.arc_costs[arc] = self->prices[eon_arc_fibre(network, arc)];
    }
    return sum;
}

/* Loads the cheapest paths of one target's demands, from `first` in the order. Returns their end.
 */
static int route_to_target(market *self, int first) {
    const eon_problem *problem = self->problem;
    const int target = problem->demands[self->order[first]].target;
    eon_fibre fibres[EON_MAX_NODES];
    eonsim_path cheapest = {0};
    memset(self->loads, 0, (size_t)self->fibres * sizeof *self->loads);
    eon_cheapest_paths_find(&self->cheapest, target);
    self->work += 4 * problem->network->graph->link_count;
    int at = first;
    for (int source = -1;
         at < problem->demand_count && problem->demands[self->order[at]].target == target; at++) {
        const eon_lightpath *demand = &problem->demands[self->order[at]];
        if (demand->source != source) {
            source = demand->source;
            cheapest = eon_cheapest_path_from(&self->cheapest, source, fibres);
        }
        const eonsim_path path = demand->path.hops > 0 ? demand->path : cheapest;
        const int load = eon_padded_slots(problem, self->order[at]) / self->unit;
        for (int hop = 0; hop < path.hops; hop++) {
            self->loads[path.fibres[hop]] += load;
        }
        self->work += path.hops;
    }
    return at;
}

static bill send_bill(market *self) {
    bill sums = {0, set_prices(self, self->recent)};
    for (int at = 0; at < self->problem->demand_count;) {
        at = route_to_target(self, at);
        for (int fibre = 0; fibre < self->fibres; fibre++) {
            sums.paid += (eon_cost)self->loads[fibre] * self->prices[fibre];
        }
    }
    return sums;
}

/* `step` is the share by which a unit of load raises a weight. */
static void make_round(market *self, double step, double memory) {
    for (int at = 0; at < self->problem->demand_count;) {
        set_prices(self, self->weights);
        at = route_to_target(self, at);
        for (int fibre = 0; fibre < self->fibres; fibre++) {
            const double rise = fmin(step * self->loads[fibre], 1);
            self->weights[fibre] *= 1 + rise * (1 + rise / 2);
        }
    }
    set_prices(self, self->weights);
    for (int fibre = 0; fibre < self->fibres; fibre++) {
        self->recent[fibre] = memory * self->recent[fibre] + (1 - memory) * self->weights[fibre];
    }
}

int eon_flow_bound(const eon_problem *problem, const eon_cost **prices, eon_arena *arena) {
    const int fibres = eon_fibre_count(problem->network);
    market self = {.problem = problem,
                   .fibres = fibres,
                   .unit = eon_slot_unit(problem),
                   .order = eon_order_by_pair(problem, arena),
                   .weights = EON_NEW(arena, double, fibres),
                   .recent = EON_NEW(arena, double, fibres),
                   .prices = EON_NEW(arena, eon_cost, fibres),
                   .loads = EON_NEW(arena, int, fibres),
                   .cheapest = eon_cheapest_paths_create(problem->network, arena)};
    eon_cost *best_prices = EON_NEW(arena, eon_cost, fibres);
    if (arena->failed) {
        return 0;
    }
    for (int fibre = 0; fibre < fibres; fibre++) {
        self.weights[fibre] = self.recent[fibre] = 1;
    }
    bill best = {0, 1};
    for (int round = 0; round < MOST_ROUNDS && self.work < WORK_BUDGET;) {
        const bill tried = send_bill(&self);
        if ((__uint128_t)tried.paid * best.prices > (__uint128_t)best.paid * tried.prices) {
            best = tried;
            memcpy(best_prices, self.prices, (size_t)fibres * sizeof *best_prices);
        }
        for (const int end = round + 1 + round / 8; round < end && self.work < WORK_BUDGET;
             round++) {
            make_round(&self, 20.0 / (round + 1) * (double)best.prices / (double)best.paid,
                       round / (round + 4.0));
        }
    }
    *prices = best_prices;
    const int peak = (int)((best.paid + best.prices - 1) / EON_MAX(best.prices, 1));
    return EON_MAX(peak * self.unit - eon_least_guard(problem), 1);
}
