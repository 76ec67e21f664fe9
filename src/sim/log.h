/* What a run tells of each logged request. */
#pragma once

#include "base/error.h"
#include "eonsim.h"

/* A move that let a request in. */
typedef struct {
    eonsim_outcome averted; /* the cause of blocking; accepted if nothing moved */
    int64_t sequence;       /* of the moved connection's own request, negative in the warm-up */
    int from_slot;
    int to_slot;
} eon_logged_move;

typedef struct {
    int64_t sequence; /* among the measured requests, from 0 */
    eonsim_request request;
    eonsim_outcome outcome;
    eonsim_path path; /* no hops if blocked */
    int first_slot;   /* -1 if blocked */
    int slots;        /* if blocked, the rate's narrowest block */
    int64_t compute_ns;
    eon_logged_move move;
} eon_log_entry;

/* Hears of the first `requests` measured requests. The entry lasts only for the call. */
typedef struct {
    int64_t requests;
    bool (*record)(void *listener, const eon_log_entry *entry, eon_error *error);
    void *listener;
} eon_log;
