#include "cli/progress.h"

#include "report/tables/format.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum {
    WIDEST_BAR = 40,
    FAILURES_SHOWN = 5,
};

void eon_progress_clear(eon_progress_display *display) {
    if (display->bar_showing) {
        fputs("\r\033[K", stderr);
        display->bar_showing = false;
    }
}

static const char *status_of(const eon_progress *progress, eon_arena *arena) {
    if (progress->fitting) {
        return eon_arena_print(arena, "%3.0f%%  fitting %s on %s",
                               floor(100 * progress->fit_fraction), progress->fitting->strategy,
                               progress->fitting->scenario);
    }
    const char *left = "";
    const double running_s = progress->elapsed_s - progress->fitting_s;
    if (progress->fraction > 0 && running_s >= 0.3) {
        const double seconds = running_s * (1 - progress->fraction) / progress->fraction;
        left =
            eon_arena_print(arena, ", %s left", eon_format_duration(fmax(ceil(seconds), 1), arena));
    }
    return eon_arena_print(arena, "%3.0f%%  %" PRId64 " of %" PRId64 " runs%s",
                           floor(100 * progress->fraction), progress->committed, progress->runs,
                           left);
}

static void draw_bar(double fraction, const char *status) {
    struct winsize size = {0};
    const int columns =
        ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col : 80;
    /* A line that wrapped could not be drawn over. */
    const int width = EON_MAX(EON_MIN(WIDEST_BAR, columns - 50), 0);
    char bar[WIDEST_BAR + 1] = {0};
    for (int i = 0; i < width; i++) {
        bar[i] = i < fraction * width ? '#' : '.';
    }
    fprintf(stderr, "\r[%s] %.*s\033[K", bar, EON_MAX(columns - width - 4, 0), status);
}

static void on_progress(void *listener, const eon_progress *progress) {
    eon_progress_display *display = listener;
    if (progress->elapsed_s < display->last_line_s) { /* Another sweep has begun. */
        display->last_line_s = display->last_line_fraction = 0;
    }
    const double since_s = progress->elapsed_s - display->last_line_s;
    const bool is_fitting = progress->fitting;
    const double fraction = is_fitting ? progress->fit_fraction : progress->fraction;
    const bool has_news =
        is_fitting != display->was_fitting || fraction >= display->last_line_fraction + 0.1;
    const bool line_due = since_s >= 60 || (since_s >= 1 && has_news);
    if (display->quiet || (!display->on_terminal && !line_due)) {
        return;
    }
    eon_arena arena = {0};
    if (display->on_terminal) {
        draw_bar(fraction, status_of(progress, &arena));
        display->bar_showing = true;
    } else {
        fprintf(stderr, "%s\n", status_of(progress, &arena));
        display->last_line_s = progress->elapsed_s;
        display->last_line_fraction = fraction;
        display->was_fitting = is_fitting;
    }
    eon_arena_free(&arena);
}

static void on_failed_run(void *listener, const eon_error *error) {
    eon_progress_display *display = listener;
    if (display->failures++ < FAILURES_SHOWN) {
        eon_progress_clear(display);
        fprintf(stderr, "eonsim: %s\n", error->message);
    }
}

bool eon_is_on_terminal(void) {
    const char *terminal = getenv("TERM");
    return isatty(STDERR_FILENO) && !(terminal && strcmp(terminal, "dumb") == 0);
}

void eon_progress_attach(eon_progress_display *display, bool quiet, eon_sweep_options *options) {
    *display = (eon_progress_display){.quiet = quiet, .on_terminal = eon_is_on_terminal()};
    options->on_progress = on_progress;
    options->on_failed_run = on_failed_run;
    options->listener = display;
}
