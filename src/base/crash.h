/* Says what a thread was doing when it crashed, for code that is not ours. The crash then takes its
 * course: the handler that was there before gets it, or the program ends by the signal. A call of
 * exit counts as a crash. */
#pragma once

#include <signal.h>
#include <stddef.h>

/* It runs in a signal handler, so it must neither allocate nor take a lock. */
typedef void eon_crash_describer(const void *subject, char *text, size_t size);

typedef struct {
    eon_crash_describer *describe;
    const void *subject;
    stack_t stack, earlier_stack; /* for the handler, as the thread's own may have overflowed */
    sigset_t earlier_mask;
} eon_crash_watch;

/* Watches the calling thread, which must end the watch before it starts another. The process has
 * the handlers only while some thread is watched. */
void eon_crash_watch_start(eon_crash_watch *watch, eon_crash_describer *describe,
                           const void *subject);

/* Harmless on one that is zeroed, or has ended. */
void eon_crash_watch_end(eon_crash_watch *watch);
