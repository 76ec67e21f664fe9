#include "api/simulation.h"

#include "base/plain_locale.h"
#include "learning/fit.h"
#include "sim/metrics.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const eon_scenario *scenario_of(const eonsim_simulation *self) {
    return self->settings.scenario;
}

/* A failure of the run itself is for good. */
static bool keep_going(eonsim_simulation *self, bool succeeded) {
    self->has_failed = self->has_failed || !succeeded;
    self->request = self->has_failed ? NULL : self->request;
    self->looks_past_end = self->looks_past_end && !self->has_failed;
    return !self->has_failed;
}

/* Only a trace is read as the run goes on. */
static locale_t enter(const eonsim_simulation *self) {
    return scenario_of(self)->trace ? eon_use_plain_locale() : NULL;
}

static void leave(locale_t callers) {
    if (callers) {
        uselocale(callers);
    }
}

static bool start_run(eonsim_simulation *self, uint64_t seed, int replication) {
    eon_run_free(self->run);
    eon_arena_free(&self->arena);
    *self = (eonsim_simulation){
        .shape = self->shape, .model = self->model, .settings = self->settings, .seed = seed};
    self->settings.seed = &self->seed;
    self->settings.replication = replication;
    const locale_t callers = enter(self);
    const eon_run_settings *settings = &self->settings;
    self->run = eon_fit_now(settings->scenario, settings->strategy, settings->cpu, &self->error)
                    ? eon_run_start(settings, &self->error)
                    : NULL;
    leave(callers);
    return keep_going(self, self->run);
}

static bool check_replication(int replication, eon_error *error) {
    return replication >= 1 ||
           eon_reject(error, EON_NO_ORIGIN, "there is no replication %d; they count from 1",
                      replication);
}

static bool check_load(const eon_experiment *experiment, double load, eon_error *error) {
    const eon_key *key = &eon_keys[EON_KEY_LOADS];
    if (experiment->scenario.trace) {
        return load == experiment->loads[0] ||
               eon_reject(error, EON_NO_ORIGIN, "a trace has its own load; leave the load out");
    }
    return (load >= key->least && load <= key->most) ||
           eon_reject(error, EON_NO_ORIGIN, "the load cannot be %g; give one from %g to %g Erlang",
                      load, key->least, key->most);
}

eonsim_simulation *eon_simulation_create(eon_model *model, int strategy, double load, uint64_t seed,
                                         int replication, eon_error *error) {
    eonsim_simulation *self = NULL;
    if (!check_replication(replication, error) || !check_load(model->experiment, load, error) ||
        !((self = calloc(1, sizeof *self)) || eon_out_of_memory(error))) {
        return NULL;
    }
    self->model = eon_model_hold(model);
    self->shape = eon_shape_for(model, strategy);
    self->settings =
        (eon_run_settings){&model->experiment->scenario, strategy, load, .cpu = model->cpu};
    if (!start_run(self, seed, replication)) {
        *error = self->error;
        eonsim_close(self);
        return NULL;
    }
    return self;
}

int64_t eon_simulation_warmup_left(const eonsim_simulation *simulation) {
    return EON_MAX(-eon_run_sequence(simulation->run), 0);
}

bool eon_simulation_warm_up(eonsim_simulation *simulation, int64_t requests) {
    const locale_t callers = enter(simulation);
    const bool served = eon_run_advance(simulation->run, requests, &simulation->error);
    leave(callers);
    return keep_going(simulation, served);
}

bool eon_simulation_begin(eonsim_simulation *simulation) {
    const locale_t callers = enter(simulation);
    simulation->request = eon_run_next(simulation->run, &simulation->error);
    simulation->has_suggestion = false;
    leave(callers);
    return keep_going(simulation, simulation->request);
}

static bool warm_up_and_begin(eonsim_simulation *self) {
    return eon_simulation_warm_up(self, eon_simulation_warmup_left(self)) &&
           eon_simulation_begin(self);
}

static eonsim_simulation *start(const eonsim_setup *setup, eon_stepped_study *study,
                                eon_error *error) {
    const int combination = eon_find_combination(study, setup->scenario, error);
    eon_model *model = combination < 0 ? NULL : eon_model_open(study, combination, error);
    const int strategy = model ? eon_find_strategy(model, setup->strategy, error) : -1;
    eonsim_simulation *self =
        strategy < 0
            ? NULL
            : eon_simulation_create(model, strategy,
                                    setup->load != 0 ? setup->load : model->experiment->loads[0],
                                    model->experiment->scenario.seed,
                                    setup->replication != 0 ? setup->replication : 1, error);
    eon_model_drop(model);
    if (self && !warm_up_and_begin(self)) {
        *error = self->error;
        eonsim_close(self);
        return NULL;
    }
    return self;
}

eonsim_simulation *eonsim_start(const eonsim_setup *setup, char *message, size_t size) {
    eon_error error;
    eon_study_source source = {
        .path = setup->config, .overrides = setup->overrides, .has_own_load = setup->load != 0};
    while (source.overrides && source.overrides[source.override_count]) {
        source.override_count++;
    }
    const bool is_complete =
        (setup->api_version >= 2 && setup->api_version <= EONSIM_API_VERSION && setup->config) ||
        eon_reject(&error, EON_NO_ORIGIN,
                   "the setup is incomplete; set api_version to %d, and name a config",
                   EONSIM_API_VERSION);
    eon_stepped_study *study = is_complete ? eon_stepped_study_load(source, &error) : NULL;
    eonsim_simulation *self = study ? start(setup, study, &error) : NULL;
    if (message) {
        snprintf(message, size, "%s", self ? eon_buffer_text(&study->warnings) : error.message);
    }
    eon_stepped_study_drop(study);
    return self;
}

bool eon_simulation_rewind(eonsim_simulation *simulation, uint64_t seed, int replication) {
    return check_replication(replication, &simulation->error) &&
           start_run(simulation, seed, replication);
}

bool eonsim_restart(eonsim_simulation *simulation, uint64_t seed, int replication) {
    return eon_simulation_rewind(simulation, seed, replication) && warm_up_and_begin(simulation);
}

void eonsim_close(eonsim_simulation *simulation) {
    if (simulation) {
        eon_run_free(simulation->run);
        eon_arena_free(&simulation->arena);
        eon_model_drop(simulation->model);
        free(simulation);
    }
}

const char *eonsim_error(const eonsim_simulation *simulation) {
    return simulation->error.message;
}

const eonsim_context *eonsim_context_of(const eonsim_simulation *simulation) {
    return simulation->run ? eon_run_context(simulation->run) : NULL;
}

const eonsim_request *eonsim_waiting_request(const eonsim_simulation *simulation) {
    return simulation->request;
}

eonsim_shape eonsim_shape_of(const eonsim_simulation *simulation) {
    return simulation->shape;
}

static bool is_waiting(eonsim_simulation *self) {
    return self->request || (!self->has_failed &&
                             eon_fail(&self->error, "the simulation has served its last request"));
}

/* The router's own path and cores last only until something else is tried. */
static bool keep_suggestion(eonsim_simulation *self, const eon_decision *decision) {
    const eon_network *network = &scenario_of(self)->network;
    eon_placement *placement = &self->suggestion.placement;
    self->suggestion = *decision;
    self->has_suggestion = true;
    self->moves_at_suggestion = eon_run_moves(self->run);
    if (decision->outcome != EONSIM_ACCEPTED || (decision->path_lasts && !placement->cores)) {
        return true;
    }
    if (!self->kept_path) {
        self->kept_path =
            EON_NEW(&self->arena, eon_fibre, network->graph->node_count + EON_HOP_GROUP);
        self->kept_cores = EON_NEW(&self->arena, uint8_t, network->graph->node_count);
    }
    if (self->arena.failed) {
        return eon_out_of_memory(&self->error);
    }
    self->suggestion.path_lasts = false;
    placement->path.fibres =
        memcpy(self->kept_path, placement->path.fibres,
               (size_t)eon_padded_hops(placement->path.hops) * sizeof(eon_fibre));
    placement->cores =
        placement->cores ? memcpy(self->kept_cores, placement->cores, (size_t)placement->path.hops)
                         : NULL;
    return true;
}

static bool make_suggestion(eonsim_simulation *self) {
    eon_decision decision;
    if (!eon_run_propose(self->run, &decision, &self->error) || !keep_suggestion(self, &decision)) {
        return false;
    }
    const eon_menu_calls *calls = eon_run_menu(self->run);
    const eon_menu menu = calls->of(eon_run_context(self->run), self->request);
    const eon_placement *placement = &self->suggestion.placement;
    self->suggested = decision.outcome == EONSIM_ACCEPTED
                          ? (eonsim_choice){calls->find(&menu, placement), placement->first_slot}
                          : (eonsim_choice){EONSIM_DECLINE, 0};
    return true;
}

static bool has_suggestion(const eonsim_simulation *self) {
    return self->has_suggestion && self->moves_at_suggestion == eon_run_moves(self->run);
}

eonsim_outcome eonsim_suggest(eonsim_simulation *simulation, eonsim_choice *choice,
                              eonsim_combination *combination) {
    if (!is_waiting(simulation) ||
        !keep_going(simulation, has_suggestion(simulation) || make_suggestion(simulation))) {
        return EONSIM_ABORTED;
    }
    const eon_placement *placement = &simulation->suggestion.placement;
    *choice = simulation->suggested;
    if (combination && choice->combination != EONSIM_DECLINE) {
        *combination = (eonsim_combination){
            {placement->path, placement->slots, NULL},
            placement->band,
            placement->cores ? -1 : placement->core,
            eon_mode_of(&scenario_of(simulation)->network, simulation->request, placement)
                ->modulation};
    }
    return simulation->suggestion.outcome;
}

/* The suggestion is taken whole, as it may have a path or a move that no choice could. */
static void decide(eonsim_simulation *self, eonsim_choice choice, eon_decision *decision) {
    if (has_suggestion(self) && choice.combination == self->suggested.combination &&
        (choice.combination == EONSIM_DECLINE || choice.first_slot == self->suggested.first_slot)) {
        *decision = self->suggestion;
    } else {
        eon_run_choose(self->run, choice, decision);
    }
}

static eonsim_outcome carry_out(eonsim_simulation *self, eon_decision *decision) {
    eon_run_complete(self->run, decision);
    const double ghz = scenario_of(self)->network.transmission.rates[self->request->rate].width_ghz;
    const bool is_blocked = decision->outcome != EONSIM_ACCEPTED;
    if (eon_run_sequence(self->run) >= 0 || self->is_branch) {
        self->served++;
        self->blocked += is_blocked;
        self->ghz += ghz;
        self->blocked_ghz += is_blocked ? ghz : 0;
    }
    self->request = NULL;
    return keep_going(self, eon_run_carry_out(self->run, decision, &self->error)) &&
                   (eon_run_remaining(self->run) == 0 || eon_simulation_begin(self))
               ? decision->outcome
               : EONSIM_ABORTED;
}

static EON_COLD void explain(eonsim_simulation *self, eonsim_choice choice) {
    const eon_network *network = &scenario_of(self)->network;
    const eonsim_request *request = self->request;
    const eon_menu_calls *calls = eon_run_menu(self->run);
    const eon_menu menu = calls->of(eon_run_context(self->run), request);
    char fault[200];
    calls->fault(&menu, choice, fault, sizeof fault);
    (void)eon_reject(&self->error, EON_NO_ORIGIN,
                     "on the request from %s to %s of %g Gb/s at time %.9g: %s",
                     network->graph->names[request->source], network->graph->names[request->target],
                     network->transmission.rates[request->rate].gbps, request->arrival, fault);
}

eonsim_outcome eonsim_step(eonsim_simulation *simulation, eonsim_choice choice) {
    eon_decision decision;
    if (!is_waiting(simulation)) {
        return EONSIM_ABORTED;
    }
    decide(simulation, choice, &decision);
    if (decision.outcome == EONSIM_ABORTED) {
        explain(simulation, choice);
        return EONSIM_ABORTED;
    }
    return carry_out(simulation, &decision);
}

eonsim_outcome eon_simulation_step_leniently(eonsim_simulation *simulation, eonsim_choice choice) {
    eon_decision decision;
    decide(simulation, choice, &decision);
    if (decision.outcome == EONSIM_ABORTED) {
        eon_run_choose(simulation->run, (eonsim_choice){EONSIM_DECLINE, 0}, &decision);
    }
    const eonsim_outcome outcome = carry_out(simulation, &decision);
    if (!simulation->request && !simulation->has_failed && !scenario_of(simulation)->trace) {
        simulation->looks_past_end = eon_simulation_begin(simulation);
        simulation->request = NULL;
    }
    return outcome;
}

bool eon_simulation_observe(eonsim_simulation *simulation, const eonsim_shape *shape,
                            const eon_observation *into) {
    if (simulation->has_failed) {
        return false;
    }
    eon_run_menu(simulation->run)
        ->observe(eon_run_context(simulation->run), eon_simulation_shown(simulation), shape, into);
    return keep_going(simulation, eon_run_is_well(simulation->run, &simulation->error));
}

eonsim_simulation *eonsim_copy(eonsim_simulation *simulation, const uint64_t *seed) {
    eon_error *error = &simulation->error;
    if (simulation->has_failed || (seed && !is_waiting(simulation)) ||
        (seed && scenario_of(simulation)->trace &&
         !eon_reject(error, EON_NO_ORIGIN,
                     "a trace has only one future; copy it without a seed"))) {
        return NULL;
    }
    eonsim_simulation *copy = malloc(sizeof *copy);
    if (!copy) {
        (void)eon_out_of_memory(error);
        return NULL;
    }
    *copy = *simulation;
    eon_model_hold(copy->model);
    copy->arena = (eon_arena){0};
    copy->result = NULL;
    copy->kept_path = NULL;
    if (seed) {
        copy->is_branch = true;
        copy->served = copy->blocked = 0;
        copy->ghz = copy->blocked_ghz = 0;
    }
    const locale_t callers = enter(simulation);
    copy->run = eon_run_copy(simulation->run, seed, error);
    leave(callers);
    copy->request = copy->run && simulation->request ? eon_run_request(copy->run) : NULL;
    copy->has_suggestion = has_suggestion(simulation) && copy->request;
    if (!copy->run || (copy->has_suggestion && !keep_suggestion(copy, &simulation->suggestion) &&
                       !eon_out_of_memory(error))) {
        eonsim_close(copy);
        return NULL;
    }
    if (copy->has_suggestion && copy->suggestion.move.connection) {
        copy->suggestion.move.connection =
            eon_run_find_connection(copy->run, copy->suggestion.move.connection->sequence);
    }
    return copy;
}

/* From a copy, so that the network stays as it was at the end. */
const eon_result *eon_simulation_result(eonsim_simulation *simulation) {
    eon_error *error = &simulation->error;
    if (simulation->result || simulation->has_failed) {
        return simulation->result;
    }
    if (simulation->request || simulation->looks_past_end) {
        (void)eon_fail(
            error, simulation->request
                       ? "the metrics come after the last request; step on, or lower run.requests"
                       : "an environment or a batch has looked past the last request, so there are "
                         "no metrics; step a simulation, or run the agent as a strategy");
        return NULL;
    }
    const locale_t callers = enter(simulation);
    eon_run *copy = eon_run_copy(simulation->run, NULL, error);
    leave(callers);
    eon_result *result = EON_NEW(&simulation->arena, eon_result, 1);
    if (copy && (result || eon_out_of_memory(error)) &&
        eon_run_finish(copy, result, &simulation->arena, error)) {
        simulation->result = result;
    }
    eon_run_free(copy);
    return simulation->result;
}

double eonsim_metric(eonsim_simulation *simulation, const char *name) {
    const eon_result *result = eon_simulation_result(simulation);
    eon_arena scratch = {0};
    const eon_table all = result ? eon_list_metrics(result, &scratch) : (eon_table){0};
    const int row = eon_table_find(&all, "name", name);
    const double value = row < 0 ? NAN : eon_table_number(&all, row, "value");
    eon_arena_free(&scratch);
    return value;
}
