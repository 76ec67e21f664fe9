/* The lit stretches of a run. One that is watched has its noise kept up to date, as the slack that
 * it has left. Without Raman scattering most need not be, as they would pass even on full lines. */
#pragma once

#include "features/snr/leakage.h"

typedef struct {
    eon_connection *holder;
    eon_noise limit; /* its noise and its slack together */
    int next_spare;
    bool is_watched;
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
    float **full_terms;   /* as the signals, and by start: in place of `own_term` on a full line; 0
                             until wanted */
    eon_leakage *leakage; /* NULL without crosstalk */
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
    int32_t *overdrawn;
    size_t overdrawn_capacity;

    int64_t lightpaths;
    int64_t violations;
    bool has_residue; /* a stretch that was alone had noise left from others */
} eon_ledger;

/* A failure shows in the arena, here and later. After one, a change does nothing. */
eon_ledger *eon_ledger_create(const eon_network *network, const eon_snr_settings *settings,
                              eon_cpu cpu, eon_arena *arena);

/* The walk lasts until the next. */
void eon_ledger_walk(const eon_ledger *ledger, const eon_placement *placement, eon_walk *walk);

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

/* A short cut must hold by more than rounding could explain. */
static inline eon_noise eon_doubt_of(eon_noise limit) {
    return limit >> 16;
}

/* Whether a walk would be within that limit whatever else were lit. */
bool eon_ledger_is_sure(const eon_ledger *ledger, const eon_walk *walk, eon_noise limit);

/* What the worst stretch of a new lightpath would have. For a `last_slot` above the walk's first,
 * it is a bound on all starts up to there, as for a line. It may stop once it has passed `enough`.
 */
eon_noise eon_ledger_noise(const eon_ledger *ledger, const eon_walk *walk, int last_slot,
                           eon_noise enough);

/* Of the stretches that a new lightpath would push past their limit, the one that has least slack
 * now, and so is likely to be in the way of most others; or 0. */
int eon_ledger_find_victim(eon_ledger *ledger, const eon_walk *walk);

/* Returns the noise of its worst stretch. */
eon_noise eon_ledger_add(eon_ledger *ledger, const eon_walk *walk, eon_connection *holder);

void eon_ledger_remove(eon_ledger *ledger, const eon_walk *walk);

/* That of a lit lightpath's worst stretch. */
eon_noise eon_ledger_present_noise(const eon_ledger *ledger, const eon_walk *walk);
