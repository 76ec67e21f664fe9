#include "api/model.h"

#include "base/plain_locale.h"
#include "base/words.h"
#include "strategy/choice/observation.h"

#include <stdlib.h>
#include <string.h>

eon_stepped_study *eon_stepped_study_load(eon_study_source source, eon_error *error) {
    eon_stepped_study *self = calloc(1, sizeof *self);
    if (!self) {
        (void)eon_out_of_memory(error);
        return NULL;
    }
    self->holders = 1;
    self->warnings.arena = &self->arena;
    pthread_mutex_init(&self->lock, NULL);
    source.path = eon_arena_print(&self->arena, "%s", source.path);
    source.is_stepped = true;
    const locale_t callers = eon_use_plain_locale();
    const bool is_loaded = eon_study_load(&self->study, &source, &self->warnings, error);
    uselocale(callers);
    if (!is_loaded) {
        eon_stepped_study_drop(self);
        return NULL;
    }
    return self;
}

void eon_stepped_study_drop(eon_stepped_study *study) {
    if (study && --study->holders == 0) {
        eon_study_free(&study->study);
        eon_arena_free(&study->arena);
        pthread_mutex_destroy(&study->lock);
        free(study);
    }
}

eon_model *eon_model_open(eon_stepped_study *study, int combination, eon_error *error) {
    eon_model *self = calloc(1, sizeof *self);
    if (!(self || eon_out_of_memory(error)) || !eon_cpu_allowed(&self->cpu, error)) {
        free(self);
        return NULL;
    }
    const locale_t callers = eon_use_plain_locale();
    pthread_mutex_lock(&study->lock);
    self->experiment = eon_study_open(&study->study, combination, error);
    pthread_mutex_unlock(&study->lock);
    uselocale(callers);
    if (!self->experiment) {
        free(self);
        return NULL;
    }
    self->holders = 1;
    self->study = study;
    study->holders++;
    return self;
}

eon_model *eon_model_hold(eon_model *model) {
    model->holders++;
    return model;
}

void eon_model_drop(eon_model *model) {
    if (model && --model->holders == 0) {
        pthread_mutex_lock(&model->study->lock);
        eon_study_close(model->experiment);
        pthread_mutex_unlock(&model->study->lock);
        eon_stepped_study_drop(model->study);
        free(model);
    }
}

typedef const char *name_getter(const void *owner, int index);

static int find_name(const char *name, const char *kind, name_getter *name_at, const void *owner,
                     int count, eon_error *error) {
    const char *names[100] = {NULL};
    for (int i = 0; i < count; i++) {
        if (!name || strcmp(name_at(owner, i), name) == 0) {
            return i;
        }
        names[EON_MIN(i, EON_COUNT(names) - 2)] = name_at(owner, i);
    }
    eon_arena arena = {0};
    (void)eon_reject(error, EON_NO_ORIGIN, "the config has no %s '%.200s'; %s", kind, name,
                     eon_suggest(name, names, &arena));
    eon_arena_free(&arena);
    return -1;
}

static const char *scenario_at(const void *study, int index) {
    return ((const eon_study *)study)->outlines[index].description.name;
}

static const char *strategy_at(const void *scenario, int index) {
    return ((const eon_scenario *)scenario)->strategies[index].label;
}

int eon_find_combination(const eon_stepped_study *study, const char *scenario, eon_error *error) {
    return find_name(scenario, "scenario", scenario_at, &study->study, study->study.outline_count,
                     error);
}

int eon_find_strategy(const eon_model *model, const char *label, eon_error *error) {
    const eon_scenario *scenario = &model->experiment->scenario;
    return find_name(label, "strategy", strategy_at, scenario, scenario->strategy_count, error);
}

static int most_options(const eon_transmission *transmission, const eon_layer_order *order) {
    int most = 0;
    for (const eon_rate *rate = transmission->rates;
         rate < transmission->rates + transmission->rate_count; rate++) {
        int options = 0;
        for (int i = 0; i < rate->named_count * order->band_count; i++) {
            options += rate->named[i / order->band_count]
                           .by_band[order->bands[i % order->band_count]]
                           .slots > 0;
        }
        most = EON_MAX(most, options);
    }
    return most;
}

eonsim_shape eon_shape_for(const eon_model *model, int strategy) {
    const eon_network *network = &model->experiment->scenario.network;
    const eon_strategy *own = &model->experiment->scenario.strategies[strategy];
    const eon_layers *layers = network->layers;
    const int combinations =
        own->k * (layers ? most_options(&network->transmission, &own->layer_order) *
                               (layers->core_switching ? 1 : own->layer_order.core_count)
                         : 1);
    return (eonsim_shape){combinations, network->grid.slots,
                          eon_fibre_count(network) * eon_network_layer_count(network),
                          2 * network->graph->node_count + EON_DEEPRMSA_NUMBERS * combinations};
}
