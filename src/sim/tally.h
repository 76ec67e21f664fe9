/* The sums that a run keeps as it goes. Its metrics follow from them. */
#pragma once

#include "base/histogram.h"
#include "base/means.h"
#include "network/network.h"
#include "sim/extension.h"

/* A quantity as an arrival finds it, which must be a number on the empty network too. NaN there
 * says that the run has no such thing. */
typedef double eon_gauge(const eonsim_context *context);

typedef struct {
    eon_gauge *read;
    double sum; /* over arrivals */
} eon_gauge_sum;

typedef struct {
    int64_t requests, blocked;
} eon_pair_counts;

/* Sums over a sample of arrivals, and over each fibre's layers. */
typedef struct {
    double external, entropy, rss;
    double weight;
} eon_fragmentation;

typedef struct {
    const eon_network *network;
    const eon_extensions *extensions;
    const eonsim_context *context;
    double start; /* the period measured, in simulated time */
    double end;
    eon_counts *rate_counts; /* by rate */
    eon_pair_counts *pairs;  /* by source and then target */
    int counted_nodes;       /* 0 on a network too large; `pairs` then means nothing */
    double *slot_time;       /* the spectrum's: by fibre, slots in use over the period */
    eon_use *use;            /* the connections' */
    double fragment_slots;   /* summed over arrivals */
    int64_t hops;            /* summed over accepted requests */
    eon_counts averted;      /* by a rearranger's moves */
    int64_t moves;           /* all others */
    eon_fragmentation fragmentation;
    int64_t violations;    /* at the end, as eon_constraints_violations has them */
    eon_gauge_sum *gauges; /* those that this run has */
    int gauge_count;
    eon_means own; /* the strategy's */
    double wall_s;
    eon_histogram compute_ns;
} eon_tally;

static inline int eon_tally_pair_count(const eon_tally *tally) {
    return (tally->counted_nodes > 0 ? tally->counted_nodes : 1) *
           tally->network->graph->node_count;
}

static inline eon_pair_counts *eon_tally_pair(const eon_tally *tally,
                                              const eonsim_request *request) {
    return &tally->pairs[request->source * tally->counted_nodes + request->target];
}

/* In a loop of its own this takes a third of the instructions that it would in the engine's. */
void eon_tally_requests_by_pair(const eon_tally *tally, const eonsim_request *requests, int count);

/* Starts the period anew. */
void eon_tally_reset(eon_tally *tally, double now);

/* Takes over the sums of a tally of the same scenario and strategy. */
void eon_tally_copy(eon_tally *tally, const eon_tally *original);

/* Of all rates together. */
eon_counts eon_tally_counts(const eon_tally *tally);

double eon_tally_requests(const eon_tally *tally);

double eon_tally_utilization(const eon_tally *tally, int fibre);
