/* Every router and allocator against the reference, request by request, on random networks. */
#include "strategy/registry.h"
#include "support/reference.h"

#include <math.h>
#include <string.h>

static const int SLOT_COUNTS[] = {12, 63, 64, 65, 127, 128, 129, 255, 257, 511, 512, 513, 1100};

enum {
    REQUESTS = 350,
    BLANK = -1,
};

typedef struct {
    reference state;
    const eon_scenario *scenario;
    const eon_strategy *strategy;
    path_list paths[RANDOM_MOST_NODES][RANDOM_MOST_NODES];
    int *owners; /* by slot: the width whose set has it, or BLANK */
} judge;

typedef struct {
    int accepted;
    int blocked_spectrum;
    int blocked_reach;
} coverage;

static double fibre_cost(const judge *self, int fibre) {
    const eon_network *network = &self->scenario->network;
    if (self->strategy->cost == EON_COST_LBR) {
        return 1.0 / reference_free_slots(&self->state, fibre);
    }
    if (self->strategy->cost != EON_COST_MIR) {
        return self->strategy->cost == EON_COST_KM
                   ? (double)EON_MAX(eon_fibre_link(network, fibre)->length, 1)
                   : 1;
    }
    int pairs = 0;
    for (int pair = 0; pair < RANDOM_MOST_NODES * RANDOM_MOST_NODES; pair++) {
        const path_list *list = &self->paths[pair / RANDOM_MOST_NODES][pair % RANDOM_MOST_NODES];
        bool uses = false;
        for (int i = 0; i < self->strategy->k && i < (int)list->count; i++) {
            for (int hop = 0; hop < list->paths[i].hops; hop++) {
                uses = uses || list->paths[i].fibres[hop] == fibre;
            }
        }
        pairs += uses;
    }
    return pairs;
}

static double cost_of(const plain_path *path, const double *costs) {
    double cost = 0;
    for (int hop = 0; hop < path->hops; hop++) {
        cost += costs[path->fibres[hop]];
    }
    return cost;
}

/* The first feasible candidate, or the cause of blocking. */
static eonsim_outcome plain_ksp(const judge *self, const path_list *list, const eon_rate *rate,
                                plain_path *chosen) {
    eonsim_outcome cause = EONSIM_BLOCKED_REACH;
    for (int i = 0; i < self->strategy->k && i < (int)list->count; i++) {
        if (reference_feasible(&self->state, rate, &list->paths[i])) {
            *chosen = list->paths[i];
            return EONSIM_ACCEPTED;
        }
        cause = reference_width(rate, &list->paths[i]) > 0 ? EONSIM_BLOCKED_SPECTRUM : cause;
    }
    return cause;
}

static int lowest_start(const judge *self, const plain_path *path, int width) {
    int slot = 0;
    while (!reference_fits(&self->state, path, slot, width)) {
        slot++;
    }
    return slot;
}

static eonsim_outcome plain_ff_ksp(const judge *self, const path_list *list, const eon_rate *rate,
                                   plain_path *chosen) {
    const eonsim_outcome outcome = plain_ksp(self, list, rate, chosen);
    for (int i = 0; i < self->strategy->k && i < (int)list->count; i++) {
        const plain_path *path = &list->paths[i];
        if (reference_feasible(&self->state, rate, path) &&
            lowest_start(self, path, reference_width(rate, path)) <
                lowest_start(self, chosen, reference_width(rate, chosen))) {
            *chosen = *path;
        }
    }
    return outcome;
}

static eonsim_outcome brute_force(const judge *self, const path_list *list, const eon_rate *rate,
                                  const double *costs, plain_path *chosen) {
    double least = INFINITY;
    for (const plain_path *path = list->paths; path < list->paths + list->count; path++) {
        if (cost_of(path, costs) < least && reference_feasible(&self->state, rate, path)) {
            least = cost_of(path, costs);
            *chosen = *path;
        }
    }
    return least < INFINITY ? EONSIM_ACCEPTED : EONSIM_BLOCKED_SPECTRUM;
}

static bool ranks_before(const plain_path *a, const plain_path *b, const double *costs) {
    if (cost_of(a, costs) != cost_of(b, costs) || a->length != b->length) {
        return cost_of(a, costs) != cost_of(b, costs) ? cost_of(a, costs) < cost_of(b, costs)
                                                      : a->length < b->length;
    }
    int i = 0;
    while (i < a->hops && a->nodes[i] == b->nodes[i]) {
        i++;
    }
    return a->nodes[i] < b->nodes[i];
}

static bool plain_msp(const judge *self, const eonsim_request *request, const double *costs,
                      bool heed_spectrum, plain_path *chosen) {
    const eon_network *network = &self->scenario->network;
    const eon_rate *rate = &network->transmission.rates[request->rate];
    plain_path best[RANDOM_MOST_NODES] = {{0}};
    bool settled[RANDOM_MOST_NODES] = {false};
    best[request->source].nodes[0] = request->source;
    for (int node = request->source; node >= 0 && node != request->target;) {
        settled[node] = true;
        for (const eon_arc *arc = network->graph->arcs[node]; arc < network->graph->arcs[node + 1];
             arc++) {
            if (settled[arc->head]) {
                continue;
            }
            const plain_path next = reference_extend(network, best[node], arc);
            if ((heed_spectrum ? reference_feasible(&self->state, rate, &next)
                               : reference_width(rate, &next) > 0) &&
                (best[arc->head].hops == 0 || ranks_before(&next, &best[arc->head], costs))) {
                best[arc->head] = next;
            }
        }
        node = -1;
        for (int i = 0; i < network->graph->node_count; i++) {
            if (!settled[i] && best[i].hops > 0 &&
                (node < 0 || ranks_before(&best[i], &best[node], costs))) {
                node = i;
            }
        }
    }
    *chosen = best[request->target];
    return chosen->hops > 0;
}

static eonsim_outcome expected_route(const judge *self, const eonsim_request *request,
                                     const double *costs, plain_path *chosen) {
    const char *router = eon_routers[self->strategy->router]->name;
    const eon_rate *rate = &self->scenario->network.transmission.rates[request->rate];
    const path_list *list = &self->paths[request->source][request->target];
    if (strcmp(router, "ksp") == 0) {
        return plain_ksp(self, list, rate, chosen);
    }
    if (strcmp(router, "ff-ksp") == 0) {
        return plain_ff_ksp(self, list, rate, chosen);
    }
    if (strcmp(router, "msp") != 0) {
        return brute_force(self, list, rate, costs, chosen);
    }
    if (plain_msp(self, request, costs, true, chosen)) {
        return EONSIM_ACCEPTED;
    }
    return plain_msp(self, request, costs, false, chosen) ? EONSIM_BLOCKED_SPECTRUM
                                                          : EONSIM_BLOCKED_REACH;
}

enum {
    ANYWHERE = -2
};

static int first_fit_in(const judge *self, const plain_path *path, int width, int owner) {
    for (int slot = 0, run = 0; slot < self->scenario->network.grid.slots; slot++) {
        const bool usable = (owner == ANYWHERE || self->owners[slot] == owner) &&
                            reference_fits(&self->state, path, slot, 1);
        run = usable ? run + 1 : 0;
        if (run == width) {
            return slot + 1 - width;
        }
    }
    return -1;
}

static bool allocates_by(const judge *self, const char *name) {
    return strcmp(eon_allocators[self->strategy->allocator]->name, name) == 0;
}

/* How much one of the simple allocators likes a start that fits. */
static int merit_of(const judge *self, const plain_path *path, int slot, int width) {
    if (allocates_by(self, "lf")) {
        return slot;
    }
    if (allocates_by(self, "mu")) {
        int use = 0;
        for (int i = 0; i < width * eon_fibre_count(&self->scenario->network); i++) {
            use += reference_row(&self->state, i / width)[slot + i % width];
        }
        return use;
    }
    if (reference_fits(&self->state, path, slot - 1, 1)) {
        return -EON_MAX_SLOTS;
    }
    int spare = 0;
    while (reference_fits(&self->state, path, slot + width + spare, 1)) {
        spare++;
    }
    return allocates_by(self, "bf") ? -spare : spare == 0;
}

static int start_of_most_merit(const judge *self, const plain_path *path, int width) {
    int best = -1;
    int most = -EON_MAX_SLOTS;
    for (int slot = 0; slot < self->scenario->network.grid.slots; slot++) {
        const int merit = reference_fits(&self->state, path, slot, width)
                              ? merit_of(self, path, slot, width)
                              : most;
        best = merit > most ? slot : best;
        most = EON_MAX(most, merit);
    }
    return best;
}

static int expected_start(const judge *self, const plain_path *path, int width) {
    const eon_transmission *transmission = &self->scenario->network.transmission;
    if (allocates_by(self, "ff")) {
        return first_fit_in(self, path, width, ANYWHERE);
    }
    if (!allocates_by(self, "fs") && !allocates_by(self, "as")) {
        return start_of_most_merit(self, path, width);
    }
    int first = first_fit_in(self, path, width, width);
    if (first < 0 && allocates_by(self, "as")) {
        first = first_fit_in(self, path, width, BLANK);
    }
    for (int i = 0; first < 0 && i < transmission->width_count; i++) {
        first = first_fit_in(self, path, width, transmission->widths[i]);
    }
    return first < 0 && self->strategy->fallback ? first_fit_in(self, path, width, ANYWHERE)
                                                 : first;
}

/* The slots that each width's requests ask for, in proportion, by their shortest paths. */
static double demand_for(const judge *self, int width, eon_arena *arena) {
    const eon_network *network = &self->scenario->network;
    const int nodes = network->graph->node_count;
    double demand = 0;
    for (int pair = 0; pair < nodes * nodes; pair++) {
        const path_list list =
            reference_paths(network, pair / nodes, pair % nodes, EON_ORDER_KM, arena);
        for (int i = 0; pair / nodes != pair % nodes && i < network->transmission.rate_count; i++) {
            const eon_rate *rate = &network->transmission.rates[i];
            bool servable = false;
            for (size_t j = 0; j < list.count; j++) {
                servable = servable || reference_width(rate, &list.paths[j]) > 0;
            }
            int taken = servable ? reference_width(rate, &list.paths[0]) : -1;
            taken = taken == 0 ? rate->modes[rate->mode_count - 1].slots : taken;
            demand += taken == width ? rate->share * width : 0;
        }
    }
    return demand;
}

static void lay_out_segments(judge *self, eon_arena *arena) {
    const eon_transmission *transmission = &self->scenario->network.transmission;
    const int slots = self->scenario->network.grid.slots;
    double total = 0;
    for (int i = 0; i < transmission->width_count; i++) {
        total += demand_for(self, transmission->widths[i], arena);
    }
    for (int i = 0, slot = 0; i < transmission->width_count; i++) {
        const int width = transmission->widths[i];
        const int size =
            (int)floor(slots * demand_for(self, width, arena) / (total * width)) * width;
        for (const int end = i + 1 < transmission->width_count ? slot + size : slots; slot < end;
             slot++) {
            self->owners[slot] = width;
        }
    }
}

static void blank_idle_slots(judge *self) {
    for (int slot = 0; slot < self->scenario->network.grid.slots; slot++) {
        bool used = false;
        for (int fibre = 0; !used && fibre < eon_fibre_count(&self->scenario->network); fibre++) {
            used = reference_row(&self->state, fibre)[slot];
        }
        self->owners[slot] = used ? self->owners[slot] : BLANK;
    }
}

static void judge_request(judge *self, const eon_log_entry *entry) {
    const eon_network *network = &self->scenario->network;
    const eon_rate *rate = &network->transmission.rates[entry->request.rate];
    double costs[RANDOM_MOST_NODES * RANDOM_MOST_NODES] = {0};
    for (int fibre = 0; fibre < eon_fibre_count(network); fibre++) {
        costs[fibre] = fibre_cost(self, fibre);
    }
    plain_path expected = {0};
    const eonsim_outcome routed = expected_route(self, &entry->request, costs, &expected);
    if (routed != EONSIM_ACCEPTED || entry->outcome != EONSIM_ACCEPTED) {
        const bool declined = routed == EONSIM_ACCEPTED &&
                              expected_start(self, &expected, reference_width(rate, &expected)) < 0;
        assert_int_equal(entry->outcome, declined ? EONSIM_BLOCKED_SPECTRUM : routed);
        return;
    }
    const plain_path path = reference_path_of(network, entry);
    assert_close(cost_of(&path, costs), cost_of(&expected, costs), 1e-11);
    if (self->strategy->cost != EON_COST_LBR) { /* Whose ties depend on rounding. */
        assert_true(path.length == expected.length);
        assert_false(ranks_before(&expected, &path, costs));
    }
    if (eon_routers[self->strategy->router]->uses_candidates) {
        assert_memory_equal(path.nodes, expected.nodes, sizeof path.nodes);
    }
    assert_int_equal(entry->slots, reference_width(rate, &path));
    assert_int_equal(entry->first_slot, expected_start(self, &path, entry->slots));
    reference_establish(&self->state, entry);
    for (int slot = entry->first_slot; slot < entry->first_slot + entry->slots; slot++) {
        self->owners[slot] = self->owners[slot] == BLANK ? entry->slots : self->owners[slot];
    }
}

static void judge_run(fixture *test, const eon_experiment *experiment, int strategy,
                      coverage *seen) {
    const eon_network *network = &experiment->scenario.network;
    judge self = {reference_create(network, &test->arena), &experiment->scenario,
                  &experiment->scenario.strategies[strategy],
                  .owners = EON_NEW(&test->arena, int, network->grid.slots)};
    for (int source = 0; source < network->graph->node_count; source++) {
        for (int target = 0; target < network->graph->node_count; target++) {
            self.paths[source][target] =
                reference_paths(network, source, target, self.strategy->path_order, &test->arena);
        }
    }
    if (allocates_by(&self, "fs")) {
        lay_out_segments(&self, &test->arena);
    }
    const recorded_run run = fixture_run(test, fixture_settings(experiment, strategy));
    assert_int_equal(run.count, REQUESTS);
    for (const eon_log_entry *entry = run.log; entry < run.log + run.count; entry++) {
        reference_pass_time(&self.state, entry->request.arrival);
        if (allocates_by(&self, "as")) {
            blank_idle_slots(&self);
        }
        judge_request(&self, entry);
    }
    seen->accepted += (int)run.result.counts.by_outcome[EONSIM_ACCEPTED];
    seen->blocked_spectrum += (int)run.result.counts.by_outcome[EONSIM_BLOCKED_SPECTRUM];
    seen->blocked_reach += (int)run.result.counts.by_outcome[EONSIM_BLOCKED_REACH];
}

static coverage judge_studies(fixture *test, int studies, const char *strategies) {
    coverage seen = {0};
    for (int i = 0; i < studies; i++) {
        const int slots = SLOT_COUNTS[i % EON_COUNT(SLOT_COUNTS)];
        const eon_experiment *experiment = random_study(test, slots, REQUESTS, strategies);
        for (int strategy = 0; strategy < experiment->scenario.strategy_count; strategy++) {
            judge_run(test, experiment, strategy, &seen);
        }
    }
    /* The studies must be hard enough to mean something. */
    assert_true(seen.accepted > seen.blocked_spectrum);
    assert_true(seen.blocked_spectrum > seen.accepted / 50);
    return seen;
}

static void sfps_finds_the_best_feasible_path(void **state) {
    judge_studies(*state, 78, "[strategy.s]\nrouting = sfps\ncost = mhr, lbr, mir, km\nk = 2\n");
}

static void spv_finds_the_best_feasible_path(void **state) {
    judge_studies(*state, 13, "[strategy.s]\nrouting = spv\ncost = mhr, lbr, mir, km\n");
}

static void msp_keeps_one_label_a_node(void **state) {
    const coverage seen =
        judge_studies(*state, 39, "[strategy.s]\nrouting = msp\ncost = mhr, km\n");
    assert_true(seen.blocked_reach > 0);
}

static void ksp_takes_the_first_feasible_candidate(void **state) {
    const coverage seen =
        judge_studies(*state, 26, "[strategy.s]\nrouting = ksp\nk = 1, 4\npath_order = km, hops\n");
    assert_true(seen.blocked_reach > 0);
}

static void segmentation_tries_its_sets_in_order(void **state) {
    judge_studies(*state, 26,
                  "[strategy.with]\nrouting = ksp\nallocator = fs, as\n"
                  "[strategy.without]\nrouting = ksp\nallocator = fs, as\nfallback = no\n");
}

static void ff_ksp_takes_the_lowest_first_fit(void **state) {
    judge_studies(*state, 13, "[strategy.s]\nrouting = ff-ksp\nk = 5\n");
}

static void the_simple_allocators_follow_their_rules(void **state) {
    judge_studies(*state, 13, "[strategy.s]\nrouting = ksp\nallocator = lf, bf, ef, mu\n");
}

/* Where the chosen start lies among those that fit must be uniform. */
static void random_fit_favours_no_start(void **state) {
    enum {
        COUNT = 6000
    };
    const eon_experiment *experiment =
        random_study(*state, 130, COUNT, "[strategy.s]\nrouting = ksp\nallocator = rf\n");
    const recorded_run run = fixture_run(*state, fixture_settings(experiment, 0));
    reference plain = reference_create(&experiment->scenario.network, run.arena);
    double quarters[4] = {0};
    for (const eon_log_entry *entry = run.log; entry < run.log + run.count; entry++) {
        reference_pass_time(&plain, entry->request.arrival);
        if (entry->outcome == EONSIM_ACCEPTED) {
            const plain_path path = reference_path_of(plain.network, entry);
            int below = 0;
            int all = 0;
            for (int slot = 0; slot < 130; slot++) {
                all += reference_fits(&plain, &path, slot, entry->slots);
                below = slot < entry->first_slot ? all : below;
            }
            quarters[(4 * below + fixture_random(*state, 0, 3)) / EON_MAX(all, 1)]++;
            reference_establish(&plain, entry);
        }
    }
    for (int i = 0; i < 4; i++) {
        assert_close(quarters[i] / (double)run.result.counts.by_outcome[EONSIM_ACCEPTED], 0.25,
                     0.025);
    }
}

static void split_draws_each_path_by_its_share(void **state) {
    const eon_experiment *experiment = fixture_load(
        *state,
        "[network]\ntopology = nsfnet\n[traffic]\nloads = 5\n[rate.1]\nwidth_ghz = "
        "1\n[run]\nrequests = 6000\n"
        "[output]\nlog_requests = all\n[strategy.s]\nrouting = split\nsplit = 0.6, 0, 0.3, 0.1\n");
    const eon_network *network = &experiment->scenario.network;
    const recorded_run run = fixture_run(*state, fixture_settings(experiment, 0));
    eon_path_finder *finder = eon_path_finder_create(network, 4, EON_ORDER_HOPS, run.arena);
    double shares[4] = {0};
    for (const eon_log_entry *entry = run.log; entry < run.log + run.count; entry++) {
        const eonsim_path *paths = NULL;
        assert_int_equal(
            eon_path_finder_find(finder, entry->request.source, entry->request.target, &paths), 4);
        for (int i = 0; i < 4; i++) {
            shares[i] += (paths[i].hops == entry->path.hops &&
                          memcmp(paths[i].fibres, entry->path.fibres,
                                 (size_t)paths[i].hops * sizeof(eon_fibre)) == 0) /
                         6000.0;
        }
    }
    assert_close(shares[0], 0.6, 0.02);
    assert_close(shares[1], 0, 0);
    assert_close(shares[2], 0.3, 0.02);
    assert_close(shares[0] + shares[2] + shares[3], 1, 1e-9);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(sfps_finds_the_best_feasible_path),
        EON_TEST(spv_finds_the_best_feasible_path),
        EON_TEST(msp_keeps_one_label_a_node),
        EON_TEST(ksp_takes_the_first_feasible_candidate),
        EON_TEST(segmentation_tries_its_sets_in_order),
        EON_TEST(ff_ksp_takes_the_lowest_first_fit),
        EON_TEST(the_simple_allocators_follow_their_rules),
        EON_TEST(random_fit_favours_no_start),
        EON_TEST(split_draws_each_path_by_its_share),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
