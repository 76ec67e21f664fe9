/* Static RSA and DSA against the papers' figures and against brute force, and their checker. */
#include "support/planning.h"
#include "support/reference.h"

#include "milp/solve.h"
#include "plan/check.h"
#include "plan/first_fit.h"
#include "plan/routes.h"
#include "plan/rsa/ilp.h"

#include <string.h>

static eon_plan_results solve_uniform(fixture *test, const char *topology, int slots, int guard) {
    return planning_solve(
        test, planning_load(test,
                            "[network]\ntopology = %s\nguard_slots = %d\n[demands]\nuniform_slots "
                            "= %d\n[plan]\ntime_limit_s = 100\n",
                            topology, guard, slots));
}

static void rings_meet_table_4_2(void **state) {
    static const struct {
        int slots, guard, optima[5];
    } ROWS[] = {{1, 1, {3, 5, 9, 11, 15}}, {1, 2, {4, 7, 13, 16, 22}}, {2, 1, {5, 8, 14, 17, 23}}};
    fixture *test = *state;
    for (int row = 0; row < EON_COUNT(ROWS); row++) {
        for (int i = 0; i < 5; i++) {
            const eon_plan_results results =
                solve_uniform(test, eon_arena_print(&test->arena, "ring-%d", 4 + i),
                              ROWS[row].slots, ROWS[row].guard);
            assert_close(planning_result(&results, 2, "max_slot"), ROWS[row].optima[i], 0);
            assert_close(planning_result(&results, 2, "cut_set"), ROWS[row].optima[i], 0);
            assert_close(planning_result(&results, 2, "ring"), ROWS[row].optima[i], 0);
            assert_close(planning_result(&results, 2, "optimal"), 1, 0);
        }
    }
}

static void nsfnet_has_the_known_bounds_and_optima(void **state) {
    static const struct { int even_load, optimum, blsa; } BY_SLOTS[] = {{18, 25, 27}, {27, 38, 41}};
    for (int i = 0; i < 2; i++) {
        const eon_plan_results results = solve_uniform(*state, "nsfnet-21", i + 1, 1);
        assert_close(planning_result(&results, 1, "even_load"), BY_SLOTS[i].even_load, 0);
        assert_close(planning_result(&results, 1, "cut_set"), BY_SLOTS[i].optimum, 0);
        assert_close(planning_result(&results, 1, "max_slot"), BY_SLOTS[i].blsa, 0);
        assert_close(planning_result(&results, 1, "optimal"), 0, 0);
        assert_close(planning_result(&results, 2, "max_slot"), BY_SLOTS[i].optimum, 0);
        assert_close(planning_result(&results, 2, "optimal"), 1, 0);
    }
}

static eon_plan_job *load_dsa_example(fixture *test, const char *methods) {
    fixture_write(test, "square.txt", "A B 1\nB C 1\nC D 1\nD A 1\n");
    fixture_write(test, "demands.csv", "B,D,3,B A D\nC,A,2,C B A\nA,B,3,A D C B\nC,D,1,C B A D\n");
    return planning_load(
        test,
        "[network]\ntopology = square.txt\nguard_slots = shared-links\n[demands]\nfile = "
        "demands.csv\n[plan]\nproblem = dsa\nmethods = %s\n",
        methods);
}

static void the_dsa_example_needs_13_slots(void **state) {
    const eon_plan_results results =
        planning_solve(*state, load_dsa_example(*state, "greedy, search"));
    assert_close(planning_result(&results, 0, "max_slot"), 13, 0);
    assert_close(planning_result(&results, 1, "max_slot"), 13, 0);
    assert_close(planning_result(&results, 1, "optimal"), 1, 0);
}

enum {
    MOST_DEMANDS = 7,
    MOST_FIBRES = RANDOM_MOST_NODES * RANDOM_MOST_NODES,
};

/* Every simple path and every first slot of every demand. */
typedef struct {
    const eon_problem *problem;
    path_list routes[MOST_DEMANDS];
    int given_guards[MOST_DEMANDS][MOST_DEMANDS]; /* plus 1 */
    const plain_path *paths[MOST_DEMANDS];
    int first_slots[MOST_DEMANDS];
    int best;
} enumeration;

/* -1 if they do not conflict. */
static int guard_between(const enumeration *self, int a, int b) {
    int common = 0;
    for (int i = 0; i < self->paths[a]->hops; i++) {
        for (int j = 0; j < self->paths[b]->hops; j++) {
            common += self->paths[a]->fibres[i] == self->paths[b]->fibres[j];
        }
    }
    if (common == 0) {
        return self->given_guards[a][b] - 1;
    }
    return self->problem->guard_slots == EON_SHARED_LINKS ? common : self->problem->guard_slots;
}

static int objective_so_far(const enumeration *self, int count) {
    int tops[MOST_FIBRES] = {0};
    int most = 0;
    int total = 0;
    for (int i = 0; i < count; i++) {
        const int end = self->first_slots[i] + self->problem->demands[i].slots;
        most = EON_MAX(most, end);
        for (int hop = 0; hop < self->paths[i]->hops; hop++) {
            int *top = &tops[self->paths[i]->fibres[hop]];
            total += EON_MAX(end - *top, 0);
            *top = EON_MAX(*top, end);
        }
    }
    return self->problem->objective == EON_OBJECTIVE_MAX ? most : total;
}

static void enumerate(enumeration *self, int next) { // NOLINT(misc-no-recursion)
    const eon_lightpath *demands = self->problem->demands;
    if (next >= EON_MIN(self->problem->demand_count, MOST_DEMANDS)) {
        self->best = objective_so_far(self, next);
        return;
    }
    for (size_t route = 0; route < self->routes[next].count; route++) {
        int *first = &self->first_slots[next];
        self->paths[next] = &self->routes[next].paths[route];
        for (*first = 0; objective_so_far(self, next + 1) < self->best; ++*first) {
            bool fits = true;
            for (int other = 0; fits && other < next; other++) {
                const int guard = guard_between(self, next, other);
                fits = guard < 0 ||
                       *first >= self->first_slots[other] + demands[other].slots + guard ||
                       self->first_slots[other] >= *first + demands[next].slots + guard;
            }
            if (fits) {
                enumerate(self, next + 1);
            }
        }
    }
}

static path_list routes_of(const eon_problem *problem, int id, eon_arena *arena) {
    const eon_lightpath *demand = &problem->demands[id];
    path_list routes = {EON_NEW(arena, plain_path, 1), 1, 1};
    for (; routes.paths->hops < demand->path.hops; routes.paths->hops++) {
        routes.paths->fibres[routes.paths->hops] = demand->path.fibres[routes.paths->hops];
    }
    if (problem->network && demand->path.hops == 0) {
        routes = reference_paths(problem->network, demand->source, demand->target, EON_ORDER_HOPS,
                                 arena);
        routes.count = problem->kind == EON_PROBLEM_DSA ? 1 : routes.count;
    }
    return routes;
}

/* `known` is the objective of some plan. */
static int brute_force(const eon_problem *problem, double known, eon_arena *arena) {
    enumeration self = {.problem = problem, .best = (int)known + 1};
    for (int i = 0; i < problem->demand_count; i++) {
        self.routes[i] = routes_of(problem, i, arena);
        for (int j = 0;
             !problem->network && problem->graph.rows[i] + j < problem->graph.rows[i + 1]; j++) {
            self.given_guards[i][problem->graph.rows[i][j].other] =
                problem->graph.rows[i][j].guard + 1;
        }
    }
    enumerate(&self, 0);
    return self.best;
}

/* Demands among four nodes, so that they meet; some have a route, and not the shortest. */
static void write_demands(fixture *test, int count, int unit) {
    const eon_network *network =
        planning_load(test, "[network]\ntopology = net.txt\n[demands]\nrandom = 1\n")
            ->problem.network;
    const char **names = network->graph->names;
    eon_buffer text = {.arena = &test->arena};
    for (int i = 0; i < count; i++) {
        const int source = fixture_random(test, 0, 2);
        const int target = (source + fixture_random(test, 1, 3)) % 4;
        const path_list routes =
            reference_paths(network, source, target, EON_ORDER_KM, &test->arena);
        const plain_path *path = &routes.paths[fixture_random(test, 0, (int)routes.count - 1)];
        eon_buffer_print(&text, "%s,%s,%d,", names[source], names[target],
                         unit * fixture_random(test, 1, 3) - unit / 2);
        for (int hop = fixture_random(test, 0, 4) == 0 ? 0 : path->hops + 1; hop <= path->hops;
             hop++) {
            eon_buffer_print(&text, "%s ", names[path->nodes[hop]]);
        }
        eon_buffer_print(&text, "\n");
    }
    fixture_write(test, "demands.csv", text.data);
}

static eon_plan_job *random_graph(fixture *test) {
    eon_buffer text = {.arena = &test->arena};
    int edges = 0;
    for (int a = 1; a <= MOST_DEMANDS; a++) {
        eon_buffer_print(&text, "n %d %d\n", a, fixture_random(test, 1, 4));
        for (int b = 1; b < a; b++) {
            if (fixture_random(test, 0, 1)) {
                eon_buffer_print(&text, "e %d %d %d\n", a, b, fixture_random(test, 0, 4));
                edges++;
            }
        }
    }
    fixture_write(
        test, "graph.col",
        eon_arena_print(&test->arena, "p edge %d %d\n%s", MOST_DEMANDS, edges, text.data));
    return planning_load(
        test, "[demands]\nconflict_graph = graph.col\n[plan]\nmethods = random, greedy, search\n");
}

static eon_plan_job *random_job(fixture *test, int number) {
    static const char *const GUARDS[] = {"0", "1", "2", "shared-links"};
    if (number % 5 == 4) {
        return random_graph(test);
    }
    const bool is_dsa = number % 5 == 3;
    const bool is_total = number % 3 == 2;
    random_topology(test);
    write_demands(test, is_total ? 4 : 5 + is_dsa, fixture_random(test, 1, 2));
    const char *guard = GUARDS[fixture_random(test, 0, 3)];
    return planning_load(
        test,
        "[network]\ntopology = net.txt\nguard_slots = %s\nspectrum = %s\n[demands]\nfile = "
        "demands.csv\n"
        "[plan]\nk = 2\ntime_limit_s = 100\nobjective = %s\nproblem = %s, search\n",
        guard, number % 2 ? "shared" : "per-direction", is_total ? "total" : "max",
        is_dsa ? "dsa\nmethods = random, greedy" : "rsa\nmethods = spsr, blsa");
}

static void search_and_the_bounds_agree_with_brute_force(void **state) {
    fixture *test = *state;
    int missed = 0;
    int proved = 0;
    for (int number = 0; number < 90; number++) {
        const eon_plan_job *job = random_job(test, number);
        const bool is_max = job->problem.objective == EON_OBJECTIVE_MAX;
        const eon_plan_results results = planning_solve(test, job);
        const double found = planning_result(&results, 2, is_max ? "max_slot" : "total_slots");
        const int optimum = brute_force(&job->problem, found, &test->arena);
        assert_true(planning_result(&results, 2, "lower_bound") <= optimum && optimum <= found);
        for (int i = 0; is_max && i < 3; i++) {
            assert_false(planning_result(&results, i, "congestion") >
                         planning_result(&results, i, "max_slot"));
            assert_true(planning_result(&results, i, "welsh_powell") >= optimum);
            assert_false(planning_result(&results, i, "theorem_5") < optimum);
        }
        missed += found > optimum;
        proved += planning_result(&results, 2, "optimal") == 1;
    }
    assert_int_equal(missed, 0);
    assert_in_range(proved, 45, 85); /* Some bounds must be loose, or the cases are too easy. */
}

/* From a poor plan and with no bound, so that the model does all the work. */
static int64_t solve_model(fixture *test, const eon_formulation *formulation,
                           const eon_problem *problem, const eon_plan *start) {
    eon_model model = {.arena = &test->arena};
    eon_model_answer answer;
    const int64_t known = eon_plan_objective(start, problem);
    model.objective = eon_model_integer(&model, 0, (double)known, "objective_value");
    void *index = formulation->build(&model, problem, start);
    assert_true(eon_model_solve(&model, known + 1, (eon_deadline){.end_ns = INT64_MAX}, &answer,
                                &test->error));
    assert_non_null(answer.values);
    eon_plan plan = eon_plan_create(problem, &test->arena);
    formulation->read(index, answer.values, &plan, &test->arena);
    eon_compact(&plan, problem, &test->arena);
    assert_true(eon_check_plan(&plan, problem, &test->error));
    assert_int_equal(eon_plan_objective(&plan, problem), answer.lower_bound);
    return answer.lower_bound;
}

static void ilp_models_agree_with_brute_force(void **state) {
    fixture *test = *state;
    for (int number = 0; number < 45; number++) {
        eon_problem problem = random_job(test, number)->problem;
        eon_plan start = eon_route_shortest(&problem, &test->arena);
        eon_compact(&start, &problem, &test->arena);
        const int optimum =
            brute_force(&problem, (double)eon_plan_objective(&start, &problem), &test->arena);
        problem.demands = problem.kind == EON_PROBLEM_DSA ? start.lightpaths : problem.demands;
        assert_int_equal(solve_model(test,
                                     eon_has_free_routes(&problem) ? &eon_routed_order_formulation
                                                                   : &eon_order_formulation,
                                     &problem, &start),
                         optimum);
        if (eon_has_one_guard(&problem)) {
            assert_int_equal(solve_model(test, &eon_slot_formulation, &problem, &start), optimum);
        }
    }
}

static void ilp_proves_what_the_bounds_cannot(void **state) {
    /* A five-cycle needs three colours, and its cliques only two. */
    fixture_write(*state, "cycle.col", "p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n");
    eon_plan_job *job = planning_load(
        *state, "[demands]\nconflict_graph = cycle.col\n[plan]\nmethods = search, ilp\n");
    const eon_plan_results proved = planning_solve(*state, job);
    assert_close(planning_result(&proved, 1, "max_slot"), 3, 0);
    assert_close(planning_result(&proved, 1, "optimal"), 1, 0);
    job->method_count = 1;
    const eon_plan_results open = planning_solve(*state, job);
    assert_close(planning_result(&open, 0, "lower_bound"), 2, 0);
    assert_close(planning_result(&open, 0, "optimal"), 0, 0);
}

static void expect_fault(fixture *test, const eon_problem *problem, const eon_plan *plan, int id,
                         eon_lightpath changed, const char *fault) {
    eon_plan broken = eon_plan_copy(plan, &test->arena);
    broken.lightpaths[id] = changed;
    eon_plan_measure(&broken, problem);
    assert_false(eon_check_plan(&broken, problem, &test->error));
    assert_contains(test->error.message, fault);
}

static eon_lightpath moved(eon_lightpath lightpath, int first_slot) {
    lightpath.first_slot = first_slot;
    return lightpath;
}

static eon_lightpath rerouted(eon_lightpath lightpath, const eon_fibre *fibres, int hops) {
    lightpath.path = (eonsim_path){fibres, hops};
    return lightpath;
}

static void the_checker_rejects_broken_plans(void **state) {
    fixture *test = *state;
    eon_problem problem = load_dsa_example(test, "greedy")->problem;
    eon_plan plan = eon_plan_create(&problem, &test->arena);
    const eon_lightpath *own = plan.lightpaths;
    assert_true(eon_first_fit(&plan, (const int[]){0, 1, 2, 3}, &problem));
    assert_true(eon_check_plan(&plan, &problem, &test->error));
    expect_fault(test, &problem, &plan, 1, moved(own[1], 2), "overlap");
    expect_fault(test, &problem, &plan, 1, moved(own[1], 3), "closer than their guard");
    expect_fault(test, &problem, &plan, 3, moved(own[3], own[3].first_slot - 1),
                 "closer than their guard");
    expect_fault(test, &problem, &plan, 0, moved(own[0], -1), "no slots");
    expect_fault(test, &problem, &plan, 0, own[1], "not what its demand asks");
    expect_fault(test, &problem, &plan, 0, rerouted(own[0], own[0].path.fibres, 1),
                 "not what its demand asks");

    eon_plan free_routes = eon_plan_create(&problem, &test->arena);
    free_routes.lightpaths[0].path.hops = 0;
    problem.demands = free_routes.lightpaths;
    const eon_fibre first = own[0].path.fibres[0];
    expect_fault(test, &problem, &plan, 0, rerouted(own[0], &first, 1), "does not end");
    expect_fault(test, &problem, &plan, 0,
                 rerouted(own[0], (eon_fibre[]){first ^ 1, own[0].path.fibres[1]}, 2),
                 "does not leave");
    expect_fault(test, &problem, &plan, 0, rerouted(own[0], (eon_fibre[]){first, first ^ 1}, 2),
                 "twice");
    problem.guard_slots = 3;
    expect_fault(test, &problem, &plan, 0, own[0], "closer than their guard");
    problem.guard_slots = 1;
    plan.max_slot--;
    assert_false(eon_check_plan(&plan, &problem, &test->error));
    plan.count--;
    assert_false(eon_check_plan(&plan, &problem, &test->error));
}

static void the_checker_knows_graphs_and_shared_spectrum(void **state) {
    fixture *test = *state;
    fixture_write(test, "pair.col", "p edge 2 1\ne 1 2 3\n");
    const eon_problem *problems[] = {
        &planning_load(test, "[demands]\nconflict_graph = pair.col\n")->problem,
        &planning_load(test,
                       "[network]\ntopology = %s\nspectrum = shared\nguard_slots = "
                       "3\n[demands]\nuniform_slots = 1\n",
                       fixture_write(test, "link.txt", "A B 1\n"))
             ->problem,
    };
    for (int i = 0; i < 2; i++) {
        eon_plan plan = eon_route_shortest(problems[i], &test->arena);
        eon_compact(&plan, problems[i], &test->arena);
        assert_true(plan.max_slot == 5 && eon_check_plan(&plan, problems[i], &test->error));
        expect_fault(test, problems[i], &plan, 1, moved(plan.lightpaths[1], 3),
                     "closer than their guard");
    }
}

/* Past 128 slots and past 20 nodes, where other code runs. */
static void search_comes_close_to_the_bound_on_a_larger_network(void **state) {
    const eon_plan_results results = solve_uniform(*state, "usnet", 4, 1);
    assert_true(planning_result(&results, 1, "max_slot") <
                planning_result(&results, 0, "max_slot"));
    assert_close(planning_result(&results, 2, "cut_set"), 159, 0);
    assert_close(planning_result(&results, 2, "max_slot"), 159, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(rings_meet_table_4_2),
        EON_TEST(nsfnet_has_the_known_bounds_and_optima),
        EON_TEST(the_dsa_example_needs_13_slots),
        EON_TEST(search_and_the_bounds_agree_with_brute_force),
        EON_TEST(ilp_models_agree_with_brute_force),
        EON_TEST(ilp_proves_what_the_bounds_cannot),
        EON_TEST(the_checker_rejects_broken_plans),
        EON_TEST(the_checker_knows_graphs_and_shared_spectrum),
        EON_TEST(search_comes_close_to_the_bound_on_a_larger_network),
    };
    if (!eon_solver_check(&(eon_error){0})) {
        cmocka_set_skip_filter("ilp_*");
    }
    return cmocka_run_group_tests(tests, NULL, NULL);
}
