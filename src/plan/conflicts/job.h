/* What a conflict analysis is asked to do. */
#pragma once

#include "base/description.h"
#include "plan/problem.h"

enum {
    EON_MAX_CONFLICT_PATHS = 250000 /* pairs with traffic, times k */
};

typedef struct {
    eon_problem pairs;     /* a demand for each pair that has traffic */
    const double *chances; /* by pair; they add up to 1 */
    int requests;
    int trials;
    const double *sizes; /* in slots, equally likely */
    int size_count;
    const double *first_path_shares;
    int share_count;
    eon_description description;
} eon_conflict_job;
