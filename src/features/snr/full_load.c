#include "features/snr/full_load.h"

#include <math.h>

/* The Gaussian-noise model adds up exactly over a flat spectrum, however that is cut into channels.
 * The Raman form takes each at its middle, so its channels are a sixteenth of their distance wide,
 * or a slot. Each side of a band then has at most 16 (2 + ln(EON_MAX_SLOTS / 16)) of them. */
enum {
    FINENESS = 16,
    MOST_CHANNELS = 1 + (EON_MAX_BANDS + 1) * FINENESS * 10,
};

eon_extent eon_whole_extent(const eon_layers *layers) {
    eon_extent extent = {{0}};
    for (int band = 0; band < layers->band_count; band++) {
        extent.slots[band] = layers->bands[band].slots;
    }
    return extent;
}

static double density_of(const eon_snr_settings *settings) {
    return settings->launch_watts / settings->densest_baud;
}

/* Lights that many slots from an edge on, going away from the first channel. */
static int add_side(const eon_snr_settings *settings, eon_channel *channels, int count, double edge,
                    int slots) {
    const double slot_hz = eon_slot_hz(settings);
    const double way = edge > channels->hz ? 1 : -1;
    while (slots > 0) {
        const double finest = fmax(fabs(edge - channels->hz) / slot_hz / FINENESS, 1);
        const int width = settings->fibre.has_raman ? (int)fmin(finest, slots) : slots;
        const double baud = width * slot_hz;
        channels[count++] =
            (eon_channel){edge + way * baud / 2, baud, .watts = density_of(settings) * baud};
        edge += way * baud;
        slots -= width;
    }
    return count;
}

double eon_full_nonlinear_noise(const eon_snr_settings *settings, const eon_extent *extent,
                                eon_lit_block block) {
    eon_channel channels[MOST_CHANNELS];
    channels[0] = eon_channel_of(settings, block);
    int count = 1;
    for (int band = 0; band < settings->layers->band_count; band++) {
        const double start = settings->start_hz[band];
        const int slots = extent->slots[band];
        const int below = band == block.band ? block.first_slot : start < channels->hz ? slots : 0;
        const int above = band == block.band ? below + block.slots : below;
        count = add_side(settings, channels, count, start + below * eon_slot_hz(settings), below);
        count = add_side(settings, channels, count, start + above * eon_slot_hz(settings),
                         slots - above);
    }
    return eon_nonlinear_noise(&settings->fibre, (eon_channels){channels, count}, 0);
}

eon_tilt eon_full_tilt(const eon_snr_settings *settings, const eon_extent *extent, double metres) {
    const eon_fibre_type *type = &settings->fibre;
    double lit_hz = 0;
    for (int band = 0; band < settings->layers->band_count; band++) {
        lit_hz += extent->slots[band] * eon_slot_hz(settings);
    }
    const double z = type->has_raman * density_of(settings) * lit_hz * type->raman_slope *
                     eon_effective_length(type, metres);
    double integral = 0;
    for (int band = 0; z > 0 && band < settings->layers->band_count; band++) {
        integral -= exp(-z * (settings->start_hz[band] - settings->lowest_hz)) *
                    expm1(-z * extent->slots[band] * eon_slot_hz(settings)) / z;
    }
    return (eon_tilt){exp(type->alpha * metres) * (z > 0 ? integral / lit_hz : 1), z};
}

double eon_tilted_loss(const eon_snr_settings *settings, eon_tilt tilt, double hz) {
    return tilt.per_hz > 0 ? tilt.loss * exp(tilt.per_hz * (hz - settings->lowest_hz)) : tilt.loss;
}

double eon_worst_span_noise(const eon_snr_settings *settings, eon_lit_block block, int stride) {
    const eon_extent extent = eon_whole_extent(settings->layers);
    const double metres = eon_spans_of(settings, settings->span).metres;
    const eon_tilt tilt = eon_full_tilt(settings, &extent, metres);
    const int last = EON_MAX(extent.slots[block.band] - block.slots, 0);
    double worst = 0;
    for (int slot = 0; slot < last + stride; slot += stride) {
        block.first_slot = EON_MIN(slot, last);
        const eon_channel channel = eon_channel_of(settings, block);
        worst = fmax(worst,
                     eon_amplifier_noise(&channel) * eon_tilted_loss(settings, tilt, channel.hz) +
                         eon_full_nonlinear_noise(settings, &extent, block) *
                             eon_nonlinear_share(&settings->fibre, metres));
    }
    return worst;
}

static double worst_noise_at(eon_snr_settings *settings, int hundredths_of_dbm) {
    const int slots = (int)eon_grid_slots(&settings->grid, settings->densest_baud / 1e9);
    double worst = 0;
    settings->launch_watts = 1e-3 * eon_from_db(hundredths_of_dbm / 100.0);
    for (int band = 0; band < settings->layers->band_count; band++) {
        worst = fmax(worst, eon_worst_span_noise(
                                settings, (eon_lit_block){band, 0, slots, settings->densest_baud},
                                1 + settings->layers->bands[band].slots / 32));
    }
    return worst;
}

/* The noise falls with the power, and then rises. */
double eon_best_launch_dbm(eon_snr_settings settings) {
    int low = -3000;
    int high = 3000;
    settings.grid.guard_slots = 0;
    while (low < high) {
        const int middle = low + (high - low) / 2;
        if (worst_noise_at(&settings, middle + 1) < worst_noise_at(&settings, middle)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low / 100.0;
}
