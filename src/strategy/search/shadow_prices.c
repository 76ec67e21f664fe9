#include "strategy/search/shadow_prices.h"

#include <math.h>

enum {
    ROUNDS = 300,
    ROUNDS_AVERAGED = 100, /* the last ones, as the prices swing about their limit */
};

/* Relative to the fullest fibre's, so that a detour is never free. */
static const double LEAST_PRICE = 1e-3;

/* Paths from one source share their beginnings, so the price of each takes one addition. */
typedef struct {
    int before; /* a step; the first of all stands for no hops */
    eon_fibre fibre;
} step;

/* A way to carry one pair's traffic. */
typedef struct {
    double slots; /* that it takes on each fibre, on average over all requests */
    int last_step;
    bool is_last; /* of its pair */
} option;

/* Those from one source. */
typedef struct {
    option *options;
    size_t count, capacity;
    step *steps;
    size_t step_count, step_capacity;
} option_tree;

/* How to find a step, while a tree is built. */
typedef struct {
    int *newest_after; /* by step */
    int *older_beside;
    size_t capacities[2];
} branches;

static int step_after(option_tree *tree, branches *links, step wanted, eon_arena *arena) {
    int known = tree->step_count > 0 ? links->newest_after[wanted.before] : 0;
    while (known > 0 && tree->steps[known].fibre != wanted.fibre) {
        known = links->older_beside[known];
    }
    const size_t added = tree->step_count;
    if (known > 0 || !EON_RESERVE(arena, tree->steps, tree->step_capacity, added + 1) ||
        !EON_RESERVE(arena, links->newest_after, links->capacities[0], added + 1) ||
        !EON_RESERVE(arena, links->older_beside, links->capacities[1], added + 1)) {
        return known;
    }
    tree->steps[tree->step_count++] = wanted;
    links->older_beside[added] = links->newest_after[wanted.before];
    links->newest_after[wanted.before] = (int)added;
    links->newest_after[added] = 0;
    return (int)added;
}

/* Lists those of a pair's candidates that are within reach of the most requests. */
static bool add_options(option_tree *tree, branches *links, const eonsim_context *context, int kind,
                        int pair, eon_arena *arena) {
    const int nodes = context->network->graph->node_count;
    const size_t first = tree->count;
    const eon_candidate *candidate =
        eon_context_candidates(context, pair / nodes, pair % nodes, kind);
    eon_carried service = {0};
    int reach_class = -1;
    for (double most_served = 0; candidate && candidate->hops > 0; candidate++) {
        if (candidate->reach_class != reach_class) {
            reach_class = candidate->reach_class;
            service = eon_carried_of(context, kind, pair, reach_class);
        }
        const double served = service.chance;
        tree->count = served > most_served ? first : tree->count;
        most_served = fmax(most_served, served);
        if (served > 0 && served == most_served &&
            EON_RESERVE(arena, tree->options, tree->capacity, tree->count + 1)) {
            int last = 0;
            for (int hop = 0; !arena->failed && hop < candidate->hops; hop++) {
                last = step_after(tree, links, (step){last, candidate->fibres[hop]}, arena);
            }
            tree->options[tree->count++] = (option){service.slots, last, false};
        }
    }
    if (tree->count > first) {
        tree->options[tree->count - 1].is_last = true;
    }
    return candidate && !arena->failed;
}

/* By source. Sets `most_steps` to those of the largest. NULL on failure. */
static const option_tree *list_options(const eonsim_context *context, size_t *most_steps,
                                       eon_arena *arena) {
    const eon_candidates *all = context->precomputed.candidates;
    const int nodes = all->node_count;
    option_tree *trees = EON_NEW(arena, option_tree, nodes);
    option_tree tree = {0};
    branches links = {0};
    bool ready = trees;
    for (int source = 0; ready && source < nodes; source++) {
        tree.count = tree.step_count = 0;
        step_after(&tree, &links, (step){0}, arena);
        for (int i = 0; ready && i < nodes * all->kind_count; i++) {
            const int pair = source * nodes + i / all->kind_count;
            const int kind = all->kinds[i % all->kind_count];
            ready = !eon_has_traffic(context, kind, pair) ||
                    add_options(&tree, &links, context, kind, pair, arena);
        }
        trees[source] =
            (option_tree){EON_COPY(arena, tree.options, tree.count), tree.count,
                          .steps = EON_COPY(arena, tree.steps, tree.step_count), tree.step_count};
        *most_steps = EON_MAX(*most_steps, tree.step_count);
    }
    return ready && !arena->failed ? trees : NULL;
}

/* Adds that share of each pair's traffic to the loads of its cheapest option. `costs` is scratch.
 */
static void send_cheapest(const option_tree *tree, const double *prices, double share,
                          double *loads, double *costs) {
    for (size_t i = 1; i < tree->step_count; i++) {
        costs[i] = costs[tree->steps[i].before] + prices[tree->steps[i].fibre];
    }
    const option *best = NULL;
    double least = INFINITY;
    for (const option *next = tree->options; next < tree->options + tree->count; next++) {
        const double cost = costs[next->last_step] * next->slots;
        best = cost < least ? next : best;
        least = EON_MIN(cost, least);
        if (next->is_last && best) {
            for (int at = best->last_step; at > 0; at = tree->steps[at].before) {
                loads[tree->steps[at].fibre] += share * best->slots;
            }
            least = INFINITY;
        }
    }
}

static void price_loads(const double *loads, const double *sizes, int fibres, double *prices) {
    double fullest = 0;
    double total = 0;
    for (int fibre = 0; fibre < fibres; fibre++) {
        fullest = fmax(fullest, loads[fibre] / sizes[fibre]);
    }
    for (int fibre = 0; fibre < fibres; fibre++) {
        const double load = fullest > 0 ? loads[fibre] / sizes[fibre] / fullest : 0;
        const double cube = load * load * load;
        prices[fibre] = LEAST_PRICE + cube * cube;
        total += prices[fibre];
    }
    for (int fibre = 0; fibre < fibres; fibre++) {
        prices[fibre] *= fibres / total;
    }
}

static bool balance(const eonsim_context *context, double *means, eon_arena *scratch) {
    const int fibres = eon_fibre_count(context->network);
    size_t most_steps = 0;
    const option_tree *trees = list_options(context, &most_steps, scratch);
    double *loads = EON_NEW(scratch, double, fibres);
    double *prices = EON_NEW(scratch, double, fibres);
    double *sizes = EON_NEW(scratch, double, fibres);
    double *costs = EON_NEW(scratch, double, most_steps);
    if (!trees || scratch->failed) {
        return false;
    }
    for (int fibre = 0; fibre < fibres; fibre++) {
        sizes[fibre] =
            context->precomputed.fitted ? EON_MAX(eon_fibre_slots(context->network, fibre), 1) : 1;
    }
    price_loads(loads, sizes, fibres, prices);
    for (int round = 0; round < ROUNDS; round++) {
        const double share = 2.0 / (round + 2);
        for (int fibre = 0; fibre < fibres; fibre++) {
            loads[fibre] *= 1 - share;
        }
        for (int source = 0; source < context->network->graph->node_count; source++) {
            send_cheapest(&trees[source], prices, share, loads, costs);
        }
        price_loads(loads, sizes, fibres, prices);
        for (int fibre = 0; round >= ROUNDS - ROUNDS_AVERAGED && fibre < fibres; fibre++) {
            means[fibre] += prices[fibre] / ROUNDS_AVERAGED;
        }
    }
    return true;
}

static const void *find_prices(const void *subject, eon_arena *lasting) {
    const eonsim_context *context = subject;
    eon_arena scratch = {0};
    double *means = EON_NEW(lasting, double, eon_fibre_count(context->network));
    const bool found = means && balance(context, means, &scratch);
    eon_arena_free(&scratch);
    return found ? means : NULL;
}

const double *eon_shadow_prices(const eonsim_context *context) {
    const double *prices = eon_once_get(context->precomputed.prepared, find_prices, context);
    context->arena->failed = context->arena->failed || (!prices && context->error->kind == 0);
    return prices;
}
