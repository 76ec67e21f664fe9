/* What a valid config means. tests/input/bad_input.sh has the invalid ones. */
#include "input/sections/study.h"
#include "support/fixture.h"

#include <string.h>

static const char BASE[] = "[network]\ntopology = nsfnet\n[traffic]\nloads = 100\n"
                           "[rate.100]\nwidth_ghz = 50\n[strategy.a]\nrouting = ksp\n";

#define WITH(test, ...)                                                                            \
    fixture_load_file(test, fixture_write(test, "base.ini", BASE),                                 \
                      (const char *const[]){__VA_ARGS__, NULL})

static void defaults_are_as_documented(void **state) {
    const eon_experiment *experiment = fixture_load(*state, BASE);
    const eon_scenario *scenario = &experiment->scenario;
    assert_int_equal(scenario->network.grid.slots, 320);
    assert_false(scenario->network.shared_spectrum);
    assert_int_equal(scenario->network.transmission.rates[0].modes[0].slots, 4);
    assert_int_equal(scenario->strategies[0].k, 3);
    assert_int_equal(scenario->strategies[0].cost, EON_COST_MHR);
    assert_int_equal(scenario->requests, 100000);
    assert_int_equal(experiment->replications.least, 5);
    assert_int_equal(experiment->log_requests, 1000);
}

static void ranges_include_both_ends(void **state) {
    const eon_experiment *experiment = WITH(*state, "traffic.loads=7, 0.1:0.3:0.1, 30:10:-10");
    static const double EXPECTED[] = {0.1, 0.2, 0.3, 7, 10, 20, 30};
    assert_int_equal(experiment->load_count, EON_COUNT(EXPECTED));
    assert_memory_equal(experiment->loads, EXPECTED, sizeof EXPECTED);
    assert_int_equal(WITH(*state, "traffic.loads=50,100,150")->load_count, 3);
    assert_int_equal(WITH(*state, "traffic.loads=100:250:100")->load_count, 2);
    assert_contains(eon_buffer_text(&((fixture *)*state)->warnings), "stops at 200");
}

static void a_line_longer_than_inihs_buffer_is_read_whole(void **state) {
    fixture *test = *state;
    for (int indent = 0; indent < 6; indent++) {
        eon_buffer text = {.arena = &test->arena};
        eon_buffer_print(&text, "%s[traffic]\nbitrates_gbps =%*s1000",
                         "[modulation.m]\nbits_per_hz = 4\n", indent, "");
        for (int i = 1; i < 300; i++) {
            eon_buffer_print(&text, ", %d", 1000 + i);
        }
        eon_buffer_print(
            &text,
            " ; comment\nloads = 1\n[network]\ntopology = nsfnet\n[strategy.a]\nrouting = ksp\n");
        const eon_transmission *rates =
            &fixture_load(test, text.data)->scenario.network.transmission;
        assert_int_equal(rates->rate_count, 300);
        assert_true(rates->rates[0].gbps == 1000 && rates->rates[299].gbps == 1299);
    }
}

static void lists_make_a_strategy_for_each_combination(void **state) {
    static const char *const LABELS[] = {"a-ff-k1", "a-ff-k5", "a-as-k1", "a-as-k5"};
    const eon_scenario *scenario =
        &WITH(*state, "strategy.a.k=1, 5", "strategy.a.allocator=ff, as")->scenario;
    assert_int_equal(scenario->strategy_count, 4);
    for (int i = 0; i < 4; i++) {
        assert_string_equal(scenario->strategies[i].label, LABELS[i]);
        assert_int_equal(scenario->strategies[i].k, i % 2 ? 5 : 1);
    }
}

static void modes_round_up_and_drop_the_useless(void **state) {
    const eon_rate *rate = WITH(*state, "network.slot_width_ghz=0.7", "network.guard_slots=1",
                                "rate.100.width_ghz=7, 2.1, 2.0, 5, 2.2",
                                "rate.100.reach_km=unlimited, 900, 500, 800, 1000")
                               ->scenario.network.transmission.rates;
    assert_int_equal(rate->mode_count, 3);
    assert_true(rate->width_ghz == 2.0);
    assert_int_equal(eon_rate_slots(rate, eon_length_from_km(900)), 4);
    assert_int_equal(eon_rate_slots(rate, eon_length_from_km(900.001)), 5);
    assert_int_equal(eon_rate_slots(rate, eon_length_from_km(1e5)), 11);
}

static void regenerators_go_to_the_highest_degrees(void **state) {
    const eon_network *network =
        &WITH(*state, "network.topology=usnet", "network.regenerators=25%")->scenario.network;
    eon_buffer names = {.arena = &((fixture *)*state)->arena};
    for (int node = 0; node < network->graph->node_count; node++) {
        if (network->regenerates[node]) {
            eon_buffer_join(&names, " ", network->graph->names[node]);
        }
    }
    assert_string_equal(names.data, "6 7 9 11 16 17");
}

static void a_sweep_makes_every_combination(void **state) {
    fixture *self = *state;
    WITH(self, "sweep.network.slots=100:300:100", "sweep.strategy.a.k=1 | 2, 3");
    const eon_outline *outlines = self->study.outlines;
    assert_int_equal(self->study.outline_count, 6);
    assert_string_equal(outlines[3].description.name, "nsfnet network.slots=200 strategy.a.k=2, 3");
    assert_string_not_equal(outlines[2].description.fingerprint.hex,
                            outlines[3].description.fingerprint.hex);

    eon_experiment *built = eon_study_open(&self->study, outlines[3].combination, &self->error);
    assert_non_null(built);
    assert_int_equal(built->scenario.network.grid.slots, 200);
    assert_int_equal(built->scenario.strategy_count, 2);
    assert_string_equal(built->description.fingerprint.hex,
                        outlines[3].description.fingerprint.hex);
    eon_study_close(built);
}

static void only_what_changes_results_changes_a_fingerprint(void **state) {
    static const char *const SAME[] = {"traffic.loads=5", "run.replications=9",
                                       "network.slots=3.2e2", "output.log_requests=all",
                                       "strategy.b.routing=msp"};
    static const char *const OTHER[] = {"network.slots=321",
                                        "run.seed=2",
                                        "run.warmup=0",
                                        "rate.100.reach_km=4000",
                                        "network.regenerators=3",
                                        "network.topology=nsfnet-21",
                                        "traffic.holding=truncated"};
    const eon_fingerprint base = fixture_load(*state, BASE)->description.fingerprint;
    for (int i = 0; i < EON_COUNT(SAME); i++) {
        assert_string_equal(WITH(*state, SAME[i])->description.fingerprint.hex, base.hex);
    }
    for (int i = 0; i < EON_COUNT(OTHER); i++) {
        assert_string_not_equal(WITH(*state, OTHER[i])->description.fingerprint.hex, base.hex);
    }
}

static void layout_and_letter_case_do_not_matter(void **state) {
    fixture_write(*state, "one.txt", "A B 10\nB C 20.5\n");
    fixture_write(*state, "other.csv",
                  "\ufeff# net\r\nFrom,To,Length (km)\r\n\r\nC, B, 20.50\r\nB,A,1e1\r\nA,B,10");
    const eon_fingerprint clean = WITH(*state, "network.topology=one.txt")->description.fingerprint;
    const eon_experiment *untidy = fixture_load(
        *state,
        "\ufeff  [Strategy.a] ; x\r\n\tROUTING=KSP\r\n[RATE.100]\r\n  Width_GHz : 50.0 # y\r\n"
        "[ traffic ]\r\nloads=1e2,\r\n[network]\r\n   topology = \"other.csv\"");
    assert_string_equal(untidy->description.fingerprint.hex, clean.hex);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(defaults_are_as_documented),
        EON_TEST(ranges_include_both_ends),
        EON_TEST(a_line_longer_than_inihs_buffer_is_read_whole),
        EON_TEST(lists_make_a_strategy_for_each_combination),
        EON_TEST(modes_round_up_and_drop_the_useless),
        EON_TEST(regenerators_go_to_the_highest_degrees),
        EON_TEST(a_sweep_makes_every_combination),
        EON_TEST(only_what_changes_results_changes_a_fingerprint),
        EON_TEST(layout_and_letter_case_do_not_matter),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
