/* Something that several threads share, and that the first to need it makes. */
#pragma once

#include "base/memory.h"

#include <pthread.h>

typedef struct {
    pthread_mutex_t lock;
    eon_arena arena;
    const void *value;
} eon_once;

void eon_once_start(eon_once *once);

/* What `make` has returned, to this thread or another, which is waited for. NULL is a failure, and
 * is not kept. `make` must allocate its result from the arena that it is given. */
const void *eon_once_get(eon_once *once, const void *(*make)(const void *subject, eon_arena *arena),
                         const void *subject);

void eon_once_free(eon_once *once);
