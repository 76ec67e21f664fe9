/* A histogram of the margins by which lightpaths were within their thresholds. */
#pragma once

#include "base/compiler.h"

#include <stdint.h>

#define EON_MARGIN_STEP_DB 0.5

enum {
    EON_MARGIN_BINS = 64
};

/* The first bin has all below 0, and the last has no end. */
typedef struct {
    int64_t lightpaths[EON_MARGIN_BINS];
} eon_margin_counts;

static inline double eon_margin_from_db(int bin) {
    return (bin - 1) * EON_MARGIN_STEP_DB;
}

/* One that is short of a bin by rounding error is in it. */
static inline void eon_count_margin(eon_margin_counts *counts, double db) {
    const double bin = db / EON_MARGIN_STEP_DB + 1 + 1e-6;
    counts->lightpaths[(int)EON_MIN(EON_MAX(bin, 0), EON_MARGIN_BINS - 1)]++;
}
