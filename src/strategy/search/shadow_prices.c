#include "strategy/search/shadow_prices.h"

#include <math.h>

enum {
    ROUNDS = 300,
    ROUNDS_AVERAGED = 100, /* the last ones, as the prices swing about their limit */
};

/* Relative to the fullest fibre's, so that a detour is never free. */
static const double LEAST_PRICE = 1e-3;

/* A way to carry one pair's traffic. */
typedef struct {
    eonsim_path path;
    double slots; /* that it takes on each fibre, on average over all requests */
    bool is_last; /* of its pair */
} option;

typedef struct {
    option *items;
    size_t count, capacity;
} option_list;

/* Lists those of a pair's candidates that are within reach of the most requests. */
static bool add_options(option_list *options, const eonsim_context *context, int source,
                        int target) {
    const eon_transmission *transmission = &context->network->transmission;
    const int pair = source * context->network->graph->node_count + target;
    const size_t first = options->count;
    const eon_candidate *candidate = eon_context_candidates(context, source, target);
    for (double most_served = 0; candidate && candidate->hops > 0; candidate++) {
        option next = {.path = {candidate->fibres, candidate->hops}};
        double served = 0;
        for (int rate = 0; rate < transmission->rate_count; rate++) {
            const int slots = eon_slots_by_class(transmission, rate)[candidate->reach_class];
            const double chance = context->precomputed.chances.rate_chances[rate] *
                                  context->precomputed.chances.pair_chances[rate][pair];
            served += slots > 0 ? chance : 0;
            next.slots += chance * slots;
        }
        options->count = served > most_served ? first : options->count;
        most_served = fmax(most_served, served);
        if (served > 0 && served == most_served &&
            EON_RESERVE(context->arena, options->items, options->capacity, options->count + 1)) {
            options->items[options->count++] = next;
        }
    }
    if (options->count > first) {
        options->items[options->count - 1].is_last = true;
    }
    return candidate && !context->arena->failed;
}

/* Adds that share of each pair's traffic to the loads of its cheapest option. */
static void send_cheapest(const option_list *options, const double *prices, double share,
                          double *loads) {
    const option *best = NULL;
    double least = 0;
    for (size_t i = 0; i < options->count; i++) {
        const option *next = &options->items[i];
        double cost = 0;
        for (int hop = 0; hop < next->path.hops; hop++) {
            cost += prices[next->path.fibres[hop]];
        }
        if (!best || cost * next->slots < least) {
            best = next;
            least = cost * next->slots;
        }
        for (int hop = 0; next->is_last && hop < best->path.hops; hop++) {
            loads[best->path.fibres[hop]] += share * best->slots;
        }
        best = next->is_last ? NULL : best;
    }
}

static void price_loads(const double *loads, int fibres, double *prices) {
    double fullest = 0;
    double total = 0;
    for (int fibre = 0; fibre < fibres; fibre++) {
        fullest = fmax(fullest, loads[fibre]);
    }
    for (int fibre = 0; fibre < fibres; fibre++) {
        const double load = fullest > 0 ? loads[fibre] / fullest : 0;
        const double cube = load * load * load;
        prices[fibre] = LEAST_PRICE + cube * cube;
        total += prices[fibre];
    }
    for (int fibre = 0; fibre < fibres; fibre++) {
        prices[fibre] *= fibres / total;
    }
}

static const void *find_prices(const void *subject, eon_arena *lasting) {
    const eonsim_context *context = subject;
    const int nodes = context->network->graph->node_count;
    const int fibres = eon_fibre_count(context->network);
    double *loads = EON_NEW(context->arena, double, fibres);
    double *prices = EON_NEW(context->arena, double, fibres);
    double *means = EON_NEW(lasting, double, fibres);
    option_list options = {0};
    bool ready = means && !context->arena->failed;
    for (int pair = 0; ready && pair < nodes * nodes; pair++) {
        ready = pair / nodes == pair % nodes ||
                add_options(&options, context, pair / nodes, pair % nodes);
    }
    if (!ready) {
        return NULL;
    }
    price_loads(loads, fibres, prices);
    for (int round = 0; round < ROUNDS; round++) {
        const double step = 2.0 / (round + 2);
        for (int fibre = 0; fibre < fibres; fibre++) {
            loads[fibre] *= 1 - step;
        }
        send_cheapest(&options, prices, step, loads);
        price_loads(loads, fibres, prices);
        for (int fibre = 0; round >= ROUNDS - ROUNDS_AVERAGED && fibre < fibres; fibre++) {
            means[fibre] += prices[fibre] / ROUNDS_AVERAGED;
        }
    }
    return means;
}

const double *eon_shadow_prices(const eonsim_context *context) {
    const double *prices = eon_once_get(context->precomputed.prepared, find_prices, context);
    context->arena->failed = context->arena->failed || !prices;
    return prices;
}
