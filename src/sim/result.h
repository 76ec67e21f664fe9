/* What a run finds, over its measured requests. */
#pragma once

#include "base/means.h"
#include "base/table.h"
#include "network/margins.h"
#include "network/placement.h"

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
    EON_FINAL_SPECTRUM_FIBRES = 200,
    EON_FINAL_SPECTRUM_CORES = 320, /* in all those fibres together */
};

/* The fibres whose spectrum is kept, for pictures: the first so many. */
static inline int eon_drawn_fibres(const eon_network *network) {
    const int cores = network->layers ? network->layers->cores : 1;
    return EON_MIN(eon_fibre_count(network),
                   EON_MIN(EON_FINAL_SPECTRUM_FIBRES, EON_FINAL_SPECTRUM_CORES / cores));
}

/* Those fibres' blocks after the last arrival. Only replication 1 has any. */
typedef struct {
    int fibres;
    int layers, slots;
    uint16_t *block_widths;
} eon_final_spectrum;

/* By slot: the width of the block that starts there, or 0. */
static inline uint16_t *eon_final_row(eon_final_spectrum drawn, int fibre, int layer) {
    return drawn.block_widths + ((ptrdiff_t)fibre * drawn.layers + layer) * drawn.slots;
}

/* `layers` is NULL if there are none. */
static inline void eon_draw_block(eon_final_spectrum drawn, const eon_layers *layers,
                                  const eon_placement *placement) {
    for (int hop = 0; hop < placement->path.hops; hop++) {
        const int fibre = placement->path.fibres[hop];
        const int layer =
            layers ? eon_layer_of(layers, placement->band, eon_core_at(placement, hop)) : 0;
        if (fibre < drawn.fibres) {
            eon_final_row(drawn, fibre, layer)[placement->first_slot] = (uint16_t)placement->slots;
        }
    }
}

/* Of one modulation in one layer. */
typedef struct {
    int64_t lightpaths; /* that start in its core */
    double slot_time;   /* over all fibres */
} eon_use;

/* As [layer][modulation]. There are none without layers. */
static inline int eon_use_count(const eon_network *network) {
    return network->layers ? eon_layer_count(network->layers) * network->layers->modulation_count
                           : 0;
}

/* A run's rows of a table in the database, without its `run_id`. */
typedef struct {
    const char *name;
    eon_table rows;
} eon_run_table;

typedef struct {
    eon_counts counts;
    double *metrics;           /* by row of the table in sim/metrics.c; NaN for one that it lacks */
    eon_counts *rate_counts;   /* by rate */
    double *fibre_utilization; /* by fibre */
    eon_use *use;
    eon_margin_counts *margins; /* by modulation; or NULL */
    const eon_means *own;       /* the strategy's metrics */
    double period;              /* measured, in simulated time */
    eon_final_spectrum final_spectrum;
    const char *replay; /* as sim/replay.h has it; or NULL */
    eon_run_table *tables;
    int table_count;
} eon_result;
