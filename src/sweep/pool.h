/* Worker threads. Each has a libev loop of its own, whose idle watcher advances one run in slices
 * of a few milliseconds, so that a request to stop is heard promptly and no event costs a system
 * call. The functions here belong to the thread that started the pool. */
#pragma once

#include "store/spool.h"

#include <ev.h>

/* A run belongs to the pool from eon_pool_submit until eon_pool_collect returns it. */
typedef struct eon_pooled_run {
    struct eon_pooled_run *next;
    eon_run_settings settings; /* the pool connects the log to the spool */
    const char *database_path;
    void *owner;
    int number; /* for the caller, as the owner is */

    bool succeeded;
    eon_error error;
    eon_result result;
    eon_spool spool; /* rewound, if anything was logged */
    eon_arena arena; /* holds the result */
} eon_pooled_run;

/* NULL if memory ran out. */
eon_pooled_run *eon_pooled_run_create(void);
void eon_pooled_run_free(eon_pooled_run *pooled);

typedef struct eon_pool eon_pool;

/* `finished` is signalled in `loop` whenever a run ends. */
eon_pool *eon_pool_start(int threads, struct ev_loop *loop, ev_async *finished, eon_error *error);

void eon_pool_submit(eon_pool *pool, eon_pooled_run *pooled);

/* The run that ended first, or NULL. */
eon_pooled_run *eon_pool_collect(eon_pool *pool);

/* The requests served so far, counting those that a failed run did not get to. */
double eon_pool_served(const eon_pool *pool);

/* Abandons the runs under way and waits for the threads. Ended runs can still be collected. */
void eon_pool_stop(eon_pool *pool);

/* Stops the pool if need be, and frees every run that it still has. */
void eon_pool_free(eon_pool *pool);
