/* Worker threads. Each has a libev loop of its own, whose idle watcher advances one run in slices
 * of a few milliseconds, so that a request to stop is heard promptly and no event costs a system
 * call. The functions here belong to the thread that started the pool. */
#pragma once

#include "store/spool.h"

#include <ev.h>

/* A job belongs to the pool from eon_pool_submit until eon_pool_collect returns it. */
typedef struct eon_job {
    struct eon_job *next;
    eon_run_settings settings; /* the pool connects the log to the spool */
    const char *database_path;
    void *owner;

    bool succeeded;
    eon_error error;
    eon_result result;
    eon_spool spool; /* rewound, if anything was logged */
    eon_arena arena; /* holds the result */
} eon_job;

/* NULL if memory ran out. */
eon_job *eon_job_create(void);
void eon_job_free(eon_job *job);

typedef struct eon_pool eon_pool;

/* `finished` is signalled in `loop` whenever a job ends. */
eon_pool *eon_pool_start(int threads, struct ev_loop *loop, ev_async *finished, eon_error *error);

void eon_pool_submit(eon_pool *pool, eon_job *job);

/* The job that ended first, or NULL. */
eon_job *eon_pool_collect(eon_pool *pool);

/* The requests served so far, counting those that a failed run did not get to. */
double eon_pool_served(const eon_pool *pool);

/* Abandons the runs under way and waits for the threads. Ended jobs can still be collected. */
void eon_pool_stop(eon_pool *pool);

/* Stops the pool if need be, and frees every job that it still has. */
void eon_pool_free(eon_pool *pool);
