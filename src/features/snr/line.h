/* A line is one core of one fibre, with the signals that it carries.
 *
 * The noise that one signal gives another is worked out when it is wanted, for a vector of signals
 * at a time, in floats. So nothing is kept by mode or by slot, and an operation takes time in
 * proportion to the line's signals. Each term is rounded to an integer before it is added. Sums are
 * then exact in any order: a departure takes away just what its arrival gave, and all kernels
 * agree.
 *
 * Frequencies are in GHz above the lowest band's edge, and powers in mW. */
#pragma once

#include "base/cpu.h"
#include "features/snr/settings.h"

/* 1 / SNR, in units of 1 / EON_NOISE_SCALE. */
typedef int64_t eon_noise;
#define EON_NOISE_SCALE 0x1p36

enum {
    EON_GROUP = 64, /* arrays have a multiple of this; a line's are dark past its count */
    EON_RAMAN_SUMS = 4,
};

typedef struct {
    float frequency;
    float width;     /* its symbol rate */
    float density;   /* of power */
    float amplifier; /* the noise of an amplifier, for each unit of gain and GHz of frequency */
    float own_term;  /* without Raman scattering: in the sum of its nonlinear noise */
} eon_signal;

/* The same for all lines. */
typedef struct {
    float origin;     /* the frequency 0, from no frequency at all */
    float dispersion; /* the model's factor on a width times a distance, between two signals at 0 */
    float slope;      /* its change with the sum of their frequencies */
    float per_ghz;    /* takes all frequencies to between 0 and 1 */
    float raman;      /* the tilt across that range, for each mW, on a span of unlimited length */
} eon_line_constants;

typedef struct {
    int count, capacity;
    int watched; /* the first signals, whose noise is followed; with Raman scattering, all */
    float *frequencies, *widths, *densities;
    int32_t *owners; /* each signal's stretch */

    const eon_line_constants *constants;
    float span_gains; /* of all its spans' amplifiers together */
    float node_gain;
    float nonlinear; /* the factor of its terms of nonlinear noise */

    /* With Raman scattering. isrs_line.c explains them. */
    float effective_share; /* a span's effective length, over that of an unlimited one */
    int64_t power, moment;
    float *amplifiers, *tilts;
    eon_noise *noises;
    eon_noise *sums[EON_RAMAN_SUMS];
} eon_line;

/* `changes` gets what is added to the noise of each of the line's other watched signals. It must
 * have room for the line's capacity. */
typedef struct {
    /* The noise that a signal would have. If `highest` is above its frequency, at most the least
     * that it would have at any free frequency up to there, rounding aside. */
    eon_noise (*least_noise)(const eon_line *line, const eon_signal *signal, float highest);

    void (*find_changes)(const eon_line *line, const eon_signal *signal, eon_noise *changes);

    /* The line must have room. Returns the signal's own noise. */
    eon_noise (*light)(eon_line *line, const eon_signal *signal, int owner, bool is_watched,
                       eon_noise *changes);

    /* Returns the signal's owner. */
    int (*darken)(eon_line *line, const eon_signal *signal, eon_noise *changes);

    /* Adds, to about float precision, the change that one of the line's signals would see if a new
     * one had each of the starts. `signal` is at start 0, and `harm` is by start. */
    void (*add_harm)(const eon_line *line, int victim, const eon_signal *signal, float slot_ghz,
                     const uint64_t *starts, int slots, float *harm);

    /* Removes the starts whose harm is above the most, and sets all harm to 0. */
    void (*clear_harmful)(float *harm, float most, uint64_t *starts, int slots);
} eon_line_model;

/* The best that is built for that processor. */
const eon_line_model *eon_line_model_for(bool has_raman, eon_cpu cpu);

eon_line_constants eon_line_constants_of(const eon_snr_settings *settings);

/* A dark one. */
eon_line eon_line_of(const eon_snr_settings *settings, const eon_line_constants *constants,
                     eon_length length);

eon_signal eon_signal_of(const eon_snr_settings *settings, eon_lit_block block);

/* Without Raman scattering: the term that gives that noise on one span of unlimited length. */
float eon_term_of(const eon_snr_settings *settings, double nonlinear_noise);

/* Makes room for one more signal. Returns false if memory ran out. */
bool eon_line_grow(eon_line *line, bool has_raman, eon_arena *arena);

/* The noise that the signal gets for each unit of an amplifier's gain. */
static inline float eon_amplifier_at(const eon_line *line, const eon_signal *signal) {
    return signal->amplifier * (line->constants->origin + signal->frequency);
}

static inline void eon_line_move(eon_line *line, int to, int from) {
    line->frequencies[to] = line->frequencies[from];
    line->widths[to] = line->widths[from];
    line->densities[to] = line->densities[from];
    line->owners[to] = line->owners[from];
}

/* The watched signals keep their places. */
static inline void eon_line_insert(eon_line *line, const eon_signal *signal, int owner,
                                   bool is_watched) {
    const int place = is_watched ? line->watched : line->count;
    eon_line_move(line, line->count++, place);
    line->watched += is_watched;
    line->frequencies[place] = signal->frequency;
    line->widths[place] = signal->width;
    line->densities[place] = signal->density;
    line->owners[place] = owner;
}

/* The last watched signal takes the place of one that is. Returns its owner. */
static inline int eon_line_remove(eon_line *line, int index) {
    const int owner = line->owners[index];
    const bool is_watched = index < line->watched;
    const int hole = is_watched ? line->watched - 1 : index;
    line->watched -= is_watched;
    eon_line_move(line, index, hole);
    eon_line_move(line, hole, --line->count);
    line->widths[line->count] = line->densities[line->count] = 0;
    return owner;
}
