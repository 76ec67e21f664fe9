/* As priced, but what the watched paths weigh against the prices has been fitted to the
 * scenario, and so have the places where blocks had best begin and end (strategy/search/fitted.h).
 */
#include "strategy/search/fitted.h"
#include "strategy/search/loss_rows.h"
#include "strategy/search/priced_loss.h"

typedef struct {
    eon_priced_loss priced;
    eon_valuation valuation;
    eon_lanes *start_costs; /* of a route */
} learned;

static void *start(const eonsim_context *context) {
    learned made = {.start_costs = EON_NEW(context->arena, eon_lanes,
                                           context->spectrum->slots / EON_LANES + 2)};
    if (!eon_value_placements(context, &made.valuation)) {
        return NULL;
    }
    made.priced = (eon_priced_loss){
        context, eon_capacity_loss_create(&made.valuation.watched, made.valuation.scarcity),
        made.valuation.prices};
    return made.priced.loss ? EON_COPY(context->arena, &made, 1) : NULL;
}

/* Sets the cost of each start's two edges, and returns what is usual for them. */
static int64_t cost_edges(const learned *self, const eonsim_route *route) {
    typedef uint32_t anywhere
        __attribute__((vector_size(sizeof(eon_lanes)), aligned(4), may_alias));
    const eon_valuation *valuation = &self->valuation;
    const int vectors = (self->priced.context->spectrum->slots - route->slots) / EON_LANES + 1;
    eon_lanes *costs = self->start_costs;
    int64_t usual = 0;
    for (int hop = 0; hop < route->path.hops; hop++) {
        const uint32_t *edges = valuation->edge_costs[route->path.fibres[hop]];
        for (int i = 0; i < vectors; i++) {
            const eon_lanes own = *(const anywhere *)(edges + i * EON_LANES) +
                                  *(const anywhere *)(edges + i * EON_LANES + route->slots);
            costs[i] = own + (costs[i] & -(uint32_t)(hop > 0));
        }
        usual += 2 * valuation->usual_edge_costs[route->path.fibres[hop]];
    }
    return usual;
}

static int64_t cost(void *state, const eonsim_route *route, int64_t to_beat, int *first_slot) {
    const learned *self = state;
    const int64_t price = eon_price_of(&self->priced, route);
    if (price >= to_beat) {
        return price;
    }
    const uint32_t *extras =
        self->valuation.edge_costs ? (const uint32_t *)self->start_costs : NULL;
    const int64_t rest = price - (extras ? cost_edges(self, route) : 0);
    return rest + eon_capacity_loss_least(self->priced.loss, route, extras,
                                          EON_MIN(to_beat, INT64_MAX / 2) - rest, first_slot);
}

typedef struct {
    learned *policy;
    int64_t dearest; /* the price from which a route is not looked at */
} contest;

/* A route that would have to destroy far less than the best so far hardly ever wins. */
static int64_t cost_unless_hopeless(void *state, const eonsim_route *route, int64_t to_beat,
                                    int *first_slot) {
    contest *self = state;
    const int64_t price = eon_price_of(&self->policy->priced, route);
    const int64_t own =
        price < self->dearest ? cost(self->policy, route, to_beat, first_slot) : to_beat;
    self->dearest = own < to_beat ? own - (own - price) * 5 / 8 : self->dearest;
    return own;
}

static eonsim_outcome find_route(void *state, const eonsim_request *request, eonsim_route *route) {
    contest self = {state, INT64_MAX};
    return eon_choose_cheapest(self.policy->priced.context, request, cost_unless_hopeless, &self,
                               route);
}

static void changed(void *state, eonsim_path path, int first_slot, int slots_freed) {
    const learned *self = state;
    const eonsim_context *context = self->priced.context;
    int64_t *taken = context->precomputed.fitted->edges_taken;
    for (int hop = 0; taken && slots_freed < 0 && hop < path.hops; hop++) {
        int64_t *edges =
            taken + (ptrdiff_t)path.fibres[hop] * eon_edges_of_a_fibre(context->network);
        edges[first_slot]++;
        edges[first_slot - slots_freed]++;
    }
    eon_capacity_loss_changed(self->priced.loss, path);
}

const eon_algorithm EON_KERNEL(eon_learned) = {
    .name = "learned",
    .summary = "as priced, with weights and habits that it fits to the scenario",
    .calls = {.start = start, .route = find_route, .changed = changed},
    .layered = EON_CHEAPEST_COMBINATION,
    .cost = cost,
    .uses_candidates = true,
    .uses_chances = true,
    .uses_fit = true,
    .watched_paths = EON_FITTED_PATHS,
    .paths_last = true,
    .fixes_slots = true,
    .typical_ns = 15000,
};
