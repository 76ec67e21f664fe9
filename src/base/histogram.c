#include "base/histogram.h"

#include <math.h>

enum {
    STEPS = 1 << EON_HISTOGRAM_STEP_BITS
};

void eon_histogram_add(eon_histogram *histogram, uint64_t value) {
    const int shift = 63 - __builtin_clzll(value | STEPS) - EON_HISTOGRAM_STEP_BITS;
    histogram->bins[(uint64_t)shift * STEPS + (value >> shift)]++;
    histogram->count++;
    histogram->sum += (double)value;
}

double eon_histogram_quantile(const eon_histogram *histogram, double fraction) {
    const uint64_t rank = (uint64_t)ceil(fraction * (double)histogram->count);
    int bin = 0;
    uint64_t seen = histogram->bins[0];
    while (seen < rank) {
        seen += histogram->bins[++bin];
    }
    const int shift = bin < STEPS ? 0 : bin / STEPS - 1;
    const double width = ldexp(1, shift);
    return (bin - shift * STEPS) * width + (width - 1) / 2;
}
