/* One problem, the methods to try on it, and what comes of that. */
#pragma once

#include "base/description.h"
#include "milp/model.h"
#include "plan/method.h"
#include "plan/protection/protection.h"
#include "plan/record.h"

typedef struct {
    eon_problem problem;
    eon_description description;
    eon_protection protection;    /* for that kind of problem */
    const void *feature_settings; /* for a kind that a feature solves */
    eon_method_id methods[EON_METHOD_COUNT];
    int method_count;
    eon_origin methods_origin;
    double time_limit_s; /* for each method */
    int fibre_slots;     /* as the config gives them, to be warned of if a plan needs more; or 0 */
    int fibers;          /* on a link, likewise */
} eon_plan_job;

typedef struct {
    const volatile sig_atomic_t *interruption; /* once it is not 0, no further method starts */
    bool wants_model;
    void (*on_start)(const eon_plan_job *job, const char *method); /* or NULL */
} eon_plan_options;

typedef struct {
    eon_plan_record *records;
    size_t count;
    eon_model model; /* if wanted, and if it has variables */
} eon_plan_results;

bool eon_job_has(const eon_plan_job *job, eon_method_id method);
