#include "cli/activity.h"

#include "base/clock.h"
#include "cli/interruption.h"
#include "cli/progress.h"

#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static const double GRACE_S = 1.5;
static const double WORTH_WAITING_FOR_S = 60;
static const double FIRST_LINE_S = 2;

static struct {
    pthread_mutex_t lock;
    const volatile sig_atomic_t *interruption;
    const char *closing;
    bool quiet, on_terminal;
    char scenario[64];
    char step[128]; /* empty while paused */
    double begun_s, next_line_s;
    bool line_showing;
} activity = {.lock = PTHREAD_MUTEX_INITIALIZER};

static double now_s(void) {
    return 1e-9 * (double)eon_clock_ns();
}

/* Without stdio's locks and buffers, since a solver may fork at any moment. */
EON_PRINTF(1) static void say(const char *format, ...) {
    char text[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    (void)!write(STDERR_FILENO, text, strlen(text));
}

static void erase_line(void) {
    if (activity.line_showing) {
        say("\r\033[K");
    }
    activity.line_showing = false;
}

static void show_step(void) {
    const double elapsed_s = now_s() - activity.begun_s;
    if (activity.quiet || !*activity.step || elapsed_s < activity.next_line_s) {
        return;
    }
    /* On a terminal, without wrapping: a line that wrapped could not be drawn over. */
    say(activity.on_terminal ? "\r\033[?7l%s: %s (%.0f s)\033[K\033[?7h" : "%s: %s (%.0f s)\n",
        activity.scenario, activity.step, elapsed_s);
    activity.line_showing = activity.on_terminal;
    activity.next_line_s = elapsed_s + (activity.on_terminal ? 0.2 : EON_MIN(elapsed_s, 60));
}

/* For work that has not ended in time. */
static void hurry(int signal, double signalled_s) {
    erase_line();
    if (signalled_s - activity.begun_s > WORTH_WAITING_FOR_S) {
        say("eonsim: storing what there is of %s; interrupt again to give that up\n",
            activity.scenario);
        return;
    }
    (void)!write(STDOUT_FILENO, activity.closing, strlen(activity.closing));
    say("eonsim: interrupted; %s was too large to finish at once, and any scenarios before it are "
        "stored\n",
        activity.scenario);
    _exit(128 + signal);
}

static void *watch(void *unused) {
    (void)unused;
    double signalled_s = 0;
    for (bool hurried = false;;) {
        nanosleep(&(struct timespec){.tv_nsec = 50000000}, NULL);
        const int signal = __atomic_load_n(activity.interruption, __ATOMIC_RELAXED);
        signalled_s = signal != 0 && signalled_s == 0 ? now_s() : signalled_s;
        pthread_mutex_lock(&activity.lock);
        if (signal != 0 && !hurried && *activity.step && now_s() - signalled_s > GRACE_S) {
            hurried = true;
            hurry(signal, signalled_s);
        }
        show_step();
        pthread_mutex_unlock(&activity.lock);
    }
    return NULL;
}

const volatile sig_atomic_t *eon_activity_start(bool quiet, const char *closing) {
    activity.quiet = quiet;
    activity.closing = closing;
    activity.on_terminal = eon_is_on_terminal();
    activity.interruption = eon_note_interruption();
    sigset_t all;
    sigset_t previous;
    pthread_t thread;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &previous);
    if (pthread_create(&thread, NULL, watch, NULL) == 0) {
        pthread_detach(thread);
    }
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
    return activity.interruption;
}

void eon_activity_begin(const char *scenario) {
    fflush(stdout);
    pthread_mutex_lock(&activity.lock);
    snprintf(activity.scenario, sizeof activity.scenario, "%s", scenario);
    activity.begun_s = now_s();
    activity.next_line_s = activity.on_terminal ? 0 : FIRST_LINE_S;
    pthread_mutex_unlock(&activity.lock);
}

void eon_activity_show(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    pthread_mutex_lock(&activity.lock);
    vsnprintf(activity.step, sizeof activity.step, format, arguments);
    pthread_mutex_unlock(&activity.lock);
    va_end(arguments);
}

void eon_activity_pause(void) {
    pthread_mutex_lock(&activity.lock);
    erase_line();
    activity.step[0] = '\0';
    pthread_mutex_unlock(&activity.lock);
}
