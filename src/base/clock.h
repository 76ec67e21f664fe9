/* The wall clock, for timings only: no result depends on it. */
#pragma once

#include <stdint.h>
#include <time.h>

static inline int64_t eon_read_clock(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

static inline int64_t eon_clock_ns(void) {
    return eon_read_clock(CLOCK_MONOTONIC);
}

/* Grows while this thread is kept off the processor. It costs a system call. */
static inline int64_t eon_absence_ns(void) {
    return eon_clock_ns() - eon_read_clock(CLOCK_THREAD_CPUTIME_ID);
}
