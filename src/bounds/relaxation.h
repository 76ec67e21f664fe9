/* Simulates a network with looser rules than the real one, on the traffic of a study's first
 * replications. */
#pragma once

#include "bounds/problem.h"

/* Connections are numbered from 0, and a number is used again once it has departed. */
typedef struct {
    void *state;

    /* Sets `admitted`. Returns false after a failure. */
    bool (*arrive)(void *state, const eonsim_request *request, int connection, bool *admitted);
    void (*depart)(void *state, int connection);
} eon_relaxed_network;

/* The network must be empty, and is left so. A replication has up to that many requests. */
bool eon_simulate_relaxed(const eon_bound_problem *problem, eon_relaxed_network network,
                          double load, int64_t most_requests, eon_bound *bound, eon_error *error);
