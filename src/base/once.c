#include "base/once.h"

void eon_once_start(eon_once *once) {
    *once = (eon_once){.value = NULL};
    pthread_mutex_init(&once->lock, NULL);
}

const void *eon_once_get(eon_once *once, const void *(*make)(const void *subject, eon_arena *arena),
                         const void *subject) {
    pthread_mutex_lock(&once->lock);
    if (!once->value) {
        eon_arena_free(&once->arena);
        once->value = make(subject, &once->arena);
    }
    const void *value = once->value;
    pthread_mutex_unlock(&once->lock);
    return value;
}

void eon_once_free(eon_once *once) {
    eon_arena_free(&once->arena);
    pthread_mutex_destroy(&once->lock);
}
