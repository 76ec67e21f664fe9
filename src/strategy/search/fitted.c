#include "strategy/search/fitted.h"

#include "strategy/search/shadow_prices.h"

/* Half the usual, as a path may count more than once in a route's sum at first. */
static const double WHOLE_WEIGHT = EON_WHOLE_WEIGHT / 2;

/* What a hop adds to a path's mean price when watched paths are chosen. */
static const double HOP_PRICE = 1.5;

/* Prices are relative to the weight of a placement when so many are left, so that the constants of
 * scarcity do not also set the weight of prices. */
static const double TYPICAL_PLACEMENTS = 15;

enum {
    MANY_WIDTHS = 4 /* on a path, of which the widest is then not watched: that blocks less */
};

typedef struct {
    eonsim_path path;
    bool starts_family;
    double *weights; /* by the network's widths */
} draft;

typedef struct {
    const eonsim_context *context;
    const double *constants;
    const double *prices;
    eon_arena *scratch;
    int width_count;

    draft *drafts;
    size_t count, capacity;
    double total; /* of their weights */
    double slots; /* the same, each times its width */
} drafter;

typedef struct {
    const eon_candidate *candidate;
    double cost;
} choice;

/* Of a pair's candidates, those that serve its requests cheapest, in order. Returns their number.
 */
static int choose_paths(const drafter *self, int kind, int pair, const eon_candidate *candidate,
                        choice *best) {
    int count = 0;
    double dearness = 0;
    for (int reach_class = -1; candidate->hops > 0; candidate++) {
        if (candidate->reach_class != reach_class) {
            reach_class = candidate->reach_class;
            const eon_carried service = eon_carried_of(self->context, kind, pair, reach_class);
            /* Its mean width, and more for a path that fewer requests can take. */
            dearness = service.chance > 0 ? service.slots / service.chance / service.chance : 0;
        }
        choice own = {candidate, 0};
        for (int hop = 0; hop < candidate->hops; hop++) {
            own.cost += dearness * (self->prices[candidate->fibres[hop]] + HOP_PRICE);
        }
        if (dearness > 0 && (count < EON_FITTED_PATHS || own.cost < best[count - 1].cost)) {
            int place = count < EON_FITTED_PATHS ? count++ : count - 1;
            for (; place > 0 && own.cost < best[place - 1].cost; place--) {
                best[place] = best[place - 1];
            }
            best[place] = own;
        }
    }
    return count;
}

/* Shares that much, times the chance of a request that the path can serve, among its widths. */
static double weigh_widths(const drafter *self, int kind, int pair, int reach_class, double share,
                           double *weights) {
    const eon_transmission *transmission = &self->context->network->transmission;
    double served = 0;
    for (int rate = 0; rate < transmission->rate_count; rate++) {
        const int width = eon_slots_by_class(transmission, rate)[reach_class];
        if (width > 0) {
            const double chance = eon_chance_in_kind(self->context, kind, rate, pair);
            weights[transmission->width_index[width]] += chance;
            served += chance;
        }
    }
    int count = 0;
    for (int i = 0; i < self->width_count; i++) {
        count += weights[i] > 0;
    }
    double total = 0;
    for (int i = 0, rank = 0; i < self->width_count; i++) {
        if (weights[i] > 0) {
            const double tilt = self->constants[EON_FIT_TILT] * rank++ / EON_MAX(count - 1, 1);
            weights[i] = eon_power(weights[i] / served, 1 - self->constants[EON_FIT_EVENNESS]) *
                         eon_exponential(tilt);
            weights[i] = rank == count && count >= MANY_WIDTHS ? 0 : weights[i];
            total += weights[i];
        }
    }
    for (int i = 0; i < self->width_count; i++) {
        weights[i] *= share * served / total;
    }
    return share * served;
}

static bool draft_family(drafter *self, int kind, int pair) {
    const int nodes = self->context->network->graph->node_count;
    const eon_candidate *candidates =
        eon_context_candidates(self->context, pair / nodes, pair % nodes, kind);
    choice best[EON_FITTED_PATHS];
    double shares[EON_FITTED_PATHS];
    const int count = candidates ? choose_paths(self, kind, pair, candidates, best) : 0;
    double sum = 0;
    for (int i = 0; i < count; i++) {
        shares[i] =
            eon_power(best[0].cost / best[i].cost, eon_exponential(self->constants[EON_FIT_FOCUS]));
        sum += shares[i];
    }
    for (int i = 0; i < count; i++) {
        const eonsim_path path = {best[i].candidate->fibres, best[i].candidate->hops};
        double *weights = EON_NEW(self->scratch, double, self->width_count);
        if (!weights ||
            !EON_RESERVE(self->scratch, self->drafts, self->capacity, self->count + 1)) {
            return false;
        }
        const double total = weigh_widths(
            self, kind, pair, best[i].candidate->reach_class,
            shares[i] / sum * eon_power(path.hops, self->constants[EON_FIT_HOPS]), weights);
        self->drafts[self->count++] = (draft){path, i == 0, weights};
        self->total += total;
        for (int width = 0; width < self->width_count; width++) {
            self->slots += weights[width] * self->context->network->transmission.widths[width];
        }
    }
    return candidates && !self->scratch->failed;
}

static void watch(eon_watch_list *list, draft own, double scale) {
    for (int i = 0; i < list->context->network->transmission.width_count; i++) {
        list->weights[i] = (int32_t)(scale * own.weights[i] + 0.5);
    }
    if (own.starts_family) {
        eon_begin_family(list);
    }
    eon_watch_path(list, own.path);
}

static bool list_watches(drafter *self, eon_watch_list *list) {
    const eon_candidates *all = self->context->precomputed.candidates;
    for (int family = 0; family < all->node_count * all->node_count * all->kind_count; family++) {
        const int pair = family / all->kind_count;
        const int kind = all->kinds[family % all->kind_count];
        if (eon_has_traffic(self->context, kind, pair) && !draft_family(self, kind, pair)) {
            return false;
        }
    }
    for (size_t i = 0; i < self->count; i++) {
        watch(list, self->drafts[i], WHOLE_WEIGHT / self->total);
    }
    return true;
}

/* Blocks that keep to the same few edges leave holes that others fill exactly. That matters most on
 * dear fibres. */
static void cost_edges(const drafter *self, double unit, eon_valuation *valuation) {
    enum {
        ROOM_FOR_A_VECTOR = 16
    };
    const double seldom = 0.2;
    const eonsim_context *context = self->context;
    const int fibres = eon_fibre_count(context->network);
    const int edges = eon_edges_of_a_fibre(context->network);
    /* So that those of a whole route stay within what an extra cost may be. */
    const double dearest = 0x1p26 / context->network->graph->node_count;
    valuation->usual_edge_costs = EON_NEW(context->arena, int64_t, fibres);
    valuation->edge_costs = EON_NEW(context->arena, const uint32_t *, fibres);
    for (int fibre = 0; !context->arena->failed && fibre < fibres; fibre++) {
        const double *habits = context->precomputed.fitted->habits + (ptrdiff_t)fibre * edges;
        uint32_t *costs = EON_NEW(context->arena, uint32_t, edges + ROOM_FOR_A_VECTOR);
        double most = 0;
        double usual = 0;
        for (int edge = 0; edge < edges; edge++) {
            most = EON_MAX(most, habits[edge]);
        }
        for (int edge = 0; costs && edge < edges; edge++) {
            const double cost = unit * (self->prices[fibre] + 0.3) *
                                eon_logarithm((seldom + most) / (seldom + habits[edge]));
            costs[edge] = (uint32_t)EON_MAX(EON_MIN(cost, dearest), 0);
            usual += costs[edge] * habits[edge] / edges;
        }
        valuation->edge_costs[fibre] = costs;
        valuation->usual_edge_costs[fibre] = (int64_t)usual;
    }
}

bool eon_value_placements(const eonsim_context *context, eon_valuation *valuation) {
    const double *constants = context->precomputed.fitted->constants;
    const int fibres = eon_fibre_count(context->network);
    const int most_left = EON_FITTED_PATHS * context->spectrum->slots;
    const double *shadow_prices = eon_shadow_prices(context->whole);
    eon_arena scratch = {0};
    int64_t *slot_prices = EON_NEW(context->arena, int64_t, fibres);
    float *scarcity = EON_NEW(context->arena, float, most_left + 1);
    drafter self = {context, constants, shadow_prices, &scratch,
                    .width_count = context->network->transmission.width_count};
    *valuation = (eon_valuation){eon_watch_list_create(context), scarcity, .prices = slot_prices};
    bool ready = shadow_prices && !context->arena->failed;

    const double few = eon_exponential(constants[EON_FIT_FEW]);
    const double steepness = eon_exponential(constants[EON_FIT_STEEPNESS]);
    for (int left = 0; ready && left <= most_left; left++) {
        scarcity[left] = (float)eon_power(1 + left / few, -steepness);
    }
    const double typical = eon_power(1 + TYPICAL_PLACEMENTS / few, -steepness);
    for (int fibre = 0; ready && fibre < fibres; fibre++) {
        slot_prices[fibre] =
            (int64_t)(WHOLE_WEIGHT * typical / fibres *
                      (eon_exponential(constants[EON_FIT_PRICE]) * shadow_prices[fibre] +
                       eon_exponential(constants[EON_FIT_TOLL])));
    }
    ready = ready && list_watches(&self, &valuation->watched);
    if (ready && self.total > 0 && eon_habit_count(context->network) > 0) {
        cost_edges(&self,
                   WHOLE_WEIGHT * typical / fibres * self.slots / self.total *
                       eon_exponential(constants[EON_FIT_HABIT]),
                   valuation);
    }
    context->arena->failed = context->arena->failed || scratch.failed;
    eon_arena_free(&scratch);
    return ready && !context->arena->failed;
}
