#include "sim/stopwatch.h"

#include "base/clock.h"
#include "base/compiler.h"

enum {
    SUSPICIOUS_NS = 20000
};

/* What two readings of the clock differ by with nothing between them. The slow tail is left out,
 * and the rest averaged, since a clock may tick more coarsely than a nanosecond. */
static int64_t measure_clock_cost(void) {
    enum {
        TRIALS = 64
    };
    int64_t costs[TRIALS];
    int64_t least = INT64_MAX;
    for (int i = 0; i < TRIALS; i++) {
        const int64_t before = eon_clock_ns();
        costs[i] = eon_clock_ns() - before;
        least = EON_MIN(least, costs[i]);
    }
    int64_t sum = 0;
    for (int i = 0; i < TRIALS; i++) {
        sum += EON_MIN(costs[i], 2 * least);
    }
    return sum / TRIALS;
}

eon_stopwatch eon_stopwatch_create(void) {
    return (eon_stopwatch){measure_clock_cost(), eon_absence_ns()};
}

void eon_stopwatch_resume(eon_stopwatch *stopwatch) {
    stopwatch->absence_ns = eon_absence_ns();
}

int64_t eon_stopwatch_correct(eon_stopwatch *stopwatch, int64_t measured_ns,
                              const eon_histogram *earlier) {
    if (measured_ns > SUSPICIOUS_NS) {
        const int64_t absent_ns = eon_absence_ns() - stopwatch->absence_ns;
        stopwatch->absence_ns += absent_ns;
        if (absent_ns > measured_ns / 2 && earlier->count > 0) {
            return EON_MAX(measured_ns - absent_ns,
                           (int64_t)(earlier->sum / (double)earlier->count));
        }
    }
    return EON_MAX(measured_ns - stopwatch->clock_cost_ns, 1);
}
