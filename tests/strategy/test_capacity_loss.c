/* mscl and priced against their definitions: every placement of every pair, counted afresh for
 * every choice that a request has. */
#include "strategy/registry.h"
#include "strategy/search/shadow_prices.h"
#include "support/reference.h"

#include <math.h>
#include <string.h>

enum {
    PAIRS = RANDOM_MOST_NODES * RANDOM_MOST_NODES,
    MOST_SLOTS = 520,
};

typedef struct {
    reference state;
    int k;
    bool is_priced;
    path_list paths[PAIRS];
    double total_share; /* of the combinations of pair and rate that are generated */
    const double *shadow_prices;
} judge;

/* A way to serve the request, and its cost at each start. */
typedef struct {
    const plain_path *path;
    int width;
    double costs[MOST_SLOTS];
} choice;

static const double *shadow_prices_of(fixture *test, const eon_scenario *scenario) {
    eon_context_scratch scratch = {0};
    const eonsim_context context = {
        .network = &scenario->network,
        .settings = &scenario->strategies[0],
        .precomputed = scenario->precomputed[0],
        .arena = &test->arena,
        .error = &test->error,
        .scratch = &scratch,
    };
    const double *prices = eon_shadow_prices(&context);
    assert_non_null(prices);
    assert_ptr_equal(eon_shadow_prices(&context), prices); /* They are found once. */
    return prices;
}

static double share_of(const path_list *list, const eon_rate *rate) {
    for (size_t i = 0; i < list->count; i++) {
        if (list->paths[i].hops > 0 && reference_width(rate, &list->paths[i]) > 0) {
            return rate->share;
        }
    }
    return 0;
}

static bool cross(const plain_path *a, const plain_path *b) {
    for (int i = 0; i < a->hops * b->hops; i++) {
        if (a->fibres[i / b->hops] == b->fibres[i % b->hops]) {
            return true;
        }
    }
    return false;
}

static int count_placements(const judge *self, const plain_path *path, int width) {
    int count = 0;
    for (int slot = 0; width > 0 && slot < self->state.network->grid.slots; slot++) {
        count += reference_fits(&self->state, path, slot, width);
    }
    return count;
}

static int watched_count(const judge *self, const path_list *list) {
    const int candidates = EON_MIN(self->k, (int)list->count);
    return EON_MIN(candidates, self->is_priced ? 3 : 1);
}

/* The factor of priced on a placement of that width on the pair's path of that rank. */
static double priced_factor(const judge *self, const path_list *list, int rank, int width) {
    const eon_transmission *transmission = &self->state.network->transmission;
    int left = count_placements(self, &list->paths[rank], width);
    for (int other = 0; other < watched_count(self, list); other++) {
        int widest = 0;
        for (int rate = 0; other != rank && rate < transmission->rate_count; rate++) {
            const int slots = reference_width(&transmission->rates[rate], &list->paths[other]);
            widest = EON_MAX(widest, slots);
        }
        left += count_placements(self, &list->paths[other], widest);
    }
    return 0.3 * pow(0.7, rank) * pow(1 + left / 1.5, -1.25);
}

static void add_losses(const judge *self, const path_list *list, int rank, const eon_rate *rate,
                       choice *option) {
    const plain_path *path = &list->paths[rank];
    const int width = reference_width(rate, path);
    if (width == 0 || !cross(path, option->path)) {
        return;
    }
    const double weight = rate->share / self->total_share *
                          (self->is_priced ? priced_factor(self, list, rank, width) : 1);
    for (int slot = 0; slot < self->state.network->grid.slots; slot++) {
        const int end = reference_fits(&self->state, path, slot, width) ? slot + width : 0;
        for (int start = EON_MAX(slot - option->width + 1, 0); start < end; start++) {
            option->costs[start] += weight;
        }
    }
}

static choice weigh(const judge *self, const plain_path *path, int width) {
    const eon_network *network = self->state.network;
    choice option = {path, width, {0}};
    for (const path_list *list = self->paths; list < self->paths + PAIRS; list++) {
        for (int rank = 0; rank < watched_count(self, list); rank++) {
            for (int rate = 0; rate < network->transmission.rate_count; rate++) {
                add_losses(self, list, rank, &network->transmission.rates[rate], &option);
            }
        }
    }
    double price = 0;
    for (int hop = 0; self->is_priced && hop < path->hops; hop++) {
        price += 0.1 * width * self->shadow_prices[path->fibres[hop]] / eon_fibre_count(network);
    }
    for (int slot = 0; slot < network->grid.slots; slot++) {
        option.costs[slot] +=
            reference_fits(&self->state, path, slot, width) ? price : (double)INFINITY;
    }
    return option;
}

static void judge_request(judge *self, const eon_log_entry *entry) {
    const eon_network *network = self->state.network;
    const eon_rate *rate = &network->transmission.rates[entry->request.rate];
    const path_list *list =
        &self->paths[entry->request.source * RANDOM_MOST_NODES + entry->request.target];
    const bool accepted = entry->outcome == EONSIM_ACCEPTED;
    const plain_path taken = accepted ? reference_path_of(network, entry) : (plain_path){0};
    double least = INFINITY;
    double paid = INFINITY;
    for (int i = 0; i < self->k && i < (int)list->count; i++) {
        const plain_path *path = &list->paths[i];
        if (!reference_feasible(&self->state, rate, path)) {
            continue;
        }
        const choice option = weigh(self, path, reference_width(rate, path));
        for (int slot = 0; slot < network->grid.slots; slot++) {
            least = fmin(least, option.costs[slot]);
        }
        if (memcmp(path->nodes, taken.nodes, sizeof taken.nodes) == 0 && accepted) {
            assert_int_equal(entry->slots, option.width);
            paid = option.costs[entry->first_slot];
        }
    }
    assert_int_equal(accepted, least < INFINITY);
    if (accepted) {
        /* The product rounds its weights to integers, and those of priced are small. */
        assert_close(paid, least, least * (self->is_priced ? 2e-4 : 1e-6));
        reference_establish(&self->state, entry);
    }
}

static int64_t judge_study(fixture *test, int slots, int requests, const char *strategy) {
    const eon_experiment *experiment = random_study(test, slots, requests, strategy);
    const eon_scenario *scenario = &experiment->scenario;
    const eon_network *network = &scenario->network;
    const recorded_run run = fixture_run(test, fixture_settings(experiment, 0));
    judge self = {
        .state = reference_create(network, &test->arena),
        .k = scenario->strategies[0].k,
        .is_priced = strcmp(eon_routers[scenario->strategies[0].router]->name, "priced") == 0,
        .shadow_prices = shadow_prices_of(test, scenario),
    };
    for (int pair = 0; pair < PAIRS; pair++) {
        const int source = pair / RANDOM_MOST_NODES;
        const int target = pair % RANDOM_MOST_NODES;
        if (source != target && EON_MAX(source, target) < network->graph->node_count) {
            self.paths[pair] = reference_paths(network, source, target,
                                               scenario->strategies[0].path_order, &test->arena);
        }
        for (int rate = 0; rate < network->transmission.rate_count; rate++) {
            self.total_share += share_of(&self.paths[pair], &network->transmission.rates[rate]);
        }
    }
    for (const eon_log_entry *entry = run.log; entry < run.log + run.count; entry++) {
        reference_pass_time(&self.state, entry->request.arrival);
        judge_request(&self, entry);
    }
    return run.result.counts.by_outcome[EONSIM_BLOCKED_SPECTRUM];
}

static void judge_studies(fixture *test, const char *strategy) {
    static const int SLOT_COUNTS[] = {12, 15, 16, 31, 32, 33, 64, 100, 128, 129, 257, 513};
    int64_t blocked = 0;
    for (int i = 0; i < EON_COUNT(SLOT_COUNTS); i++) {
        blocked += judge_study(test, SLOT_COUNTS[i], SLOT_COUNTS[i] < 200 ? 200 : 60, strategy);
    }
    assert_true(blocked > 20);
}

static void mscl_loses_the_fewest_placements(void **state) {
    judge_studies(*state, "[strategy.s]\nrouting = mscl\nk = 4\npath_order = hops\n");
}

static void priced_pays_the_least(void **state) {
    judge_studies(*state, "[strategy.s]\nrouting = priced\nk = 4\n");
}

/* Only a larger network than brute force can judge has priced keep sums in whole rows. The portable
 * kernel keeps them by edges, at any size. */
static void both_kinds_of_rows_decide_alike(void **state) {
    fixture *test = *state;
    const eon_experiment *experiment = fixture_load(
        test, "[network]\ntopology = usnet\nslots = 70\nspectrum = shared\n[traffic]\nloads = "
              "90\nbitrates_gbps = 25:250:25\n"
              "[modulation.QPSK]\nbits_per_hz = 2\n[strategy.s]\nrouting = mscl, priced\nk = 12\n"
              "[run]\nrequests = 400\nwarmup = 0\n");
    for (int strategy = 0; strategy < 2; strategy++) {
        eon_run_settings settings = fixture_settings(experiment, strategy);
        const recorded_run best = fixture_run(test, settings);
        assert_true(eon_counts_blocked(&best.result.counts) > 0);
        while (settings.cpu-- > EON_CPU_PORTABLE) {
            const recorded_run other = fixture_run(test, settings);
            fixture_assert_same_decisions(&best, &other);
        }
    }
}

/* Of 12 ordered pairs round a triangle with a tail, 6 cross the tail. Those within the triangle
 * make 2 on each side, and the tail's 4 to its far corners go direct: 2, 4 and 4. Detours would
 * cost more than they save, so the prices go as the sixth powers of 2, 4, 4 and 6. */
static void shadow_prices_are_the_slopes_at_the_best_spread(void **state) {
    fixture_write(*state, "net.txt", "A B 1\nA C 1\nB C 1\nC D 1\n");
    const eon_experiment *experiment =
        fixture_load(*state, "[network]\ntopology = net.txt\nspectrum = shared\n"
                             "[traffic]\nloads = 1\n[rate.10]\nwidth_ghz = 12.5\n"
                             "[strategy.s]\nrouting = priced\n");
    const double *prices = shadow_prices_of(*state, &experiment->scenario);
    const double loads[] = {2, 4, 4, 6};
    for (int link = 0; link < 4; link++) {
        assert_close(prices[link] / prices[3], (1e-3 + pow(loads[link] / 6, 6)) / 1.001, 1e-9);
    }
    assert_close(prices[0] + prices[1] + prices[2] + prices[3], 4, 1e-9);
}

/* The tie-break sends every opposite pair of a ring the same way round; spreading must undo it. */
static void a_ring_has_one_price(void **state) {
    fixture_write(*state, "net.txt", "A B 1\nB C 1\nC D 1\nD A 1\n");
    const eon_experiment *experiment =
        fixture_load(*state, "[network]\ntopology = net.txt\n[traffic]\nloads = 1\n"
                             "[rate.10]\nwidth_ghz = 12.5\n[strategy.s]\nrouting = priced\n");
    const double *prices = shadow_prices_of(*state, &experiment->scenario);
    for (int fibre = 0; fibre < 8; fibre++) {
        assert_close(prices[fibre], 1, 0.02);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(mscl_loses_the_fewest_placements),
        EON_TEST(priced_pays_the_least),
        EON_TEST(both_kinds_of_rows_decide_alike),
        EON_TEST(shadow_prices_are_the_slopes_at_the_best_spread),
        EON_TEST(a_ring_has_one_price),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
