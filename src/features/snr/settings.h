/* What [snr] says of a network, in SI units. */
#pragma once

#include "features/snr/formula.h"
#include "network/constraint.h"

typedef struct {
    const eon_layers *layers;
    eon_grid grid;
    eon_check check;
    eon_fibre_type fibre;
    eon_length span; /* the longest */
    double start_hz[EON_MAX_BANDS];
    double noise_factors[EON_MAX_BANDS];
    double lowest_hz, highest_hz; /* of all bands */

    double launch_watts; /* for each EON_LAUNCH_BAUD or, if that is fixed, each lightpath */
    bool is_fixed;
    double densest_baud; /* the symbol rate that has `launch_watts` in a full load */

    double margin_db;
    double node_gain;         /* of a further amplifier on each link; or 0 */
    double transceiver_noise; /* on each stretch; or 0 */
    double coupling;          /* crosstalk from one lit neighbour over a unit of eon_length; or 0 */
} eon_snr_settings;

#define EON_LAUNCH_BAUD 50e9

typedef struct {
    int count; /* 0 for a link of no length */
    double metres;
} eon_spans;

static inline eon_spans eon_spans_of(const eon_snr_settings *settings, eon_length length) {
    const int count = (int)((length + settings->span - 1) / settings->span);
    return (eon_spans){count, 1e3 * eon_length_in_km(length) / EON_MAX(count, 1)};
}

static inline double eon_slot_hz(const eon_snr_settings *settings) {
    return 1e9 * settings->grid.slot_width_ghz;
}

/* A block, with its guard, and the symbol rate of its light. */
typedef struct {
    int band;
    int first_slot;
    int slots;
    double baud;
} eon_lit_block;

static inline eon_lit_block eon_block_of(const eon_named_mode *mode, int band, int first_slot) {
    return (eon_lit_block){band, first_slot, mode->by_band[band].slots,
                           1e9 * mode->widths_ghz[band]};
}

static inline eon_channel eon_channel_of(const eon_snr_settings *settings, eon_lit_block block) {
    const double middle = block.first_slot + (block.slots - settings->grid.guard_slots) / 2.0;
    return (eon_channel){
        settings->start_hz[block.band] + middle * eon_slot_hz(settings), block.baud,
        settings->launch_watts * (settings->is_fixed ? 1 : block.baud / EON_LAUNCH_BAUD),
        settings->noise_factors[block.band]};
}

/* The most noise with which a mode is admitted. */
static inline double eon_admissible_noise(const eon_snr_settings *settings,
                                          const eon_named_mode *mode) {
    return eon_from_db(-mode->thresholds[EONSIM_BLOCKED_SNR] - settings->margin_db);
}
