/* The noise of one channel among others on one span, written as the papers give it. All is in SI
 * units, and a noise is 1 / SNR. A simulation does the same sums in vectors (line.h).
 *
 * The Gaussian-noise model is Poggiolini's closed form, as GNPy uses it. With Raman scattering it
 * is that of Semrau, Killey and Bayvel, JLT 37(9), 2019. docs/snr.md has the equations. */
#pragma once

#include <stdbool.h>

#define EON_LIGHT_SPEED 299792458.0
#define EON_REFERENCE_HZ (EON_LIGHT_SPEED / 1550e-9)

typedef struct {
    bool has_raman;
    double alpha; /* of power */
    double beta2, beta3;
    double gamma;
    double raman_slope;
} eon_fibre_type;

typedef struct {
    double hz;
    double baud;
    double watts;
    double noise_factor; /* of the amplifiers at that frequency */
} eon_channel;

/* No two may overlap. */
typedef struct {
    const eon_channel *each;
    int count;
} eon_channels;

/* From a data sheet's dispersion, in ps / (nm km), and its slope, per nm again. */
void eon_set_dispersion(eon_fibre_type *type, double dispersion, double slope);

/* That of an amplifier, per unit of its gain. */
double eon_amplifier_noise(const eon_channel *channel);

/* On a span of unlimited length. O(channels). */
double eon_nonlinear_noise(const eon_fibre_type *type, eon_channels all, int index);

/* The share of that which a span of this length has. */
double eon_nonlinear_share(const eon_fibre_type *type, double metres);

double eon_effective_length(const eon_fibre_type *type, double metres);

/* What an amplifier makes up for the channel: the span's loss, over any Raman gain. O(channels). */
double eon_span_loss(const eon_fibre_type *type, double metres, eon_channels all, int index);

double eon_from_db(double db);

/* The SNR of that noise. */
double eon_snr_db(double noise);
