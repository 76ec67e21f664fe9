/* What a run finds, over its measured requests. */
#pragma once

#include "network/causes.h"

typedef struct {
    int64_t by_outcome[EON_OUTCOME_COUNT];
} eon_counts;

static inline int64_t eon_counts_blocked(const eon_counts *counts) {
    int64_t blocked = 0;
    for (int cause = EON_FIRST_CAUSE; cause < EON_OUTCOME_COUNT; cause++) {
        blocked += counts->by_outcome[cause];
    }
    return blocked;
}

static inline int64_t eon_counts_requests(const eon_counts *counts) {
    return counts->by_outcome[EONSIM_ACCEPTED] + eon_counts_blocked(counts);
}

enum {
    EON_FINAL_SPECTRUM_FIBRES = 200
};

/* The first fibres' blocks after the last arrival. Only replication 1 has any. */
typedef struct {
    int fibres;
    uint16_t *block_widths; /* [fibre][slot]: of the block that starts there, or 0 */
} eon_final_spectrum;

typedef struct {
    eon_counts counts;
    double *metrics;           /* by row of the table in sim/metrics.c; NaN for one that it lacks */
    eon_counts *rate_counts;   /* by rate */
    double *fibre_utilization; /* by fibre */
    eon_final_spectrum final_spectrum;
} eon_result;
