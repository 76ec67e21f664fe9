/* The experiments that are in memory: those with runs under way, and the last one, in case more of
 * its runs follow. */
#pragma once

#include "sim/study.h"

/* Ready for use as (eon_stage){.study = study}. */
typedef struct {
    const eon_study *study;
    struct eon_staged *first;
} eon_stage;

bool eon_stage_has(const eon_stage *stage, int combination);

/* The scenario for one more run. To build one, it first frees those that have no runs. */
const eon_scenario *eon_stage_enter(eon_stage *stage, int combination, eon_error *error);

/* One of that scenario's runs is written, or has failed. */
void eon_stage_leave(eon_stage *stage, int combination);

void eon_stage_free(eon_stage *stage);
