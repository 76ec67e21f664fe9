/* The bit sets against plain loops, and a run's metrics against its own log. */
#include "network/spectrum.h"
#include "support/reference.h"

#include <math.h>

static void starts_are_where_a_block_fits(void **state) {
    fixture *test = *state;
    for (int trial = 0; trial < 2000; trial++) {
        const int slots = fixture_random(test, 1, 700);
        const int width = fixture_random(test, 1, trial % 2 ? 20 : slots);
        const int chunks = eon_slots_chunks(slots);
        eon_chunk set[EON_MAX_CHUNKS] = {{0}};
        eon_chunk starts[EON_MAX_CHUNKS];
        for (int slot = 0; slot < slots; slot++) {
            if (fixture_random(test, 0, width) > 0) {
                eon_slots_toggle(set, slot, 1);
            }
        }
        eon_slots_starts(starts, set, width, chunks);
        int first = -1;
        for (int slot = chunks * EON_CHUNK_SLOTS - 1, run = 0; slot >= 0; slot--) {
            run = eon_slots_have(set, slot) ? run + 1 : 0;
            first = run >= width ? slot : first;
            assert_int_equal(eon_slots_have(starts, slot), run >= width);
        }
        assert_int_equal(eon_slots_first(starts, chunks), first);
        assert_int_equal(eon_slots_any(starts, chunks), first >= 0);
    }
}

static void check_blocking(const eon_network *network, const recorded_run *run) {
    double offered[3] = {0};
    double blocked[3] = {0};
    double hops = 0;
    for (const eon_log_entry *entry = run->log; entry < run->log + run->count; entry++) {
        const eon_rate *rate = &network->transmission.rates[entry->request.rate];
        const double weights[3] = {1, rate->width_ghz, rate->gbps};
        for (int i = 0; i < 3; i++) {
            offered[i] += weights[i];
            blocked[i] += entry->outcome == EONSIM_ACCEPTED ? 0 : weights[i];
        }
        hops += entry->path.hops;
    }
    assert_close(fixture_metric(run->result, "rbp"), blocked[0] / offered[0], 1e-12);
    assert_close(fixture_metric(run->result, "bbp"), blocked[1] / offered[1], 1e-12);
    assert_close(fixture_metric(run->result, "bitrate_bp"), blocked[2] / offered[2], 1e-12);
    assert_close(fixture_metric(run->result, "mean_hops"), hops / (offered[0] - blocked[0]), 1e-12);
}

/* `whole` has the log from time 0; `measured` is the same run with `warmup` requests discarded. */
static void check_occupancy(fixture *test, const eon_network *network, const recorded_run *whole,
                            size_t warmup, const eon_result *measured) {
    const int fibres = eon_fibre_count(network);
    const double start = warmup > 0 ? whole->log[warmup - 1].request.arrival : 0;
    const double end = whole->log[whole->count - 1].request.arrival;
    int narrowest = network->grid.slots;
    for (int i = 0; i < network->transmission.rate_count; i++) {
        narrowest = EON_MIN(narrowest, network->transmission.rates[i].modes[0].slots);
    }
    reference plain = reference_create(network, &test->arena);
    double *used = EON_NEW(&test->arena, double, fibres);
    double fragments = 0;
    for (size_t i = 0; i < whole->count; i++) {
        const eon_log_entry *entry = &whole->log[i];
        const eonsim_request *request = &entry->request;
        reference_pass_time(&plain, request->arrival);
        fragments += i >= warmup ? reference_fragments(&plain, narrowest) : 0;
        const double held =
            fmin(request->arrival + request->holding, end) - fmax(request->arrival, start);
        for (int hop = 0; hop < entry->path.hops; hop++) {
            used[entry->path.fibres[hop]] += fmax(held, 0) * entry->slots;
        }
        if (entry->outcome == EONSIM_ACCEPTED) {
            reference_establish(&plain, entry);
        }
    }
    assert_close(fixture_metric(*measured, "sfr"),
                 fragments / ((double)(whole->count - warmup) * fibres * network->grid.slots),
                 1e-12);
    double mean = 0;
    for (int fibre = 0; fibre < fibres; fibre++) {
        const double utilization = used[fibre] / ((end - start) * network->grid.slots);
        assert_close(measured->fibre_utilization[fibre], utilization, 1e-10);
        mean += utilization / fibres;
    }
    assert_close(fixture_metric(*measured, "utilization"), mean, 1e-10);
}

static void metrics_follow_from_the_log(void **state) {
    static const int SLOTS[] = {20, 64, 65, 100, 128, 129, 256, 400, 512, 513, 1100};
    enum {
        REQUESTS = 1500,
        WARMUP = 500
    };
    fixture *test = *state;
    double most_fragmentation = 0;
    for (int i = 0; i < 3 * EON_COUNT(SLOTS); i++) {
        eon_experiment *experiment = random_study(test, SLOTS[i / 3], REQUESTS,
                                                  "[strategy.s]\nrouting = sfps\nallocator = as\n");
        eon_scenario *scenario = &experiment->scenario;
        scenario->holding.kind = i % 8 == 7 ? EON_HOLDING_INFINITE : EON_HOLDING_EXPONENTIAL;
        const recorded_run whole = fixture_run(test, fixture_settings(experiment, 0));
        check_blocking(&scenario->network, &whole);
        check_occupancy(test, &scenario->network, &whole, 0, &whole.result);
        most_fragmentation = fmax(most_fragmentation, fixture_metric(whole.result, "sfr"));

        scenario->warmup = WARMUP;
        scenario->requests = REQUESTS - WARMUP;
        const recorded_run later = fixture_run(test, fixture_settings(experiment, 0));
        assert_int_equal(eon_counts_requests(&later.result.counts), REQUESTS - WARMUP);
        assert_true(later.log[0].request.arrival == whole.log[WARMUP].request.arrival);
        check_occupancy(test, &scenario->network, &whole, WARMUP, &later.result);
    }
    assert_true(most_fragmentation > 0.02);
}

static void change(eon_spectrum *spectrum, const eon_network *network, const eon_log_entry *entry,
                   bool freeing) {
    eon_fibre padded[RANDOM_MOST_NODES + EON_HOP_GROUP];
    for (int hop = 0; hop < EON_COUNT(padded); hop++) {
        padded[hop] = hop < entry->path.hops ? entry->path.fibres[hop] : eon_spare_fibre(network);
    }
    const eon_placement placement = {
        {padded, entry->path.hops}, entry->first_slot, .slots = entry->slots};
    eon_spectrum_change(spectrum, &placement,
                        eon_footprint_of(spectrum, entry->first_slot, entry->slots), freeing, 0);
}

static void replay_to_the_end(eon_spectrum *spectrum, const eon_network *network,
                              const recorded_run *run) {
    bool *live = EON_NEW(run->arena, bool, run->count);
    for (size_t i = 0; i <= run->count; i++) {
        const double now = i < run->count ? run->log[i].request.arrival : INFINITY;
        for (size_t j = 0; j < i; j++) {
            if (live[j] && run->log[j].request.arrival + run->log[j].request.holding <= now) {
                change(spectrum, network, &run->log[j], true);
                live[j] = false;
            }
        }
        if (i < run->count && run->log[i].outcome == EONSIM_ACCEPTED) {
            change(spectrum, network, &run->log[i], false);
            live[i] = true;
        }
    }
}

/* The engine makes this check at the end of every run; here the spectrum is looked at directly. */
static void all_spectrum_is_free_after_the_last_departure(void **state) {
    fixture *test = *state;
    for (int slots = 60; slots < 700; slots += 67) {
        const eon_experiment *experiment =
            random_study(test, slots, 1000, "[strategy.s]\nrouting = ksp\n");
        const eon_network *network = &experiment->scenario.network;
        const recorded_run run = fixture_run(test, fixture_settings(experiment, 0));
        eon_spectrum spectrum = eon_spectrum_create(eon_fibre_count(network), slots,
                                                    network->transmission.widths[0], &test->arena);
        replay_to_the_end(&spectrum, network, &run);
        assert_int_equal(spectrum.fragment_slots, 0);
        for (int fibre = 0; fibre < eon_fibre_count(network); fibre++) {
            for (int slot = 0; slot < eon_slots_chunks(slots) * EON_CHUNK_SLOTS; slot++) {
                assert_int_equal(
                    eon_slots_have(eon_spectrum_row(&spectrum, (eon_fibre)fibre), slot),
                    slot < slots);
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(starts_are_where_a_block_fits),
        EON_TEST(metrics_follow_from_the_log),
        EON_TEST(all_spectrum_is_free_after_the_last_departure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
