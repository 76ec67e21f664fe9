/* The noise of every lit stretch of a run, as the slack that it has left. A change costs time in
 * proportion to the signals on its lines. */
#pragma once

#include "features/snr/leakage.h"

typedef struct {
    eon_connection *holder;
    eon_noise limit; /* its noise and its slack together */
    int next_spare;
} eon_stretch;

typedef struct {
    eon_noise admitted; /* the most noise that a new lightpath may have */
    eon_noise watched;  /* past this a lit one is violated or, with check = all, in the way */
    eon_noise tolerated;
} eon_noise_limits;

typedef struct {
    const eon_network *network;
    const eon_snr_settings *settings;
    const eon_line_model *model;
    eon_arena *arena;
    eon_line *lines;          /* [fibre][core] */
    eon_signal *signals;      /* [named mode][band], at slot 0 */
    eon_noise_limits *limits; /* by named mode */
    eon_noise floor;          /* the transceivers' */
    eon_leakage *leakage;     /* NULL without crosstalk */
    bool regenerates;

    /* By stretch, from 1. */
    eon_stretch *stretches;
    eon_noise *slack;
    size_t stretch_count, stretch_capacity, slack_capacity;
    int spare;

    /* Scratch. The changes of a walk's lines lie one after another, each with its capacity. */
    eon_line_hop *hops;
    eon_noise *changes;
    size_t change_capacity;
    size_t longest_line;

    int64_t lightpaths;
    int64_t violations;
    bool has_residue; /* a stretch that was alone had noise left from others */
} eon_ledger;

/* A failure shows in the arena, here and later. After one, a change does nothing. */
eon_ledger *eon_ledger_create(const eon_network *network, const eon_snr_settings *settings,
                              eon_cpu cpu, eon_arena *arena);

/* It lasts until the next. */
eon_walk eon_ledger_walk(const eon_ledger *ledger, const eon_placement *placement);

static inline const eon_signal *eon_signal_at_slot_0(const eon_ledger *ledger,
                                                     const eon_walk *walk) {
    const ptrdiff_t mode = walk->mode - ledger->network->transmission.named;
    return &ledger->signals[mode * ledger->network->layers->band_count + walk->band];
}

static inline float eon_frequency_at(const eon_ledger *ledger, const eon_walk *walk, int slot) {
    return eon_signal_at_slot_0(ledger, walk)->frequency +
           (float)slot * (float)ledger->settings->grid.slot_width_ghz;
}

static inline void eon_walk_from(const eon_ledger *ledger, eon_walk *walk, int first_slot) {
    walk->first_slot = first_slot;
    walk->signal.frequency = eon_frequency_at(ledger, walk, first_slot);
}

static inline const eon_noise_limits *eon_limits_of(const eon_ledger *ledger,
                                                    const eon_named_mode *mode) {
    return &ledger->limits[mode - ledger->network->transmission.named];
}

/* What the worst stretch of a new lightpath would have. For a `last_slot` above the walk's first,
 * it is a bound on all starts up to there, as for a line. It may stop once it has passed `enough`.
 */
eon_noise eon_ledger_noise(const eon_ledger *ledger, const eon_walk *walk, int last_slot,
                           eon_noise enough);

/* The stretch that a new lightpath would leave with least slack, if that is negative; or 0. */
int eon_ledger_find_victim(eon_ledger *ledger, const eon_walk *walk);

/* Returns the noise of its worst stretch. */
eon_noise eon_ledger_add(eon_ledger *ledger, const eon_walk *walk, eon_connection *holder);

void eon_ledger_remove(eon_ledger *ledger, const eon_walk *walk);

/* That of a lit lightpath's worst stretch. */
eon_noise eon_ledger_present_noise(const eon_ledger *ledger, const eon_walk *walk);
