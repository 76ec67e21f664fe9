/* The sums that a run keeps as it goes, and the figures that follow from them. */
#pragma once

#include "base/histogram.h"
#include "sim/run.h"

typedef struct {
    double start; /* the period measured, in simulated time */
    double end;
    eon_counts *rate_counts; /* by rate; only the outcomes are kept up to date */
    double *slot_time;       /* the spectrum's: by fibre, slots in use over the period */
    double fragment_slots;   /* summed over arrivals */
    int64_t hops;            /* summed over accepted requests */
    int64_t ports_in_use;    /* summed over arrivals */
    int64_t averted[EON_OUTCOME_COUNT];
    eon_histogram compute_ns;
} eon_tally;

/* A failure shows in the arena. */
void eon_tally_start(eon_tally *tally, const eon_network *network, eon_arena *arena);

/* Starts the period anew. */
void eon_tally_reset(eon_tally *tally, const eon_network *network, double now);

int64_t eon_tally_blocked(const eon_tally *tally, const eon_network *network);

/* Fills in all but wall_s. Returns false if memory ran out. */
bool eon_tally_summarise(const eon_tally *tally, const eon_network *network, eon_result *result,
                         eon_arena *arena);
