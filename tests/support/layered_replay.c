#include "layered_replay.h"

#include "layered_judge.h"
#include "snr_reference.h"
#include "strategy/registry.h"

#include <math.h>
#include <string.h>

typedef struct {
    double slot_time[MOST_BANDS][MOST_CORES][MODULATIONS];
    int64_t accepted[MOST_BANDS][MOST_CORES][MODULATIONS];
    double fragments;
    int64_t violated;
    double snr_db, margin_db;
} account;

static void check_thresholds(layered_reference *state, account *sums) {
    const layered_request *asked = &state->study->asked;
    for (layered_lightpath *own = state->live; own < state->live + state->live_count; own++) {
        const bool is_crossed = asked->check && !layered_is_within_threshold(state, own, false);
        const bool is_drowned =
            asked->snr_check && reference_snr_db(state, own, false) <
                                    state->study->physics.threshold_db[own->modulation];
        assert_true(!is_crossed || strcmp(asked->check, "new") == 0);
        assert_true(!is_drowned || strcmp(asked->snr_check, "new") == 0 || asked->has_raman);
        sums->violated += !own->is_violated && (is_crossed || is_drowned);
        own->is_violated = own->is_violated || is_crossed || is_drowned;
    }
}

/* In order of time. Those after the end are not part of the run. */
static void release_by(layered_reference *state, double now, double end, account *sums) {
    while (state->live_count > 0) {
        const layered_lightpath *own = state->live;
        for (size_t i = 0; i < state->live_count; i++) {
            own = state->live[i].departure < own->departure ? &state->live[i] : own;
        }
        if (own->departure > now) {
            return;
        }
        for (int hop = 0; hop < own->path.hops; hop++) {
            sums->slot_time[own->band][own->cores[hop]][own->modulation] +=
                own->slots * (fmin(own->departure, end) - own->arrival);
        }
        layered_release(state, (size_t)(own - state->live));
        if (now <= end) {
            check_thresholds(state, sums);
        }
    }
}

static int count_fragments(const layered_reference *state, int narrowest) {
    const layered_study *study = state->study;
    int fragments = 0;
    for (int i = 0; i < eon_fibre_count(study->network) * study->bands * study->cores; i++) {
        const uint8_t *row = state->slots[i / study->cores / study->bands]
                                         [i / study->cores % study->bands][i % study->cores];
        for (int slot = 0, run = 0; slot <= study->asked.slots; slot++) {
            fragments += row[slot] != SLOT_FREE && run < narrowest ? run : 0;
            run = row[slot] == SLOT_FREE ? run + 1 : 0;
        }
    }
    return fragments;
}

static void check_figures(const layered_reference *empty, const recorded_run *run,
                          const account *sums) {
    const layered_study *study = empty->study;
    const eon_layers *layers = study->network->layers;
    double usable = 0;
    double slot_time = 0;
    for (int fibre = 0; fibre < eon_fibre_count(study->network); fibre++) {
        usable += layered_count(empty, fibre, SLOT_FREE);
    }
    for (int i = 0; i < study->bands * study->cores * MODULATIONS; i++) {
        const int band = i / MODULATIONS / study->cores;
        const int core = i / MODULATIONS % study->cores;
        const int modulation = layers->modulations[i % MODULATIONS][1] - '0';
        assert_int_equal(run->result.use[i].lightpaths, sums->accepted[band][core][modulation]);
        assert_close(run->result.use[i].slot_time, sums->slot_time[band][core][modulation], 1e-6);
        slot_time += sums->slot_time[band][core][modulation];
    }
    assert_close(fixture_metric(run->result, "utilization"),
                 slot_time / usable / run->log[run->count - 1].request.arrival, 1e-9);
    assert_close(fixture_metric(run->result, "sfr"), sums->fragments / usable / (double)run->count,
                 1e-9);
    const double accepted = fixture_metric(run->result, "accepted");
    if (study->asked.snr_check && accepted > 0) {
        assert_close(fixture_metric(run->result, "mean_snr_db"), sums->snr_db / accepted, 1e-3);
        assert_close(fixture_metric(run->result, "mean_margin_db"), sums->margin_db / accepted,
                     1e-3);
    }
    if ((study->asked.check || study->asked.snr_check) && accepted > 0) {
        assert_close(fixture_metric(run->result, "violated") *
                         fixture_metric(run->result, "accepted"),
                     (double)sums->violated, 1e-6);
    }
}

static void replay(const layered_study *study, int index, const recorded_run *run,
                   layered_coverage *seen) {
    const eon_scenario *scenario = &study->experiment->scenario;
    const eon_strategy *strategy = &scenario->strategies[index];
    eon_arena arena = {0};
    layered_reference *state = layered_reference_create(study, &arena);
    layered_judge judge = {state, strategy, eon_routers[strategy->router]->name,
                           .allocator = eon_allocators[strategy->allocator]->name};
    account sums = {0};
    const double end = run->log[run->count - 1].request.arrival;
    for (const eon_log_entry *entry = run->log; entry < run->log + run->count; entry++) {
        release_by(state, entry->request.arrival, end, &sums);
        sums.fragments += count_fragments(state, eon_scenario_narrowest(scenario));
        const layered_lightpath own = layered_expect(&judge, entry);
        seen->by_outcome[entry->outcome]++;
        if (entry->outcome == EONSIM_ACCEPTED) {
            const double crosstalk =
                study->asked.check ? layered_crosstalk_db(state, &own, false) : -INFINITY;
            const double logged = entry->figures[EONSIM_BLOCKED_CROSSTALK];
            assert_true(isinf(crosstalk) ? isnan(logged) : fabs(logged - crosstalk) < 1e-9);
            if (study->asked.snr_check) {
                const double db = reference_new_snr_db(state, &own);
                assert_close(entry->figures[EONSIM_BLOCKED_SNR], db, 1e-3);
                sums.snr_db += db;
                sums.margin_db += db - study->physics.threshold_db[own.modulation];
            }
            seen->switched += own.cores[0] != own.cores[own.path.hops - 1];
            sums.accepted[own.band][own.cores[0]][own.modulation]++;
            layered_establish(state, &own);
            check_thresholds(state, &sums);
        }
    }
    release_by(state, INFINITY, end, &sums);
    check_figures(state, run, &sums);
    seen->violated += sums.violated;
    eon_arena_free(&arena);
}

/* Segments of one slot more than each width, as far as they fit every band. */
static void give_segments(fixture *test, const layered_study *study, eon_strategy *strategy) {
    const eon_transmission *transmission = &study->network->transmission;
    int *segments = EON_NEW(&test->arena, int, transmission->width_count);
    for (int i = 0, left = study->asked.slots / 3; i < transmission->width_count;
         left -= segments[i++]) {
        segments[i] = EON_MIN(transmission->widths[i] + 1, left);
    }
    strategy->segments = segments;
}

void layered_check_study(fixture *test, const layered_study *study, layered_coverage *seen) {
    for (int index = 0; index < study->experiment->scenario.strategy_count; index++) {
        give_segments(test, study, (eon_strategy *)&study->experiment->scenario.strategies[index]);
        const recorded_run run = fixture_run(test, fixture_settings(study->experiment, index));
        replay(study, index, &run, seen);
    }
}
