/* A sweep's progress on standard error: a bar with the time left on a terminal, and otherwise a
 * plain line now and then. */
#pragma once

#include "sweep/sweep.h"

typedef struct {
    bool quiet;
    bool on_terminal;
    bool bar_showing;
    int failures;
    double last_line_s;
    double last_line_fraction;
    bool was_fitting; /* at that line */
} eon_progress_display;

/* Whether a line on standard error can be drawn over. */
bool eon_is_on_terminal(void);

/* Makes the display the listener in a sweep's options. Failed runs are shown even if `quiet`. */
void eon_progress_attach(eon_progress_display *display, bool quiet, eon_sweep_options *options);

/* Erases the bar, so that other output can follow. */
void eon_progress_clear(eon_progress_display *display);
