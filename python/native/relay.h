/* A Python strategy in a sweep. Python decides in a process of its own, on a simulation that meets
 * the same requests, and sends its choices down a pipe. This plug-in makes them again in the
 * sweep's run, where they are checked, logged and stored as any other's.
 *
 * python/eonsim/_serving.py has the other end of both messages. */
#pragma once

#include "eonsim.h"

#include <stdatomic.h>

/* Asks for a run to be served. The receiver owns the descriptor. */
typedef struct {
    double load;
    int32_t hosted;      /* the place of the Python strategy */
    int32_t combination; /* of the config's sweep */
    int32_t replication;
    int32_t descriptor; /* to write the answers to */
    char label[256];    /* of the section's strategy */
} native_task;

enum {
    NATIVE_METRIC = -2,
    NATIVE_MOVE = -3,
};

/* A choice and its nanoseconds. Or NATIVE_METRIC, the length of a name that follows, and a value.
 * Or NATIVE_MOVE, a first slot, and the number of a lightpath.
 */
typedef struct {
    int32_t combination;
    int32_t first_slot;
    double figure;
} native_answer;

/* The data of a hosted strategy. */
typedef struct {
    int hosted;
    int tasks; /* a descriptor */
    const atomic_bool *is_cancelled;
} native_host;

extern const eonsim_strategy native_relay;
