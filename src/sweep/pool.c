#include "sweep/pool.h"

#include "base/clock.h"

#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    SLICE_NS = 4000000
};

typedef struct {
    eon_pooled_run *first;
    eon_pooled_run *last;
} run_queue;

typedef struct {
    eon_pool *pool;
    pthread_t thread;
    bool running;
    struct ev_loop *loop;
    ev_idle work;
    ev_async wake;
    eon_pooled_run *pooled;
    eon_run *run;
    int64_t step; /* requests between two looks at the clock */
} worker;

struct eon_pool {
    locale_t locale; /* the owner's, in which workers read traces */
    struct ev_loop *owner_loop;
    ev_async *finished;
    atomic_bool stopping;
    _Atomic int64_t served;
    pthread_mutex_t lock; /* over the two queues */
    run_queue waiting;
    run_queue ended;
    int worker_count;
    worker workers[];
};

eon_pooled_run *eon_pooled_run_create(void) {
    return calloc(1, sizeof(eon_pooled_run));
}

void eon_pooled_run_free(eon_pooled_run *pooled) {
    if (pooled) {
        eon_spool_close(&pooled->spool);
        eon_arena_free(&pooled->arena);
        free(pooled);
    }
}

/* Returns whether the queue was empty. */
static bool enqueue(eon_pool *pool, run_queue *queue, eon_pooled_run *pooled) {
    pthread_mutex_lock(&pool->lock);
    const bool was_empty = !queue->first;
    pooled->next = NULL;
    *(was_empty ? &queue->first : &queue->last->next) = pooled;
    queue->last = pooled;
    pthread_mutex_unlock(&pool->lock);
    return was_empty;
}

static eon_pooled_run *dequeue(eon_pool *pool, run_queue *queue) {
    pthread_mutex_lock(&pool->lock);
    eon_pooled_run *pooled = queue->first;
    queue->first = pooled ? pooled->next : NULL;
    pthread_mutex_unlock(&pool->lock);
    return pooled;
}

static bool start_run(worker *self) {
    eon_pooled_run *pooled = self->pooled;
    eon_log *log = &pooled->settings.log;
    log->record = eon_spool_record;
    log->listener = &pooled->spool;
    self->step = 1;
    if (log->requests > 0 &&
        !eon_spool_open(&pooled->spool, log->requests, pooled->database_path, &pooled->error)) {
        return false;
    }
    self->run = eon_run_start(&pooled->settings, &pooled->error);
    return self->run != NULL;
}

/* A request may take nanoseconds or a second, so the step adapts to a fraction of the slice. */
static bool advance_for_a_slice(worker *self) {
    const int64_t remaining = eon_run_remaining(self->run);
    const int64_t started = eon_clock_ns();
    bool served = true;
    for (int64_t now = started;
         served && now - started < SLICE_NS && eon_run_remaining(self->run) > 0;) {
        const int64_t before = now;
        served = eon_run_advance(self->run, self->step, &self->pooled->error);
        now = eon_clock_ns();
        self->step = now - before < SLICE_NS / 16 ? 2 * self->step : (self->step + 1) / 2;
    }
    self->pool->served += remaining - (served ? eon_run_remaining(self->run) : 0);
    return served;
}

static void end_run(worker *self, bool served) {
    eon_pooled_run *pooled = self->pooled;
    pooled->succeeded =
        served && eon_run_finish(self->run, &pooled->result, &pooled->arena, &pooled->error) &&
        (!pooled->spool.stream || eon_spool_rewind(&pooled->spool, &pooled->error));
    eon_run_free(self->run);
    self->run = NULL;
    self->pooled = NULL;
    enqueue(self->pool, &self->pool->ended, pooled);
    ev_async_send(self->pool->owner_loop, self->pool->finished);
}

static void on_idle(struct ev_loop *loop, ev_idle *watcher, int events) {
    (void)events;
    worker *self = watcher->data;
    if (!self->pooled) {
        self->pooled = dequeue(self->pool, &self->pool->waiting);
    }
    if (!self->pooled) {
        ev_idle_stop(loop, watcher);
        return;
    }
    const bool served = (self->run || start_run(self)) && advance_for_a_slice(self);
    if (!served || eon_run_remaining(self->run) == 0) {
        end_run(self, served);
    }
}

static void on_wake(struct ev_loop *loop, ev_async *watcher, int events) {
    (void)events;
    worker *self = watcher->data;
    if (self->pool->stopping) {
        ev_break(loop, EVBREAK_ALL);
    } else {
        ev_idle_start(loop, &self->work);
    }
}

static void *work(void *argument) {
    worker *self = argument;
    uselocale(self->pool->locale);
    ev_run(self->loop, 0);
    eon_run_free(self->run);
    eon_pooled_run_free(self->pooled);
    return NULL;
}

static bool has_spare_descriptors(void) {
    int ends[2];
    return pipe(ends) == 0 && close(ends[0]) == 0 && close(ends[1]) == 0;
}

static bool start_worker(eon_pool *pool, worker *self, eon_error *error) {
    self->pool = pool;
    /* Polling needs no descriptor beyond the one that wakes the loop, for lack of which libev would
     * abort. */
    self->loop = has_spare_descriptors() ? ev_loop_new(EVBACKEND_POLL | EVFLAG_NOENV) : NULL;
    if (!self->loop) {
        return eon_fail(error, "cannot start an event loop; use fewer threads with -j");
    }
    ev_idle_init(&self->work, on_idle);
    ev_async_init(&self->wake, on_wake);
    self->work.data = self->wake.data = self;
    ev_async_start(self->loop, &self->wake);
    const int failure = pthread_create(&self->thread, NULL, work, self);
    self->running = failure == 0;
    return self->running ||
           eon_fail(error, "cannot start a thread: %s; use fewer with -j", strerror(failure));
}

eon_pool *eon_pool_start(int threads, struct ev_loop *loop, ev_async *finished, eon_error *error) {
    eon_pool *pool = calloc(1, sizeof *pool + (size_t)threads * sizeof(worker));
    if (!pool) {
        (void)eon_out_of_memory(error);
        return NULL;
    }
    pool->owner_loop = loop;
    pool->finished = finished;
    pool->locale = uselocale(NULL);
    pthread_mutex_init(&pool->lock, NULL);

    /* Workers inherit this mask, which leaves every signal to the owner. */
    sigset_t all;
    sigset_t previous;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &previous);
    bool started = true;
    while (started && pool->worker_count < threads) {
        started = start_worker(pool, &pool->workers[pool->worker_count++], error);
    }
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
    if (!started) {
        eon_pool_free(pool);
        return NULL;
    }
    return pool;
}

static void wake_all(eon_pool *pool) {
    for (int i = 0; i < pool->worker_count; i++) {
        if (pool->workers[i].running) {
            ev_async_send(pool->workers[i].loop, &pool->workers[i].wake);
        }
    }
}

void eon_pool_submit(eon_pool *pool, eon_pooled_run *pooled) {
    /* A worker sleeps only after finding the queue empty. */
    if (enqueue(pool, &pool->waiting, pooled)) {
        wake_all(pool);
    }
}

eon_pooled_run *eon_pool_collect(eon_pool *pool) {
    return dequeue(pool, &pool->ended);
}

double eon_pool_served(const eon_pool *pool) {
    return (double)pool->served;
}

void eon_pool_stop(eon_pool *pool) {
    pool->stopping = true;
    wake_all(pool);
    for (int i = 0; i < pool->worker_count; i++) {
        if (pool->workers[i].running) {
            pthread_join(pool->workers[i].thread, NULL);
            pool->workers[i].running = false;
        }
    }
}

void eon_pool_free(eon_pool *pool) {
    if (!pool) {
        return;
    }
    eon_pool_stop(pool);
    for (int i = 0; i < pool->worker_count; i++) {
        if (pool->workers[i].loop) {
            ev_loop_destroy(pool->workers[i].loop);
        }
    }
    while (pool->waiting.first || pool->ended.first) {
        eon_pooled_run_free(dequeue(pool, pool->waiting.first ? &pool->waiting : &pool->ended));
    }
    pthread_mutex_destroy(&pool->lock);
    free(pool);
}
