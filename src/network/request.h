/* A request for a lightpath, and what can become of it. */
#pragma once

#include <stdint.h>

typedef struct {
    double arrival;
    double holding; /* infinite if it never departs */
    uint16_t source;
    uint16_t target;
    int rate; /* its place in the network's rates */
} eon_request;

typedef enum {
    EON_ACCEPTED,
    EON_BLOCKED_SPECTRUM, /* a path was within reach, but no block was free on it */
    EON_BLOCKED_REACH,    /* the router had no path within reach */
    EON_OUTCOME_COUNT,
    EON_ABORTED = EON_OUTCOME_COUNT, /* no decision: the run fails, with an error */
} eon_outcome;
