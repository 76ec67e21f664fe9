/* Protected plans against the paper's table, their promises by enumeration of cuts, the two methods
 * against each other, and the failure check against plans that break a promise. */
#include "support/planning.h"

#include "plan/protection/check.h"
#include "plan/protection/methods.h"
#include "plan/protection/virtual_topology.h"

#include <math.h>
#include <string.h>

#define MODULATIONS                                                                                \
    "[modulation.z1]\nbits_per_hz = 2\nreach_km = 4\n[modulation.z2]\nbits_per_hz = 4\nreach_km "  \
    "= 2\n"                                                                                        \
    "[modulation.z3]\nbits_per_hz = 8\nreach_km = 1\n"

static eon_plan_job *load(fixture *test, const char *topology, const char *demands,
                          const char *keys) {
    return planning_load(
        test,
        "[network]\ntopology = %s\nguard_slots = 1\n" MODULATIONS
        "[demands]\n%s\n[protection]\n%s\n[plan]\nproblem = protection\ntime_limit_s = 100\n",
        topology, demands, keys);
}

static eon_protecting task_of(fixture *test, const eon_plan_job *job) {
    eon_protecting task = eon_protecting_create(&job->problem, &job->protection,
                                                job->protection.schemes[0], &test->arena);
    task.deadline.end_ns = eon_clock_ns() + 100000000000;
    return task;
}

/* The least that crosses any cut between the demand's ends without that link: the maximum flow. */
static double least_cut(const eon_protecting *task, const eon_protected_plan *plan, int id,
                        int link) {
    const eon_network *network = task->problem->network;
    const eon_service *demand = &task->protection->demands[id];
    double least = INFINITY;
    for (int set = 0; set < 1 << network->graph->node_count; set++) {
        double crossing = set >> demand->source & 1 && !(set >> demand->target & 1) ? 0 : INFINITY;
        for (const eon_flow *flow = plan->flows;
             crossing < least && flow < plan->flows + plan->flow_count; flow++) {
            const eon_lightpath *own = &plan->plan.lightpaths[flow->lightpath];
            bool counts = flow->demand == id && set >> own->source & 1 && !(set >> own->target & 1);
            for (int hop = 0; counts && hop < own->path.hops; hop++) {
                counts =
                    eon_fibre_link(network, own->path.fibres[hop]) - network->graph->links != link;
            }
            crossing += counts ? flow->gbps : 0;
        }
        least = fmin(least, crossing);
    }
    return least / demand->gbps;
}

static void expect_promises_kept(fixture *test, const eon_protecting *task,
                                 const eon_protected_plan *plan) {
    eon_assurance *assurances = EON_NEW(&test->arena, eon_assurance, task->problem->demand_count);
    if (!eon_check_protection(plan, task->problem, task->protection, task->scheme, assurances,
                              &test->error)) {
        fail_msg("%s", test->error.message);
    }
    for (int id = 0; id < task->problem->demand_count; id++) {
        double surviving = 1;
        for (int link = 0; link < task->problem->network->graph->link_count; link++) {
            surviving = fmin(surviving, least_cut(task, plan, id, link));
        }
        assert_true(surviving >=
                    1 - eon_beta_under(task->scheme, &task->protection->demands[id]) - 1e-9);
        assert_close(assurances[id].surviving, surviving, 1e-9);
        assert_close(assurances[id].alpha, least_cut(task, plan, id, -1) - 1, 1e-9);
        assert_close(assurances[id].alpha, 0.5, 0.5 + 1e-9);
    }
}

static eon_protected_plan in_two_steps(fixture *test, const eon_protecting *task) {
    eon_protected_plan plan;
    assert_true(eon_protect_in_two_steps(task, &plan, &test->arena, &test->error));
    if (plan.plan.count > 0) {
        expect_promises_kept(test, task, &plan);
    }
    return plan;
}

/* With no start and no bound, so that the model does all the work. */
static eon_protected_plan by_ilp(fixture *test, const eon_protecting *task) {
    eon_protected_plan plan = {0};
    assert_true(eon_protect_by_ilp(task, &plan, &test->arena, &test->error));
    expect_promises_kept(test, task, &plan);
    assert_int_equal(plan.plan.max_slot, plan.plan.lower_bound);
    return plan;
}

static void all_of_table_2_is_matched(void **state) {
    static const int TABLE[5][5] = {
        {2, 2, 2, 1, 1}, {4, 3, 3, 2, 2}, {6, 5, 4, 3, 3}, {8, 6, 5, 4, 4}, {9, 8, 6, 5, 5}};
    fixture *test = *state;
    for (int cell = 0; cell < 25; cell++) {
        const eon_protecting task = task_of(
            test, load(test, "six-node",
                       eon_arena_print(&test->arena, "uniform_gbps = %d", 20 * (cell / 5 + 1)),
                       eon_arena_print(&test->arena, "beta = 0.%d", 2 * (cell % 5))));
        const eon_protected_plan plan = in_two_steps(test, &task);
        assert_int_equal(plan.plan.max_slot, TABLE[cell / 5][cell % 5]);
        assert_int_equal(plan.plan.lower_bound, plan.plan.max_slot);
    }
}

/* Three disjoint paths share 100 Gb/s as in the paper's Figure 2. */
static void alpha_follows_equation_2(void **state) {
    static const struct {
        const char *keys;
        double alpha, surviving, max_slot;
    } CASES[] = {{"scheme = dpp", 1, 1, 67},
                 {"scheme = pdpp", 0.5, 1, 50},
                 {"beta = 0.2", 0.2, 0.8, 40},
                 {"scheme = none", 0, 2.0 / 3, 34}};
    fixture_write(*state, "three.txt", "1 3 1\n1 2 1\n2 3 1\n1 6 1\n6 4 1\n4 3 1\n");
    fixture_write(*state, "one.csv", "1,3,10000\n");
    for (int i = 0; i < EON_COUNT(CASES); i++) {
        const eon_plan_results results =
            planning_solve(*state, load(*state, "three.txt", "file = one.csv", CASES[i].keys));
        assert_close(planning_result(&results, 0, "max_slot"), CASES[i].max_slot, 0);
        assert_close(planning_result(&results, 0, "mean_alpha"), CASES[i].alpha, 1e-6);
        assert_close(planning_result(&results, 0, "worst_surviving_share"), CASES[i].surviving,
                     0.01);
        assert_close(planning_result(&results, 0, "saving"), 1 - CASES[i].max_slot / 67, 1e-9);
    }
}

static void write_random_demands(fixture *test, int nodes, int count) {
    eon_buffer text = {.arena = &test->arena};
    for (int i = 0; i < count; i++) {
        const int source = fixture_random(test, 0, nodes - 1);
        const int target = (source + fixture_random(test, 1, nodes - 1)) % nodes;
        const int gbps = fixture_random(test, 20, 200);
        eon_buffer_print(&text, "%d,%d,%d,%g\n", source + 1, target + 1, gbps,
                         fixture_random(test, 0, 5) / 5.0);
    }
    fixture_write(test, "demands.csv", text.data);
}

static void the_joint_model_confirms_the_two_steps(void **state) {
    fixture *test = *state;
    fixture_write(test, "kite.txt", "1 2 1\n2 3 1\n3 4 2\n4 1 1\n1 3 1\n");
    for (int round = 0; round < 5; round++) {
        const bool limited = round >= 3;
        write_random_demands(test, round < 2 ? 3 : 4, 2);
        const eon_protecting task =
            task_of(test, load(test, round < 2 ? "ring-3" : "kite.txt", "file = demands.csv",
                               limited ? "virtual_degree = 2" : ""));
        const eon_plan heuristic = in_two_steps(test, &task).plan;
        const int optimum = by_ilp(test, &task).plan.max_slot;
        assert_in_range(optimum, heuristic.lower_bound, heuristic.max_slot);
        assert_true(limited || optimum == heuristic.max_slot);
    }
}

static int count_bypasses(const eon_plan *plan) {
    int count = 0;
    for (int i = 0; i < plan->count; i++) {
        count += plan->lightpaths[i].path.hops > 1;
    }
    return count;
}

/* Node 2 fills both its lightpaths, so one route from 1 to 3 must pass it by, or cost a fifth slot.
 */
static void ilp_bypasses_a_node_that_has_too_few_transceivers(void **state) {
    fixture *test = *state;
    fixture_write(test, "kite.txt", "1 2 1\n2 3 1\n3 4 1\n4 1 1\n2 4 1\n");
    fixture_write(test, "demands.csv", "1,3,50,0\n2,4,400,1\n2,1,400,1\n");
    eon_plan_job *job = load(test, "kite.txt", "file = demands.csv", "virtual_degree = 2");
    const eon_protecting task = task_of(test, job);
    const eon_plan plan = by_ilp(test, &task).plan;
    assert_int_equal(plan.max_slot, 4);
    assert_true(count_bypasses(&plan) > 0);
    assert_true(plan.max_slot <= in_two_steps(test, &task).plan.max_slot);

    job->protection.virtual_topology = eon_one_on_every_fibre(job->problem.network, &test->arena);
    assert_int_equal(by_ilp(test, &task).plan.max_slot, 5);
}

static void limited_topologies_keep_every_promise(void **state) {
    fixture *test = *state;
    int bypasses = 0;
    fixture_write(test, "bow.txt", "1 2 1\n2 3 1\n3 1 1\n3 4 1\n4 5 1\n5 3 1\n");
    /* In the second, lightpaths must share links, which the linear programme of a demand handles.
     */
    fixture_write(test, "given.txt", "1 2\n2 3\n3 4\n4 5\n5 6\n6 1\n1 4\n2 5\n3 6\n");
    for (int round = 0; round < 6; round++) {
        write_random_demands(test, 5, 12);
        const eon_protecting task =
            task_of(test, load(test, round % 2 ? "six-node" : "bow.txt", "file = demands.csv",
                               round % 2 ? "virtual_topology = given.txt" : "virtual_degree = 2"));
        const eon_plan plan = in_two_steps(test, &task).plan;
        assert_in_range(plan.lower_bound, 1, plan.max_slot);
        bypasses += count_bypasses(&plan);
    }
    assert_true(bypasses > 6);
}

/* A lightpath of one slot along nodes that are named by one digit each. */
static eon_lightpath along(const eon_network *network, const char *nodes, int first_slot,
                           eon_arena *arena) {
    const int hops = (int)strlen(nodes) - 1;
    eon_fibre *fibres = EON_NEW(arena, eon_fibre, hops);
    for (int hop = 0; hop < hops; hop++) {
        fibres[hop] = eon_arc_fibre(
            network, eon_graph_arc(network->graph, nodes[hop] - '1', nodes[hop + 1] - '1')->id);
    }
    return (eon_lightpath){nodes[0] - '1', nodes[hops] - '1', 1, first_slot, {fibres, hops}};
}

/* The demand from 1 to 4 takes two routes of two lightpaths each, and `gbps` on all. */
static bool passes(fixture *test, const char *keys, const char *const routes[4], double gbps,
                   int modulation) {
    fixture_write(test, "kite.txt", "1 2 1\n1 3 1\n2 3 1\n2 4 1\n3 4 1\n");
    fixture_write(test, "one.csv", "1,4,20\n");
    const eon_plan_job *job = load(test, "kite.txt", "file = one.csv", keys);
    eon_lightpath lightpaths[4];
    eon_flow flows[4];
    for (int i = 0; i < 4; i++) {
        lightpaths[i] = along(job->problem.network, routes[i], 2 * i, &test->arena);
        flows[i] = (eon_flow){0, i, gbps};
    }
    eon_protected_plan plan = {
        {.lightpaths = lightpaths, .count = 4}, (int[]){modulation, 0, 0, 0}, flows, 4, 4};
    eon_plan_measure(&plan.plan, &job->problem);
    return eon_check_protection(&plan, &job->problem, &job->protection, job->protection.schemes[0],
                                &(eon_assurance){0}, &test->error);
}

static void the_check_rejects_routes_that_share_a_link(void **state) {
    fixture *test = *state;
    assert_true(passes(test, "", (const char *[]){"12", "24", "13", "34"}, 20, 0));
    assert_false(passes(test, "", (const char *[]){"12", "24", "123", "34"}, 20, 0));
    assert_contains(test->error.message,
                    "a cut of the link 1 - 2 leaves the demand from 1 to 4 only 0%");
    /* In opposite directions, which the paper's Eq. 8 would allow. */
    assert_false(passes(test, "", (const char *[]){"123", "34", "132", "24"}, 20, 0));
    assert_contains(test->error.message, "a cut of the link 2 - 3");
}

static void the_check_rejects_other_faults(void **state) {
    static const char *const APART[] = {"12", "24", "13", "34"};
    fixture *test = *state;
    assert_true(passes(test, "beta = 0.25", APART, 15, 0));
    assert_false(passes(test, "beta = 0.24", APART, 15, 0));
    assert_contains(test->error.message, "only 75%");
    assert_false(passes(test, "scheme = none", APART, 9, 0));
    assert_contains(test->error.message, "too little reserved");
    assert_false(passes(test, "", APART, 26, 0));
    assert_contains(test->error.message, "more than its slots");
    assert_false(passes(test, "scheme = none", (const char *[]){"132", "24", "13", "34"}, 20, 2));
    assert_contains(test->error.message, "beyond the reach of z3");
    assert_false(passes(test, "scheme = none\nvirtual_degree = 1", APART, 20, 0));
    assert_contains(test->error.message, "virtual topology");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(all_of_table_2_is_matched),
        EON_TEST(alpha_follows_equation_2),
        EON_TEST(the_joint_model_confirms_the_two_steps),
        EON_TEST(ilp_bypasses_a_node_that_has_too_few_transceivers),
        EON_TEST(limited_topologies_keep_every_promise),
        EON_TEST(the_check_rejects_routes_that_share_a_link),
        EON_TEST(the_check_rejects_other_faults),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
