#include "cli/interruption.h"

#include "base/clock.h"
#include "sweep/sweep.h"
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static sigset_t watched_signals(void) {
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGINT);
    sigaddset(&signals, SIGTERM);
    return signals;
}

static void *watch(void *unused) {
    (void)unused;
    const sigset_t signals = watched_signals();
    int signal = 0;
    sigwait(&signals, &signal);
    /* Again and again, in case no loop is listening yet. */
    for (int tries = 0; tries < 12; tries++) {
        eon_sweep_feed_signal(signal);
        nanosleep(&(struct timespec){.tv_nsec = 50000000}, NULL);
    }
    dprintf(STDERR_FILENO,
            "\neonsim: interrupted; finished runs are kept, so " EON_HOW_TO_RESUME "\n");
    _exit(128 + signal);
}

static volatile sig_atomic_t noted;

/* `timeout` sends its signal twice, which is not impatience. */
static void note(int signal) {
    static volatile int64_t first_ns;
    if (noted == 0) {
        first_ns = eon_clock_ns();
        __atomic_store_n(&noted, signal, __ATOMIC_RELAXED);
    } else if (eon_clock_ns() - first_ns > 1000000000) {
        _exit(128 + signal);
    }
}

const volatile sig_atomic_t *eon_note_interruption(void) {
    const struct sigaction action = {
        .sa_handler = note, .sa_mask = watched_signals(), .sa_flags = SA_RESTART};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    return &noted;
}

void eon_watch_for_interruption(void) {
    const sigset_t signals = watched_signals();
    pthread_t thread;
    pthread_sigmask(SIG_BLOCK, &signals, NULL);
    if (pthread_create(&thread, NULL, watch, NULL) == 0) {
        pthread_detach(thread);
    } else {
        pthread_sigmask(SIG_UNBLOCK, &signals, NULL);
    }
}
