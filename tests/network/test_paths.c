/* Candidate paths, reachability and distances, against listing every path. */
#include "network/live_distances.h"
#include "network/reachability.h"
#include "support/reference.h"

static const char STRATEGY[] = "[strategy.s]\nrouting = ksp\n";

/* Hops over the spectral efficiency of the best mode of any rate. */
static double slots_of(const eon_network *network, const plain_path *path) {
    double least = 1e9;
    for (int i = 0; i < network->transmission.rate_count; i++) {
        const eon_rate *rate = &network->transmission.rates[i];
        for (const eon_named_mode *mode = rate->named; mode < rate->named + rate->named_count;
             mode++) {
            if (path->stretch <= mode->by_band->reach) {
                least = EON_MIN(least, mode->widths_ghz[0] / rate->gbps);
            }
        }
    }
    return least * path->hops;
}

/* Those within reach. Sorting by slots keeps the order by km among equals. */
static path_list ranked_paths(fixture *test, const eon_network *network, int source, int target,
                              eon_path_order order, eon_length reach) {
    path_list all = reference_paths(network, source, target, order, &test->arena);
    size_t kept = 0;
    for (size_t i = 0; i < all.count; i++) {
        const plain_path path = all.paths[i];
        if (path.stretch <= reach) {
            size_t place = kept++;
            for (;
                 order == EON_ORDER_SLOTS && place > 0 &&
                 slots_of(network, &path) < (1 - 1e-10) * slots_of(network, &all.paths[place - 1]);
                 place--) {
                all.paths[place] = all.paths[place - 1];
            }
            all.paths[place] = path;
        }
    }
    all.count = kept;
    return all;
}

static void check_candidates(fixture *test, const eon_network *network, eon_path_order order,
                             eon_length reach) {
    const int k = fixture_random(test, 1, 30);
    const int nodes = network->graph->node_count;
    eon_path_finder *finder = eon_path_finder_create(network, k, order, &test->arena);
    eon_path_finder_limit(finder, reach);
    for (int pair = 0; pair < nodes * nodes; pair++) {
        const int source = pair / nodes;
        const int target = pair % nodes;
        if (source == target) {
            continue;
        }
        const path_list all = ranked_paths(test, network, source, target, order, reach);
        const eonsim_path *paths = NULL;
        const int count = eon_path_finder_find(finder, source, target, &paths);
        assert_int_equal(count, EON_MIN(k, (int)all.count));
        for (int i = 0; i < count; i++) {
            assert_true(reference_is_path(&all.paths[i], paths[i]));
            assert_int_equal(eon_path_stretch(network, source, paths[i]), all.paths[i].stretch);
        }
    }
}

static void candidates_are_the_k_best_in_order(void **state) {
    for (int i = 0; i < 150; i++) {
        const eon_network *network = &random_study(*state, 64, 1, STRATEGY)->scenario.network;
        for (eon_path_order order = EON_ORDER_KM; order <= EON_ORDER_SLOTS; order++) {
            check_candidates(*state, network, order, EON_UNLIMITED);
            check_candidates(*state, network, order,
                             eon_length_from_km(50 * fixture_random(*state, 4, 16)));
        }
    }
}

static bool share_a_link(const eon_network *network, const plain_path *a, const plain_path *b) {
    bool shares = false;
    for (int i = 0; i < a->hops * b->hops; i++) {
        shares = shares || eon_fibre_link(network, a->fibres[i / b->hops]) ==
                               eon_fibre_link(network, b->fibres[i % b->hops]);
    }
    return shares;
}

static void paths_keep_off_the_links_to_avoid(void **state) {
    fixture *test = *state;
    for (int i = 0; i < 200; i++) {
        const eon_network *network = &random_study(test, 64, 1, STRATEGY)->scenario.network;
        const path_list all = reference_paths(network, 0, 3, EON_ORDER_KM, &test->arena);
        eon_path_finder *finder = eon_path_finder_create(network, 5, EON_ORDER_KM, &test->arena);
        for (const plain_path *avoided = all.paths; avoided < all.paths + all.count; avoided++) {
            eon_fibre fibres[RANDOM_MOST_NODES];
            for (int hop = 0; hop < avoided->hops; hop++) {
                fibres[hop] = (eon_fibre)avoided->fibres[hop];
            }
            eon_path_finder_avoid(finder, (eonsim_path){fibres, avoided->hops});
            const eonsim_path *paths = NULL;
            const int count = eon_path_finder_find(finder, 0, 3, &paths);
            int next = 0;
            for (const plain_path *path = all.paths; next < 5 && path < all.paths + all.count;
                 path++) {
                if (!share_a_link(network, path, avoided)) {
                    assert_true(next < count && reference_is_path(path, paths[next]));
                    next++;
                }
            }
            assert_int_equal(count, next);
        }
    }
}

static void reachable_pairs_are_those_with_a_simple_path(void **state) {
    fixture *test = *state;
    int unreachable = 0;
    for (int i = 0; i < 600; i++) {
        const eon_network *network = &random_study(test, 64, 1, STRATEGY)->scenario.network;
        const int nodes = network->graph->node_count;
        const eon_length reach = eon_length_from_km(50 * fixture_random(test, 4, 14));
        bool joined[RANDOM_MOST_NODES * RANDOM_MOST_NODES] = {false};
        assert_true(eon_find_reachable(network, reach, joined, &test->error));
        for (int pair = 0; pair < nodes * nodes; pair++) {
            const path_list all =
                reference_paths(network, pair / nodes, pair % nodes, EON_ORDER_KM, &test->arena);
            bool expected = false;
            for (size_t j = 0; j < all.count; j++) {
                expected = expected || (all.paths[j].hops > 0 && all.paths[j].stretch <= reach);
            }
            assert_int_equal(joined[pair], expected);
            unreachable += !expected && pair / nodes != pair % nodes;
        }
    }
    assert_true(unreachable > 1000);
}

/* A to C is 200 km, within reach only by going out to R and back through B. */
static const char DEAD_END[] = "A B 100\nB C 100\nB R 10\n";
static const char DEAD_END_STUDY[] =
    "[network]\ntopology = net.txt\nregenerators = R\n[traffic]\nloads = 1\n"
    "[rate.100]\nwidth_ghz = 50\nreach_km = 150\n[strategy.s]\nrouting = sfps\ncost = km\n"
    "[run]\nrequests = 300\n";

static void a_regenerator_at_a_dead_end_does_not_help(void **state) {
    fixture_write(*state, "net.txt", DEAD_END);
    const eon_traffic_mix *demand = &fixture_load(*state, DEAD_END_STUDY)->scenario.mix;
    assert_int_equal(demand->combinations, 12);
    assert_int_equal(demand->left_out, 2);
}

static void sfps_goes_the_long_way_rather_than_repeat_a_node(void **state) {
    fixture *test = *state;
    fixture_write(test, "net.txt", eon_arena_print(&test->arena, "%sR D 70\nD C 70\n", DEAD_END));
    const eon_experiment *experiment = fixture_load(test, DEAD_END_STUDY);
    const recorded_run run = fixture_run(test, fixture_settings(experiment, 0));
    int seen = 0;
    for (const eon_log_entry *entry = run.log; entry < run.log + run.count; entry++) {
        if (entry->request.source == 0 && entry->request.target == 2) {
            assert_int_equal(reference_path_of(&experiment->scenario.network, entry).length,
                             eon_length_from_km(250));
            seen++;
        }
    }
    assert_true(seen > 0);
}

static void live_distances_match_dijkstra_as_costs_change(void **state) {
    fixture *test = *state;
    const eon_graph *graph =
        fixture_load(test, "[network]\ntopology = conus\n[traffic]\nloads = 1\n[rate.1]\n"
                           "width_ghz = 1\n[strategy.s]\nrouting = ksp\n")
            ->scenario.network.graph;
    eon_cost *costs = eon_length_costs(graph, &test->arena);
    eon_cost *expected = EON_NEW(&test->arena, eon_cost, graph->node_count);
    eon_distances plain = eon_distances_create(graph, costs, &test->arena);
    eon_live_distances *live = eon_live_distances_create(graph, costs, &test->arena);
    for (int i = 0; i < 2000; i++) {
        for (int change = 0; change < 10; change++) {
            const int id = fixture_random(test, 0, 2 * graph->link_count - 1);
            costs[id] = (eon_cost)fixture_random(test, 0, 1000000000);
        }
        const int target = fixture_random(test, 0, 5);
        eon_distances_compute(&plain, target, expected);
        assert_memory_equal(eon_live_distances_to(live, target), expected,
                            (size_t)graph->node_count * sizeof *expected);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(candidates_are_the_k_best_in_order),
        EON_TEST(paths_keep_off_the_links_to_avoid),
        EON_TEST(reachable_pairs_are_those_with_a_simple_path),
        EON_TEST(a_regenerator_at_a_dead_end_does_not_help),
        EON_TEST(sfps_goes_the_long_way_rather_than_repeat_a_node),
        EON_TEST(live_distances_match_dijkstra_as_costs_change),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
