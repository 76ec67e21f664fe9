/* Protection and failures at work in a run: what becomes of each connection as links are cut and
 * repaired. Its settings are an eon_survivability_settings. */
#pragma once

#include "network/constraint.h"
#include "sim/extension.h"

extern const eon_extension eon_survivability;

/* Refuses a working path that has no backup, so that every router over candidates passes it by. */
extern const eon_constraint eon_backup_constraint;

/* Over the period measured. */
typedef struct {
    double working_slot_time, backup_slot_time;
    double time_held, time_down;
    int64_t interrupted; /* of the measured connections */
    int64_t hits, covered;
    int64_t cuts; /* -1 without failures */
} eon_survivability_sums;

eon_survivability_sums eon_survivability_sums_of(const void *state);
