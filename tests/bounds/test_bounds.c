/* The bounds against queueing theory, and against the best policy of a tiny network. */
#include "bounds/bounds.h"
#include "bounds/cuts.h"
#include "bounds/packing.h"
#include "support/fixture.h"

#include <math.h>
#include <stdlib.h>

static const char ONE_SLOT[] = "[rate.10]\nwidth_ghz = 12.5\n";

static eon_bound_problem load_problem(fixture *test, const char *links, const char *network,
                                      const char *traffic) {
    fixture_write(test, "net.txt", links);
    const eon_experiment *experiment = fixture_load(
        test, eon_arena_print(&test->arena,
                              "[network]\ntopology = net.txt\n%s\n[traffic]\nloads = "
                              "1\n%s\n[strategy.s]\nrouting = ksp\n[run]\nrequests = 20000\n",
                              network, traffic));
    eon_bound_problem problem = {&experiment->scenario, .deadline = {INT64_MAX, NULL},
                                 .arena = &test->arena};
    assert_true(eon_bound_problem_prepare(&problem, &test->error));
    return problem;
}

static eon_bound bound_of(fixture *test, eon_bound_problem *problem, eon_bound_method method,
                          double load) {
    eon_bound bound = {0};
    if (eon_method_obstacle(problem, method)) {
        skip();
    }
    assert_true(eon_find_bound(problem, method, load, &bound, &test->error));
    return bound;
}

static double poisson(double mean, int count) {
    return exp(count * log(mean) - mean - lgamma(count + 1));
}

static double erlang_b(double load, int servers) {
    double total = 0;
    for (int count = 0; count <= servers; count++) {
        total += poisson(load, count);
    }
    return poisson(load, servers) / total;
}

/* E[(N - C)+] / a. */
static double overflow(double load, int servers) {
    double total = 0;
    for (int count = servers + 1; count < 200; count++) {
        total += (count - servers) * poisson(load, count);
    }
    return total / load;
}

static const struct {
    const char *network, *traffic;
    double load, load_on_a_fibre;
    int servers;
} LINKS[] = {
    {"slots = 10\nspectrum = shared", ONE_SLOT, 9, 9, 10},
    {"slots = 6", ONE_SLOT, 11, 5.5, 6},
    {"slots = 14\nspectrum = shared\nguard_slots = 1", "[rate.10]\nwidth_ghz = 25", 4, 4, 4},
};

static void erlang_is_erlang_b_on_one_link(void **state) {
    for (int i = 0; i < EON_COUNT(LINKS); i++) {
        eon_bound_problem problem =
            load_problem(*state, "A B 100\n", LINKS[i].network, LINKS[i].traffic);
        const eon_bound bound = bound_of(*state, &problem, EON_BOUND_ERLANG, LINKS[i].load);
        assert_true(bound.is_proved);
        for (int worth = 0; worth < EON_WORTHS; worth++) {
            assert_close(bound.value[worth], erlang_b(LINKS[i].load_on_a_fibre, LINKS[i].servers),
                         1e-12);
        }
    }
}

/* Each programme allocates so often that the sanitizers make it twenty times as slow. */
static bool is_sanitized(void) {
    const char *sanitizers = getenv("EONSIM_SANITIZE");
    return sanitizers && strcmp(sanitizers, "none") != 0;
}

static void snapshot_is_the_poisson_overflow_on_one_link(void **state) {
    for (int i = is_sanitized() ? EON_COUNT(LINKS) - 1 : 0; i < EON_COUNT(LINKS); i++) {
        eon_bound_problem problem =
            load_problem(*state, "A B 100\n", LINKS[i].network, LINKS[i].traffic);
        const eon_bound bound = bound_of(*state, &problem, EON_BOUND_SNAPSHOT, LINKS[i].load);
        const double expected = overflow(LINKS[i].load_on_a_fibre, LINKS[i].servers);
        assert_true(bound.is_proved && bound.ci95[0] < 0.05 * expected);
        assert_close(bound.value[EON_WORTH_REQUEST], expected, 1.5 * bound.ci95[0]);
    }
}

static void truncated_holding_lowers_the_load_and_leaves_erlang_unproved(void **state) {
    eon_bound_problem problem = load_problem(*state, "A B 100\n", LINKS[0].network,
                                             "holding = truncated\n[rate.10]\nwidth_ghz = 12.5");
    const eon_bound bound = bound_of(*state, &problem, EON_BOUND_ERLANG, 12);
    assert_false(bound.is_proved);
    assert_close(bound.value[0], erlang_b(12 * (1 - 2 / (exp(2) - 1)), 10), 1e-12);
}

static void the_estimates_are_erlang_b_on_one_link(void **state) {
    for (int i = 0; i < 2 * EON_COUNT(LINKS); i++) {
        eon_bound_problem problem =
            load_problem(*state, "A B 100\n", LINKS[i / 2].network, LINKS[i / 2].traffic);
        const eon_bound bound = bound_of(
            *state, &problem, i % 2 ? EON_BOUND_REPACK : EON_BOUND_CUT_SET, LINKS[i / 2].load);
        assert_false(bound.is_proved);
        assert_close(bound.value[0], erlang_b(LINKS[i / 2].load_on_a_fibre, LINKS[i / 2].servers),
                     0.006);
    }
}

/* Repacking leaves no holes, so one link is then the knapsack of Kaufman and Roberts. */
static void repacking_one_link_is_a_knapsack(void **state) {
    enum {
        SLOTS = 12
    };
    eon_bound_problem problem =
        load_problem(*state, "A B 100\n", "slots = 12\nspectrum = shared",
                     "[rate.10]\nwidth_ghz = 25\n[rate.20]\nwidth_ghz = 37.5");
    double weights[SLOTS + 1] = {1};
    double total = 1;
    for (int used = 2; used <= SLOTS; used++) {
        total += weights[used] =
            2 * (2 * weights[used - 2] + (used > 2 ? 3 * weights[used - 3] : 0)) / used;
    }
    const double expected = (weights[12] + weights[11] + weights[10] / 2) / total;
    assert_close(bound_of(*state, &problem, EON_BOUND_REPACK, 4).value[0], expected, 0.006);
    assert_true(bound_of(*state, &problem, EON_BOUND_CUT_SET, 4).value[0] > expected + 0.012);
}

static void what_is_out_of_reach_is_lost_at_any_load(void **state) {
    eon_bound_problem problem =
        load_problem(*state, "A B 100\nB C 100\n", "slots = 100",
                     "unreachable = block\n[rate.10]\nwidth_ghz = 12.5\nreach_km = 150");
    for (eon_bound_method method = EON_BOUND_METHODS; method-- > 0;) {
        assert_close(bound_of(*state, &problem, method, 1).value[0], 1.0 / 3, 0.01);
    }
}

/* Of 20 requests from A to B, the link takes 5 at 2 slots each, and the detour 2.5 at 4. The far
 * detour is out of reach. */
static void packing_gives_each_path_its_own_width(void **state) {
    fixture *test = *state;
    eon_bound_problem problem =
        load_problem(test, "A B 100\nA C 100\nC B 100\nA D 200\nD B 200\n", "slots = 10",
                     "[rate.10]\nwidth_ghz = 25, 50\nreach_km = 150, 300");
    eon_packer packer = eon_packer_create(&problem, &test->arena);
    double lost[EON_WORTHS];
    if (eon_method_obstacle(&problem, EON_BOUND_SNAPSHOT)) {
        skip();
    }
    assert_true(eon_least_lost(&packer, &(eon_request_group){1, 0, 20}, 1, lost, &test->error));
    assert_close(lost[0], 12.5, 1e-6);
    assert_true(eon_all_fit(&packer, &(eon_request_group){1, 0, 7}, 1));
    assert_false(eon_all_fit(&packer, &(eon_request_group){1, 0, 8}, 1));
}

/* A ring of 20 has 190 cuts of two links, and the tightest ten halve it. */
static void the_search_finds_every_cut_of_a_ring(void **state) {
    fixture *test = *state;
    eon_buffer links = {.arena = &test->arena};
    for (int node = 0; node < 20; node++) {
        eon_buffer_print(&links, "%d %d 1\n", node, (node + 1) % 20);
    }
    eon_bound_problem problem = load_problem(test, eon_buffer_text(&links), "slots = 8", ONE_SLOT);
    assert_true(eon_find_cuts(&problem, &test->error));
    assert_int_equal(problem.cut_count, 190);
    for (int i = 0; i < problem.cut_count; i++) {
        assert_int_equal(problem.cuts[i].links, 2);
        assert_int_equal(__builtin_popcountll(problem.cuts[i].side[0]) == 10, i < 10);
    }
}

/* A triangle with 3 shared slots on each link, and requests of 1 or 2, as a Markov decision
 * process. A state is the set of the placements that are taken. */
enum {
    PLACEMENTS = 3 * 2 * (3 + 2),
    MOST_STATES = 8000,
};

typedef struct {
    int cells[PLACEMENTS];   /* the slots of the links that each takes */
    int classes[PLACEMENTS]; /* 2 * pair + width - 1 */
    uint32_t states[MOST_STATES];
    int neighbours[MOST_STATES][PLACEMENTS]; /* with that placement taken or freed; or -1 */
    int count;
} process;

static void list_placements(process *self) {
    int count = 0;
    for (int i = 0; i < 3 * 2 * 2 * 3; i++) {
        const int pair = i / 12;
        const int width = 1 + i / 3 % 2;
        const int block = ((1 << width) - 1) << i % 3;
        if (block < 8) {
            self->cells[count] = i / 6 % 2
                                     ? block << 3 * ((pair + 1) % 3) | block << 3 * ((pair + 2) % 3)
                                     : block << 3 * pair;
            self->classes[count++] = 2 * pair + width - 1;
        }
    }
}

static void list_states(process *self) {
    self->count = 1;
    memset(self->neighbours, -1, sizeof self->neighbours);
    for (int from = 0; from < self->count; from++) {
        int cells = 0;
        for (int i = 0; i < PLACEMENTS; i++) {
            cells |= self->states[from] >> i & 1 ? self->cells[i] : 0;
        }
        for (int i = 0; i < PLACEMENTS; i++) {
            int to = from;
            while (!(cells & self->cells[i]) && to < self->count &&
                   self->states[to] != (self->states[from] | 1U << i)) {
                to++;
            }
            if (to > from) {
                assert_true(to < MOST_STATES);
                self->count += to == self->count;
                self->states[to] = self->states[from] | 1U << i;
                self->neighbours[from][i] = to;
                self->neighbours[to][i] = from;
            }
        }
    }
}

/* By value iteration, of any policy, which may decline. `wide` is the worth of 2 slots over 1. */
static double least_blocking(const process *self, double load, double wide, eon_arena *arena) {
    double *values = EON_NEW(arena, double, self->count);
    double *gains = EON_NEW(arena, double, self->count);
    double least = 0;
    for (double most = 1; most - least > 1e-3;) {
        least = INFINITY;
        most = -INFINITY;
        for (int from = 0; from < self->count; from++) {
            double costs[6] = {1, wide, 1, wide, 1, wide};
            gains[from] = 0;
            for (int i = 0; i < PLACEMENTS; i++) {
                const int to = self->neighbours[from][i];
                if (to >= 0 && to < from) {
                    gains[from] += values[to] - values[from];
                } else if (to >= 0) {
                    costs[self->classes[i]] =
                        fmin(costs[self->classes[i]], values[to] - values[from]);
                }
            }
            for (int i = 0; i < 6; i++) {
                gains[from] += load / 6 * costs[i];
            }
            least = fmin(least, gains[from]);
            most = fmax(most, gains[from]);
        }
        for (int from = 0; from < self->count; from++) {
            values[from] += gains[from] / (load + 10);
        }
    }
    return least / (load * (1 + wide) / 2);
}

static void proved_bounds_are_below_the_best_policy(void **state) {
    fixture *test = *state;
    process *all = EON_NEW(&test->arena, process, 1);
    list_placements(all);
    list_states(all);
    eon_bound_problem problem =
        load_problem(test, "A B 1\nB C 1\nA C 1\n", "slots = 3\nspectrum = shared",
                     "[rate.10]\nwidth_ghz = 12.5\n[rate.50]\nwidth_ghz = 25");
    for (int load = is_sanitized() ? 12 : 4; load <= 12; load += 8) {
        const eon_bound erlang = bound_of(test, &problem, EON_BOUND_ERLANG, load);
        const eon_bound snapshot = bound_of(test, &problem, EON_BOUND_SNAPSHOT, load);
        for (int worth = 0; worth < EON_WORTHS; worth++) {
            const double best =
                least_blocking(all, load, (const double[]){1, 2, 5}[worth], &test->arena);
            assert_true(erlang.value[worth] < best && erlang.value[worth] > best / 3);
            assert_true(snapshot.value[worth] + snapshot.ci95[worth] < best &&
                        snapshot.value[worth] > best / 4);
        }
    }
}

static bool erlang_of_one_link(void *subject, double load, eon_bound *bound, eon_error *error) {
    return eon_find_bound(subject, EON_BOUND_ERLANG, load, bound, error);
}

static void the_load_at_a_target_inverts_erlang_b(void **state) {
    fixture *test = *state;
    eon_bound_problem problem = load_problem(test, "A B 100\n", LINKS[0].network, ONE_SLOT);
    for (int guess = 1; guess <= 1000; guess *= 10) {
        eon_bound_load found;
        assert_true(eon_find_bound_load(erlang_of_one_link, &problem, EON_WORTH_REQUEST, 0.01,
                                        guess, &found, &test->error));
        assert_close(found.load, 4.4612, 0.002); /* from the tables */
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(erlang_is_erlang_b_on_one_link),
        EON_TEST(snapshot_is_the_poisson_overflow_on_one_link),
        EON_TEST(truncated_holding_lowers_the_load_and_leaves_erlang_unproved),
        EON_TEST(the_estimates_are_erlang_b_on_one_link),
        EON_TEST(repacking_one_link_is_a_knapsack),
        EON_TEST(what_is_out_of_reach_is_lost_at_any_load),
        EON_TEST(packing_gives_each_path_its_own_width),
        EON_TEST(the_search_finds_every_cut_of_a_ring),
        EON_TEST(proved_bounds_are_below_the_best_policy),
        EON_TEST(the_load_at_a_target_inverts_erlang_b),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
