#include "cli/interruption.h"

#include <ev.h>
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
        ev_feed_signal(signal);
        nanosleep(&(struct timespec){.tv_nsec = 50000000}, NULL);
    }
    dprintf(STDERR_FILENO,
            "\neonsim: interrupted; finished runs are kept, so " EON_HOW_TO_RESUME "\n");
    _exit(128 + signal);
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
