/* A study that is loaded for stepping, and the scenarios that are opened from it. Both are counted,
 * so that they last as long as the simulations that use them, on any thread. */
#pragma once

#include "base/cpu.h"
#include "input/sections/study.h"

#include <stdatomic.h>

typedef struct {
    atomic_int holders;
    pthread_mutex_t lock; /* over opening and closing its scenarios */
    eon_arena arena;
    eon_buffer warnings;
    eon_study study;
} eon_stepped_study;

/* The source is copied. NULL on failure. */
eon_stepped_study *eon_stepped_study_load(eon_study_source source, eon_error *error);
void eon_stepped_study_drop(eon_stepped_study *study);

typedef struct {
    atomic_int holders;
    eon_stepped_study *study;
    eon_experiment *experiment;
    eon_cpu cpu;
} eon_model;

/* The scenario of that combination of the sweep. NULL on failure. */
eon_model *eon_model_open(eon_stepped_study *study, int combination, eon_error *error);
eon_model *eon_model_hold(eon_model *model);
void eon_model_drop(eon_model *model);

/* By name, or the first for NULL. Each rejects one that is not there, and returns -1. */
int eon_find_combination(const eon_stepped_study *study, const char *scenario, eon_error *error);
int eon_find_strategy(const eon_model *model, const char *label, eon_error *error);

eonsim_shape eon_shape_for(const eon_model *model, int strategy);
