/* A request for a lightpath, what can become of it, and how likely each is. */
#pragma once

#include "eonsim.h"

enum {
    EON_OUTCOME_COUNT = EONSIM_BLOCKED_PORTS + 1
};

/* As results name them. */
static inline const char *eon_outcome_name(eonsim_outcome outcome) {
    static const char *const NAMES[EON_OUTCOME_COUNT] = {"accepted", "spectrum", "reach", "ports"};
    return NAMES[outcome];
}

/* The chance of a request is rate_chances[rate] * pair_chances[rate][source * nodes + target]. */
typedef struct {
    const double *rate_chances;
    const double **pair_chances;
} eon_request_chances;
