/* Turns what the clock says of a decision into what the decision took. */
#pragma once

#include "base/histogram.h"

typedef struct {
    int64_t clock_cost_ns;
    int64_t absence_ns; /* when last looked at */
} eon_stopwatch;

eon_stopwatch eon_stopwatch_create(void);

/* Forgets the time that the thread has spent off the processor so far. It costs a system call. */
void eon_stopwatch_resume(eon_stopwatch *stopwatch);

/* Takes off the clock's own cost. If the thread lost the processor meanwhile, one reading could
 * outweigh all the `earlier` ones, so that time is taken off too. */
int64_t eon_stopwatch_correct(eon_stopwatch *stopwatch, int64_t measured_ns,
                              const eon_histogram *earlier);
