#include "learning/fit.h"

#include "learning/constants.h"
#include "strategy/registry.h"

#include <math.h>
#include <stdlib.h>

/* The first round measures a nearly empty network. The next ones settle the load and the habits. In
 * the rest, each pair of trials also tries opposite changes to the constants, on the same traffic.
 */
enum {
    SETTLING_ROUNDS = 10,
    PAIRS_IN_A_ROUND = 4,
    MOST_TRIALS = 2 * PAIRS_IN_A_ROUND,
    NO_REPLICATION = -1, /* so that no study has a trial's traffic */
};

static const double LIGHT_LOAD = 0.01;

/* Enough is blocked then to learn from, and the network is still much as in a study. */
static const double WANTED_BLOCKING = 0.015;

typedef struct {
    eon_fitted fitted;
    eon_precomputed precomputed;
    eon_scenario scenario;
    double blocked; /* requests, and their bandwidth in mean requests: the mean of the two */
    int64_t *edges_taken;
} trial_run;

struct eon_fit {
    eon_arena arena;
    const eon_scenario *scenario;
    eon_strategy strategy;
    eon_precomputed precomputed;
    eon_cpu cpu;
    int habit_count;
    double *recent_edges; /* as the habits: those taken, of which the older count less */
    double budget;        /* of requests */

    int round, round_count;
    int recorded;
    trial_run trials[MOST_TRIALS];
    double load;
    double light_blocking; /* which no load is free of */
    eon_fitted fitted;
    eon_constant_search search;
};

bool eon_lacks_fit(const eon_scenario *scenario, int strategy) {
    return eon_router_of(&scenario->strategies[strategy])->uses_fit &&
           !scenario->precomputed[strategy].fitted;
}

/* A request takes time in proportion to the watched paths, and more with more slots. */
static double automatic_budget(const eon_network *network, const eon_candidates *candidates) {
    const double families =
        (double)candidates->node_count * candidates->node_count * candidates->kind_count;
    const double work = families * eon_network_layer_count(network) *
                        (network->grid.slots > 128 ? 1.5 + network->grid.slots / 400.0 : 1);
    return EON_MIN(7e8 / work, 5e6);
}

int eon_fit_round_size(const eon_fit *fit) {
    return fit->round >= fit->round_count  ? 0
           : fit->round == 0               ? 1
           : fit->round <= SETTLING_ROUNDS ? 2
                                           : MOST_TRIALS;
}

/* Some ten holding times, unless the budget is too small for the settling rounds. */
static double trial_requests(const eon_fit *fit) {
    const double wanted = fit->round == 0 ? 2000 : EON_MAX(12 * fit->load, 4000);
    const bool is_automatic = fit->strategy.fit_requests < 0;
    return ceil(is_automatic ? wanted : EON_MIN(wanted, fit->budget / (2 * SETTLING_ROUNDS)));
}

static double warmup_requests(const eon_fit *fit) {
    return ceil(3 * fit->load);
}

static void prepare_round(eon_fit *fit) {
    for (int i = 0; i < eon_fit_round_size(fit); i++) {
        trial_run *own = &fit->trials[i];
        const bool searches = fit->round > SETTLING_ROUNDS;
        own->fitted = fit->fitted;
        if (fit->habit_count > 0) {
            own->fitted.edges_taken =
                memset(own->edges_taken, 0, (size_t)fit->habit_count * sizeof *own->edges_taken);
        }
        if (searches && i % 2 == 1) {
            eon_draw_opposites(&fit->search, fit->trials[i - 1].fitted.constants,
                               own->fitted.constants);
        }
        own->precomputed = fit->precomputed;
        own->precomputed.fitted = &own->fitted;
        own->scenario = (eon_scenario){
            .network = fit->scenario->network,
            .holding = {EON_HOLDING_EXPONENTIAL, .mean = fit->scenario->holding.mean},
            .strategies = &fit->strategy,
            .strategy_count = 1,
            .requests = (int64_t)trial_requests(fit),
            .warmup = (int64_t)warmup_requests(fit),
            .seed = (uint64_t)(fit->round * MOST_TRIALS + (searches ? i / 2 : i)),
            .mix = fit->scenario->mix,
            .precomputed = &own->precomputed,
        };
    }
}

eon_fit *eon_fit_start(const eon_scenario *scenario, int strategy, eon_cpu cpu) {
    eon_fit *fit = calloc(1, sizeof *fit);
    if (!fit) {
        return NULL;
    }
    fit->scenario = scenario;
    fit->strategy = scenario->strategies[strategy];
    fit->strategy.plugin = NULL;
    fit->strategy.plugin_path = fit->strategy.host_data = NULL;
    fit->strategy.is_stepped = false;
    fit->precomputed = scenario->precomputed[strategy];
    fit->cpu = cpu;
    fit->budget = fit->strategy.fit_requests < 0
                      ? automatic_budget(&scenario->network, fit->precomputed.candidates)
                      : (double)fit->strategy.fit_requests;
    fit->round_count = fit->budget > 0 ? 1 + SETTLING_ROUNDS : 0;
    fit->load = LIGHT_LOAD;
    fit->search = eon_constant_search_start();
    fit->habit_count = eon_habit_count(&scenario->network);
    fit->recent_edges = EON_NEW(&fit->arena, double, fit->habit_count);
    fit->fitted = (eon_fitted){.habits = EON_NEW(&fit->arena, double, fit->habit_count)};
    eon_best_constants(&fit->search, fit->fitted.constants);
    for (int i = 0; i < MOST_TRIALS; i++) {
        fit->trials[i].edges_taken = EON_NEW(&fit->arena, int64_t, fit->habit_count);
    }
    if (fit->arena.failed) {
        eon_fit_free(fit);
        return NULL;
    }
    prepare_round(fit);
    return fit;
}

void eon_fit_free(eon_fit *fit) {
    if (fit) {
        eon_arena_free(&fit->arena);
        free(fit);
    }
}

eon_run_settings eon_fit_trial(const eon_fit *fit, int trial) {
    return (eon_run_settings){&fit->trials[trial].scenario, 0, fit->load, NO_REPLICATION,
                              .cpu = fit->cpu};
}

/* The load at which the fibres would be half full, or the fullest one overfull. */
static void guess_load(eon_fit *fit, const double *utilization) {
    const int fibres = eon_fibre_count(&fit->scenario->network);
    double mean = 0;
    double fullest = 0;
    for (int fibre = 0; fibre < fibres; fibre++) {
        mean += fmax(utilization[fibre], 0) / fibres;
        fullest = fmax(fullest, utilization[fibre]);
    }
    if (fullest > 0) {
        fit->load *= EON_MIN(0.5 / mean, 1.1 / fullest);
    } else {
        fit->round_count = 0;
    }
}

/* Blocking goes as about the twelfth power of the load. */
static void adjust_load(eon_fit *fit, double blocking, double step) {
    const double excess = EON_MAX(blocking - fit->light_blocking, WANTED_BLOCKING / 30);
    fit->load *= eon_power(WANTED_BLOCKING * (1 - fit->light_blocking) / excess, step / 12);
}

/* Habits feed on themselves, so a pattern grows from the ends of the spectrum. Edges that have been
 * seen too seldom to tell count as usual. */
static void adjust_habits(eon_fit *fit, int count) {
    const int edges = eon_edges_of_a_fibre(&fit->scenario->network);
    const double unseen = 3;
    const double remembered = 0.8;
    for (int first = 0; first < fit->habit_count; first += edges) {
        double mean = 0;
        for (int place = first; place < first + edges; place++) {
            fit->recent_edges[place] *= remembered;
            for (int i = 0; i < count; i++) {
                fit->recent_edges[place] += (double)fit->trials[i].edges_taken[place];
            }
            mean += fit->recent_edges[place] / edges;
        }
        for (int place = first; place < first + edges; place++) {
            fit->fitted.habits[place] = (fit->recent_edges[place] + unseen) / (mean + unseen);
        }
    }
}

static void end_round(eon_fit *fit, int count) {
    const trial_run *trials = fit->trials;
    const double requests = (double)trials->scenario.requests;
    const bool searches = fit->round > SETTLING_ROUNDS;
    for (int i = 0; searches && i < count; i += 2) {
        eon_compare_opposites(&fit->search, trials[i].fitted.constants,
                              trials[i + 1].fitted.constants, trials[i].blocked,
                              trials[i + 1].blocked);
    }
    double blocking = 0;
    for (int i = 0; i < count; i++) {
        blocking += trials[i].blocked / requests / count;
    }
    if (fit->round == 0) {
        fit->light_blocking = blocking;
    } else {
        adjust_load(fit, blocking, fit->round <= SETTLING_ROUNDS / 2 ? 1 : 0.3);
        adjust_habits(fit, count);
    }
    eon_best_constants(&fit->search, fit->fitted.constants);
    if (fit->round == SETTLING_ROUNDS) {
        const double each = trial_requests(fit) + warmup_requests(fit);
        fit->round_count +=
            (int)EON_MAX((fit->budget / each - 2 * SETTLING_ROUNDS) / MOST_TRIALS, 0);
        fit->search.requests = trial_requests(fit);
        fit->search.pairs = (fit->round_count - fit->round - 1) * PAIRS_IN_A_ROUND;
    }
}

bool eon_fit_record(eon_fit *fit, int trial, const eon_result *result) {
    const eon_transmission *transmission = &fit->scenario->network.transmission;
    double mean_width = 0;
    double blocked_width = 0;
    for (int rate = 0; rate < transmission->rate_count; rate++) {
        const double width = transmission->rates[rate].width_ghz;
        mean_width += fit->scenario->mix.offered_chances[rate] * width;
        blocked_width += (double)eon_counts_blocked(&result->rate_counts[rate]) * width;
    }
    fit->trials[trial].blocked =
        ((double)eon_counts_blocked(&result->counts) + blocked_width / mean_width) / 2;
    if (fit->round == 0) {
        guess_load(fit, result->fibre_utilization);
    }
    if (++fit->recorded < eon_fit_round_size(fit)) {
        return false;
    }
    end_round(fit, fit->recorded);
    fit->recorded = 0;
    fit->round++;
    prepare_round(fit);
    return true;
}

double eon_fit_fraction(const eon_fit *fit) {
    const double settling = 2 * SETTLING_ROUNDS;
    const double trials = fit->round <= SETTLING_ROUNDS
                              ? 2 * EON_MAX(fit->round - 1, 0)
                              : settling + MOST_TRIALS * (fit->round - 1 - SETTLING_ROUNDS);
    const double all =
        fit->round <= SETTLING_ROUNDS
            ? EON_MAX(fit->budget / (trial_requests(fit) + warmup_requests(fit)), settling)
            : settling + MOST_TRIALS * (fit->round_count - 1 - SETTLING_ROUNDS);
    return EON_MIN((trials + fit->recorded) / all, 1);
}

const eon_fitted *eon_fit_result(const eon_fit *fit) {
    return &fit->fitted;
}
