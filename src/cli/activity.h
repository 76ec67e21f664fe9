/* What `plan` and `conflicts` are doing, shown on standard error by a thread of its own, so that it
 * shows even during a step that cannot look up: a line that is redrawn on a terminal, and otherwise
 * a plain one now and then.
 *
 * The thread also keeps the promise to stop within two seconds of a signal. If the work has not
 * ended by then it ends the program, which the database survives as it would a kill. Only a
 * scenario that has taken over a minute is worth waiting for. */
#pragma once

#include "base/compiler.h"

#include <signal.h>
#include <stdbool.h>

/* Returns where the number of a SIGINT or SIGTERM will appear. `closing` is printed on standard
 * output if the thread ends the program. */
const volatile sig_atomic_t *eon_activity_start(bool quiet, const char *closing);

/* Starts the clock of a scenario, and flushes standard output. */
void eon_activity_begin(const char *scenario);

EON_PRINTF(1) void eon_activity_show(const char *format, ...);

/* Erases the line and lets the caller print undisturbed, until the next eon_activity_show. */
void eon_activity_pause(void);
