/* Quantiles of durations in constant memory: bins widen with the value, to within 2% of it. */
#pragma once

#include <stdint.h>

enum {
    EON_HISTOGRAM_STEP_BITS = 5,
    EON_HISTOGRAM_BINS = (64 - EON_HISTOGRAM_STEP_BITS + 1) << EON_HISTOGRAM_STEP_BITS,
};

/* Ready for use when zeroed. */
typedef struct {
    uint64_t count;
    double sum;
    uint64_t bins[EON_HISTOGRAM_BINS];
} eon_histogram;

void eon_histogram_add(eon_histogram *histogram, uint64_t value);

/* The least value that `fraction` of the values do not exceed; 0 if there are none. */
double eon_histogram_quantile(const eon_histogram *histogram, double fraction);
