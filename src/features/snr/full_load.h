/* A lightpath on a full fibre: every slot outside its own block is lit, at the highest density that
 * any lightpath is launched with. */
#pragma once

#include "features/snr/settings.h"

/* The slots that a core has in each band. */
typedef struct {
    int slots[EON_MAX_BANDS];
} eon_extent;

/* That of a core that has every slot of every band. */
eon_extent eon_whole_extent(const eon_layers *layers);

/* On a span of unlimited length. */
double eon_full_nonlinear_noise(const eon_snr_settings *settings, const eon_extent *extent,
                                eon_lit_block block);

/* How a full span's loss grows with frequency, by Raman scattering. */
typedef struct {
    double loss; /* at the lowest frequency, with the fibre's own */
    double per_hz;
} eon_tilt;

eon_tilt eon_full_tilt(const eon_snr_settings *settings, const eon_extent *extent, double metres);

double eon_tilted_loss(const eon_snr_settings *settings, eon_tilt tilt, double hz);

/* The greatest noise on one of the longest spans, of every `stride`th start and the last. */
double eon_worst_span_noise(const eon_snr_settings *settings, eon_lit_block block, int stride);

/* The launch power, to 0.01 dB, at which the worst channel of `densest_baud` is best. */
double eon_best_launch_dbm(eon_snr_settings settings);
