/* eonsim_step_batch. */
#include "api/simulation.h"
#include "sweep/sweep.h"

#include <limits.h>
#include <signal.h>
#include <string.h>

enum {
    PREFETCHED = 16 /* simulations at a time */
};

typedef struct {
    const eonsim_batch *batch;
    int first, end;
    int failed; /* its first that did, or -1 */
    bool has_thread;
    pthread_t thread;
} share;

static bool advance(eonsim_simulation *own, const eonsim_batch *batch, int i) {
    const int replication = own->settings.replication;
    const bool has_ended = !own->request && !own->has_failed;
    const eonsim_outcome outcome =
        own->request ? eon_simulation_step_leniently(own, batch->choices[i]) : EONSIM_ABORTED;
    if (batch->outcomes) {
        batch->outcomes[i] = outcome;
    }
    return !has_ended || eonsim_restart(own, own->seed, replication % INT_MAX + 1);
}

static bool observe(eonsim_simulation *own, const eonsim_batch *batch, ptrdiff_t i) {
    const eonsim_shape *shape = &own->shape;
    const eon_observation into = {
        batch->starts ? batch->starts + i * ((ptrdiff_t)shape->combinations * shape->slots + 1)
                      : NULL,
        batch->feasible ? batch->feasible + i * (shape->combinations + 1) : NULL,
        batch->free_slots ? batch->free_slots + i * shape->rows * shape->slots : NULL,
        batch->deeprmsa ? batch->deeprmsa + i * shape->deeprmsa : NULL,
    };
    if (batch->requests) {
        const eonsim_request *shown = eon_simulation_shown(own);
        batch->requests[i] = shown ? *shown : (eonsim_request){0};
    }
    if (into.starts) {
        into.starts[(ptrdiff_t)shape->combinations * shape->slots] = true;
    }
    if (into.feasible) {
        into.feasible[shape->combinations] = true;
    }
    return eon_simulation_observe(own, shape, &into);
}

/* A large batch outgrows the caches. Done for several at once, the waits for memory overlap. */
static void prefetch(eonsim_simulation *const *simulations, int count) {
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < count; i++) {
            if (simulations[i]->request) {
                eon_run_prefetch(simulations[i]->run, pass > 0);
            }
        }
    }
}

static void *step_share(void *argument) {
    share *self = argument;
    const eonsim_batch *batch = self->batch;
    for (int i = self->first; i < self->end; i++) {
        eonsim_simulation *own = batch->simulations[i];
        if (batch->count > PREFETCHED && (i - self->first) % PREFETCHED == 0) {
            prefetch(batch->simulations + i, EON_MIN(self->end - i, PREFETCHED));
        }
        if (!((!batch->choices || advance(own, batch, i)) && observe(own, batch, i)) &&
            self->failed < 0) {
            self->failed = i;
        }
    }
    return NULL;
}

static bool is_sound(const eonsim_batch *batch) {
    bool sound = batch->api_version >= 2 && batch->api_version <= EONSIM_API_VERSION &&
                 batch->count >= 0 && (batch->simulations || batch->count == 0) &&
                 batch->threads >= 0;
    for (int i = 0; sound && i < batch->count; i++) {
        sound = batch->simulations[i] &&
                memcmp(&batch->simulations[i]->shape, &batch->simulations[0]->shape,
                       sizeof(eonsim_shape)) == 0;
    }
    return sound;
}

/* Threads last for one call, so that none is left over a fork. They leave signals to the caller's.
 */
static void start_threads(share *shares, int count) {
    sigset_t all;
    sigset_t previous;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &previous);
    for (share *own = shares; own < shares + count; own++) {
        own->has_thread = pthread_create(&own->thread, NULL, step_share, own) == 0;
    }
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
}

int eonsim_step_batch(const eonsim_batch *batch) {
    if (!is_sound(batch)) {
        return -2;
    }
    const int64_t threads =
        EON_MAX(EON_MIN(EON_MIN(batch->threads, batch->count), EON_MAX_THREADS), 1);
    share shares[EON_MAX_THREADS];
    for (int64_t i = 0; i < threads; i++) {
        shares[i] = (share){batch, (int)(i * batch->count / threads),
                            (int)((i + 1) * batch->count / threads), .failed = -1};
    }
    if (threads > 1) {
        start_threads(shares + 1, (int)threads - 1);
    }
    int failed = -1;
    for (share *own = shares; own < shares + threads; own++) {
        if (own->has_thread) {
            pthread_join(own->thread, NULL);
        } else {
            step_share(own);
        }
        failed = failed < 0 ? own->failed : failed;
    }
    return failed;
}
