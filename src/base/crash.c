#include "base/crash.h"

#include "base/compiler.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    STACK_BYTES = 256 * 1024
};

static const struct {
    int number;
    const char *meaning;
} SIGNALS[] = {
    {SIGSEGV, "segmentation fault"}, {SIGBUS, "bus error"}, {SIGFPE, "arithmetic error"},
    {SIGILL, "illegal instruction"}, {SIGABRT, "aborted"},  {SIGTRAP, "trap"},
};

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER; /* over these two */
static struct sigaction earlier_actions[EON_COUNT(SIGNALS)];
static int watch_count;

static _Thread_local const eon_crash_watch *current;

static void tell(const char *meaning) {
    /* Threads that run the same code often crash together. The first ends the program. */
    static atomic_flag is_told = ATOMIC_FLAG_INIT;
    if (atomic_flag_test_and_set(&is_told)) {
        sleep(1);
        return;
    }
    char description[1024];
    char line[sizeof description + 64];
    current->describe(current->subject, description, sizeof description);
    const int length = snprintf(line, sizeof line, "\neonsim: %s: %s\n", meaning, description);
    (void)!write(STDERR_FILENO, line, (size_t)length);
}

static void on_crash(int signal, siginfo_t *information, void *context) {
    (void)context;
    int i = 0;
    while (SIGNALS[i].number != signal) {
        i++;
    }
    if (current) {
        tell(SIGNALS[i].meaning);
    }
    sigaction(signal, &earlier_actions[i], NULL);
    /* A fault happens again by itself, with its address. */
    if (information->si_code <= 0 || signal == SIGTRAP) {
        raise(signal);
    }
}

/* Or the status would be the caller's, and 0 would pass for a finished study. */
static void on_exit_call(void) {
    if (current) {
        tell("exit was called");
        _exit(EXIT_FAILURE);
    }
}

static void watch_exit(void) {
    (void)atexit(on_exit_call);
}

static void count_watch(int change) {
    const struct sigaction action = {.sa_sigaction = on_crash, .sa_flags = SA_SIGINFO | SA_ONSTACK};
    pthread_mutex_lock(&lock);
    for (int i = 0; i < EON_COUNT(SIGNALS); i++) {
        if (watch_count == 0) {
            sigaction(SIGNALS[i].number, &action, &earlier_actions[i]);
        } else if (watch_count + change == 0) {
            sigaction(SIGNALS[i].number, &earlier_actions[i], NULL);
        }
    }
    watch_count += change;
    pthread_mutex_unlock(&lock);
}

void eon_crash_watch_start(eon_crash_watch *watch, eon_crash_describer *describe,
                           const void *subject) {
    *watch = (eon_crash_watch){.describe = describe,
                               .subject = subject,
                               .stack = {.ss_sp = malloc(STACK_BYTES), .ss_size = STACK_BYTES}};
    sigaltstack(watch->stack.ss_sp ? &watch->stack : NULL, &watch->earlier_stack);
    sigset_t signals;
    sigemptyset(&signals);
    for (int i = 0; i < EON_COUNT(SIGNALS); i++) {
        sigaddset(&signals, SIGNALS[i].number);
    }
    pthread_sigmask(SIG_UNBLOCK, &signals, &watch->earlier_mask);
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, watch_exit);
    current = watch;
    count_watch(1);
}

void eon_crash_watch_end(eon_crash_watch *watch) {
    if (watch->describe) {
        count_watch(-1);
        current = NULL;
        pthread_sigmask(SIG_SETMASK, &watch->earlier_mask, NULL);
        sigaltstack(&watch->earlier_stack, NULL);
        free(watch->stack.ss_sp);
        watch->describe = NULL;
    }
}
