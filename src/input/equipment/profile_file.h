/* A file of relative loads, one for each equal step of a period: in one row, in one column, or each
 * beside a label. */
#pragma once

#include "input/config/config.h"

typedef struct {
    double *loads;
    int count;
} eon_load_steps;

/* Warns if its labels are times that do not fill that period from 0. */
bool eon_read_profile_file(eon_load_steps *steps, double period, const eon_config *config,
                           eon_error *error);
