/* Waveband plans: the port count on worked examples, protection by cutting every link in turn, and
 * the check against plans that are broken. */
#include "support/planning.h"

#include "features/wavebands/plan/check.h"
#include "features/wavebands/plan/cross_connect.h"
#include "features/wavebands/plan/methods.h"

#include <string.h>

static eon_plan_job *load(fixture *test, const char *topology, int slots, int band_size,
                          const char *demands) {
    return planning_load(test,
                         "[network]\ntopology = %s\nslots = %d\n[wavebands]\nband_size = %d\n"
                         "[demands]\n%s\n[plan]\nproblem = waveband\nmethods = bpht\n",
                         topology, slots, band_size, demands);
}

static eon_banded_plan make(fixture *test, const eon_plan_job *job, eon_method_id method) {
    eon_banded_plan plan;
    if (!eon_plan_wavebands(&job->problem, job->feature_settings, method, &plan, &test->arena,
                            &test->error) ||
        !eon_check_banded_plan(&plan, &job->problem, method != EON_METHOD_BPHT, &test->error)) {
        fail_msg("%s", test->error.message);
    }
    return plan;
}

/* The line A - B - C, with two bands of two wavelengths. Each letter is the target of a lightpath
 * from A on the next wavelength, and `b` is one from B to C. */
static void expect_ports(fixture *test, const char *lightpaths, int fibre, int band,
                         int wavelength) {
    static const eon_fibre LINE[] = {0, 2};
    fixture_write(test, "net.txt", "A B 1\nB C 1\n");
    const eon_network *network = load(test, "net.txt", 4, 2, "uniform_slots = 1")->problem.network;
    eon_banded_plan plan = {.plan.lightpaths = EON_NEW(&test->arena, eon_lightpath, 4),
                            .fibers = 1};
    for (int slot = 0; lightpaths[slot]; slot++) {
        const int source = lightpaths[slot] == 'b';
        const int target = lightpaths[slot] == 'B' ? 1 : 2;
        plan.plan.lightpaths[plan.plan.count++] =
            (eon_lightpath){source, target, 1, slot, {LINE + source, target - source}};
    }
    const eon_port_totals ports = eon_count_ports(&plan, network, 2, &test->arena);
    assert_int_equal(ports.by_layer[EON_FIBRE_LAYER], fibre);
    assert_int_equal(ports.by_layer[EON_BAND_LAYER], band);
    assert_int_equal(ports.by_layer[EON_WAVELENGTH_LAYER], wavelength);
}

static void ports_are_counted_as_in_the_manual(void **state) {
    expect_ports(*state, "CCCC", 3, 0, 0);
    expect_ports(*state, "CCBB", 4, 2, 0);
    expect_ports(*state, "CCCB", 4, 3, 2);
    expect_ports(*state, "CCBb", 4, 3, 0);
}

static void take(bool *taken, int slots, eonsim_path path, const eon_lightpath *block) {
    for (int hop = 0; hop < path.hops; hop++) {
        for (int slot = block->first_slot; slot < eon_end_slot(block); slot++) {
            assert_true(slot < slots && !taken[path.fibres[hop] * slots + slot]);
            taken[path.fibres[hop] * slots + slot] = true;
        }
    }
}

/* Follows each lightpath from its source, by way of a backup wherever one replaces a cut stretch.
 */
static void expect_survival(fixture *test, const eon_network *network, const eon_banded_plan *plan,
                            int cut) {
    const int slots = plan->fibers * network->grid.slots;
    bool *taken = EON_NEW(&test->arena, bool, eon_fibre_count(network) * slots);
    for (const eon_backup *backup = plan->backups; backup < plan->backups + plan->backup_count;
         backup++) {
        if (!plan->shares || eon_crosses(backup->working.path, cut)) {
            take(taken, slots, backup->spare.path, &backup->spare);
        }
    }
    for (const eon_lightpath *own = plan->plan.lightpaths;
         own < plan->plan.lightpaths + plan->plan.count; own++) {
        take(taken, slots, own->path, own);
        int node = own->source;
        for (int hop = 0; hop < own->path.hops;) {
            eonsim_path step = {own->path.fibres + hop, 1};
            int advance = 1;
            for (const eon_backup *backup = plan->backups;
                 backup < plan->backups + plan->backup_count; backup++) {
                const eon_lightpath *working = &backup->working;
                if (working->path.fibres[0] == own->path.fibres[hop] &&
                    eon_crosses(working->path, cut) && working->first_slot <= own->first_slot &&
                    own->first_slot < eon_end_slot(working)) {
                    step = backup->spare.path;
                    advance = working->path.hops;
                }
            }
            for (int i = 0; i < step.hops; i++) {
                assert_int_not_equal(step.fibres[i] / 2, cut);
                assert_int_equal(eon_fibre_tail(network, step.fibres[i]), node);
                node = eon_fibre_cross(network, step.fibres[i], node);
            }
            hop += advance;
        }
        assert_int_equal(node, own->target);
    }
}

static void every_lightpath_survives_every_cut(void **state) {
    static const eon_method_id METHODS[] = {EON_METHOD_DPP, EON_METHOD_SPP, EON_METHOD_DBSP,
                                            EON_METHOD_SBSP};
    static const char *const TOPOLOGIES[] = {"six-node", "ring-7", "nsfnet"};
    fixture *test = *state;
    for (int i = 0; i < 36; i++) {
        const int size = fixture_random(test, 1, 5);
        const eon_plan_job *job =
            load(test, TOPOLOGIES[i % 3], size * fixture_random(test, 2, 10), size,
                 eon_arena_print(&test->arena, "random = 30\nslots = 1:6\nseed = %d", i));
        const eon_banded_plan plan = make(test, job, METHODS[i % 4]);
        for (int cut = 0; cut < job->problem.network->graph->link_count; cut++) {
            expect_survival(test, job->problem.network, &plan, cut);
        }
    }
}

static void expect_rejected(fixture *test, const eon_plan_job *job, const eon_banded_plan *plan,
                            const char *words) {
    assert_false(eon_check_banded_plan(plan, &job->problem, true, &test->error));
    assert_contains(test->error.message, words);
}

static void the_check_rejects_broken_plans(void **state) {
    fixture *test = *state;
    fixture_write(test, "demands.txt", "1 2 2\n");
    const eon_plan_job *job = load(test, "ring-4", 8, 2, "file = demands.txt");
    eon_banded_plan plan = make(test, job, EON_METHOD_SPP);
    plan.backups[1].spare.first_slot = plan.backups[0].spare.first_slot;
    expect_rejected(test, job, &plan, "with the link 1 - 2 cut");

    plan = make(test, job, EON_METHOD_DPP);
    plan.backup_count--;
    expect_rejected(test, job, &plan, "no backup that avoids it");

    plan = make(test, job, EON_METHOD_DBSP);
    plan.backups[0].spare.path = plan.backups[0].working.path;
    plan.backups[0].spare.first_slot = 4;
    expect_rejected(test, job, &plan, "no backup that avoids it");

    plan = make(test, job, EON_METHOD_DBSP);
    plan.backups[0].spare.slots = 1;
    expect_rejected(test, job, &plan, "no backup that avoids it");

    plan = make(test, job, EON_METHOD_SBSP);
    plan.plan.count--;
    expect_rejected(test, job, &plan, "not what its demand asks for");
}

static void whole_bands_need_no_wavelength_ports(void **state) {
    fixture *test = *state;
    const eon_plan_job *job = load(test, "nsfnet", 100, 5, "uniform_slots = 5");
    for (eon_method_id method = EON_METHOD_BPHT; method <= EON_METHOD_SBSP; method++) {
        const eon_banded_plan plan = make(test, job, method);
        assert_int_equal(eon_count_ports(&plan, job->problem.network, 5, &test->arena)
                             .by_layer[EON_WAVELENGTH_LAYER],
                         0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(ports_are_counted_as_in_the_manual),
        EON_TEST(every_lightpath_survives_every_cut),
        EON_TEST(the_check_rejects_broken_plans),
        EON_TEST(whole_bands_need_no_wavelength_ports),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
