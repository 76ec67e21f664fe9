#include "features/snr/formula.h"

#include <math.h>

static const double PLANCK = 6.62607015e-34;

double eon_from_db(double db) {
    return pow(10, db / 10);
}

double eon_snr_db(double noise) {
    return -10 * log10(noise);
}

void eon_set_dispersion(eon_fibre_type *type, double dispersion, double slope) {
    const double wavelength = EON_LIGHT_SPEED / EON_REFERENCE_HZ;
    const double scale = wavelength / (2 * M_PI * EON_LIGHT_SPEED);
    type->beta2 = -dispersion * 1e-6 * wavelength * scale;
    type->beta3 = scale * scale * wavelength * (wavelength * slope * 1e3 + 2 * dispersion * 1e-6);
}

double eon_amplifier_noise(const eon_channel *channel) {
    return channel->noise_factor * PLANCK * channel->hz * channel->baud / channel->watts;
}

static double squared(double x) {
    return x * x;
}

static double gaussian_noise(const eon_fibre_type *type, eon_channels all, const eon_channel *own) {
    const double x = M_PI * M_PI * fabs(type->beta2) * own->baud / type->alpha;
    double sum = 0;
    for (const eon_channel *other = all.each; other < all.each + all.count; other++) {
        const double apart = other->hz - own->hz;
        sum += (other == own ? 1 : 2) * squared(other->watts / other->baud) *
               (asinh(x * (apart + other->baud / 2)) - asinh(x * (apart - other->baud / 2)));
    }
    return 4.0 / 27 * squared(type->gamma) / (type->alpha * M_PI * fabs(type->beta2)) * sum;
}

/* The paper's F(fn, y, T) over y, which has a limit where there is no dispersion. */
static double over_phase(double (*fn)(double), double y, double t, double alpha) {
    y = fmax(fabs(y), 1e-6 * alpha);
    return ((t - alpha * alpha) / alpha * fn(y / alpha) +
            (4 * alpha * alpha - t) / (2 * alpha) * fn(y / (2 * alpha))) /
           y;
}

static double raman_noise(const eon_fibre_type *type, eon_channels all, const eon_channel *own) {
    const double alpha = type->alpha;
    const double f = own->hz - EON_REFERENCE_HZ;
    double watts = 0;
    double moment = 0;
    for (const eon_channel *other = all.each; other < all.each + all.count; other++) {
        watts += other->watts;
        moment += other->watts * (other->hz - EON_REFERENCE_HZ);
    }
    double sum = 0;
    for (const eon_channel *other = all.each; other < all.each + all.count; other++) {
        const double g = other->hz - EON_REFERENCE_HZ;
        const double t = squared(2 * alpha - type->raman_slope * (watts * g - moment));
        const double beta = type->beta2 + M_PI * type->beta3 * (f + g);
        sum += squared(other->watts) *
               (other == own
                    ? 4.0 / 9 * over_phase(asinh, 1.5 * M_PI * beta * squared(own->baud), t, alpha)
                    : 32.0 / 27 * own->baud / other->baud *
                          over_phase(atan, 2 * M_PI * M_PI * (g - f) * beta * own->baud, t, alpha));
    }
    return squared(type->gamma / alpha) / 3 * sum;
}

double eon_nonlinear_noise(const eon_fibre_type *type, eon_channels all, int index) {
    return (type->has_raman ? raman_noise : gaussian_noise)(type, all, &all.each[index]);
}

double eon_effective_length(const eon_fibre_type *type, double metres) {
    return -expm1(-type->alpha * metres) / type->alpha;
}

double eon_nonlinear_share(const eon_fibre_type *type, double metres) {
    return type->has_raman ? 1 : squared(type->alpha * eon_effective_length(type, metres));
}

/* 1 over the channel's Raman gain. */
static double raman_loss(const eon_fibre_type *type, double metres, eon_channels all, int index) {
    double watts = 0;
    double tilted = 0;
    for (int i = 0; i < all.count; i++) {
        watts += all.each[i].watts;
    }
    const double z = watts * type->raman_slope * eon_effective_length(type, metres);
    for (int i = 0; i < all.count; i++) {
        tilted += all.each[i].watts * exp(z * (all.each[index].hz - all.each[i].hz));
    }
    return tilted / watts;
}

double eon_span_loss(const eon_fibre_type *type, double metres, eon_channels all, int index) {
    return exp(type->alpha * metres) * (type->has_raman ? raman_loss(type, metres, all, index) : 1);
}
