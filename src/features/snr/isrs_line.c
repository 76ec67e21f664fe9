/* A line with Raman scattering, where every term depends on the power of all signals.
 *
 * A term is linear in the paper's T of the signal that causes it. T over the square of alpha is
 * (offset - gradient × place)², where a place is a frequency from 0 to 1, and the other two follow
 * from the line's power and its moment. So each signal keeps four sums that do not depend on those:
 * of the terms' factors on T, times the place to the powers 0, 1 and 2, and of their parts without
 * T. Its noise follows from them at any time. */
#include "features/snr/lanes.h"

/* The kernels for a fixed number of slots would be the same again. */
#if EON_FIXED_CHUNKS == 0

#define POWER_SCALE 0x1p30F
#define SHARE_SCALE 0x1p40F

typedef struct {
    eon_floats of[EON_RAMAN_SUMS];
} terms;

/* What all the signals of a line have in common. */
typedef struct {
    eon_floats offset;
    float gradient;
    float tilt;           /* the logarithm of the Raman loss grows by this from place 0 to 1 */
    float per_power;      /* 1 over the line's */
    eon_floats remainder; /* 1 over the Raman gain at place 0 */
} load;

/* The argument of a function of phase. Below the floor, each term has reached its limit. */
EON_INLINE eon_floats floored(eon_floats phase) {
    return eon_most(phase, eon_spread(1e-3F));
}

/* From a function of the phase and of half of it. Both parts grow with the phase. */
EON_INLINE terms terms_of(eon_floats factor, eon_floats whole, eon_floats half, eon_floats place) {
    const eon_floats on_t = factor * (whole - 0.5F * half);
    return (terms){{on_t, on_t * place, on_t * place * place, factor * (half + half - whole)}};
}

EON_INLINE eon_floats dispersion_at(const eon_line *line, eon_floats sum_of_frequencies) {
    return line->constants->dispersion + line->constants->slope * sum_of_frequencies;
}

typedef struct {
    eon_floats frequency, width, density;
} signals;

EON_INLINE signals signals_at(const eon_line *line, int i) {
    return (signals){EON_FLOATS_AT(line->frequencies, i), EON_FLOATS_AT(line->widths, i),
                     EON_FLOATS_AT(line->densities, i)};
}

EON_INLINE signals spread_signal(const eon_signal *signal) {
    return (signals){eon_spread(signal->frequency), eon_spread(signal->width),
                     eon_spread(signal->density)};
}

/* A lower bound, for any phase from the least to the most. */
EON_INLINE terms cross_terms_between(const eon_line *line, signals source, eon_floats victim_width,
                                     eon_floats least, eon_floats most) {
    const eon_floats inverse = 1 / least;
    return terms_of(line->nonlinear * source.density * source.density * source.width *
                        victim_width * (1 / most),
                    eon_arctangent(least, inverse), eon_arctangent(0.5F * least, 2 * inverse),
                    source.frequency * line->constants->per_ghz);
}

EON_INLINE terms cross_terms(const eon_line *line, signals source, signals victim) {
    const eon_floats phase =
        floored(victim.width * eon_magnitude(source.frequency - victim.frequency) *
                eon_magnitude(dispersion_at(line, source.frequency + victim.frequency)));
    return cross_terms_between(line, source, victim.width, phase, phase);
}

/* The least and the most magnitude of what runs from a to b. */
EON_INLINE eon_floats least_magnitude(eon_floats a, eon_floats b) {
    return eon_most(eon_most(eon_least(a, b), -eon_most(a, b)), eon_spread(0));
}

EON_INLINE eon_floats most_magnitude(eon_floats a, eon_floats b) {
    return eon_most(eon_magnitude(a), eon_magnitude(b));
}

/* For a victim at any frequency from its own to the highest, where it does not overlap the source.
 */
EON_INLINE terms least_cross_terms(const eon_line *line, signals source, signals victim,
                                   float highest) {
    const eon_floats from = source.frequency - victim.frequency;
    const eon_floats to = source.frequency - highest;
    const eon_floats first = dispersion_at(line, source.frequency + victim.frequency);
    const eon_floats last = dispersion_at(line, source.frequency + highest);
    const eon_floats nearest =
        eon_most(least_magnitude(from, to), 0.5F * (source.width + victim.width));
    return cross_terms_between(
        line, source, victim.width, floored(victim.width * nearest * least_magnitude(first, last)),
        floored(victim.width * most_magnitude(from, to) * most_magnitude(first, last)));
}

/* What a signal gives itself: a lower bound, at any frequency up to the highest. */
EON_INLINE terms own_terms(const eon_line *line, signals own, float highest) {
    const eon_floats first = dispersion_at(line, 2 * own.frequency);
    const eon_floats last = dispersion_at(line, eon_spread(2 * highest));
    const eon_floats scale = (float)(0.75 / M_PI) * own.width * own.width;
    const eon_floats least = floored(scale * least_magnitude(first, last));
    const eon_floats power = own.density * own.width;
    const eon_floats zero = {0};
    return terms_of(0.375F * line->nonlinear * power * power /
                        floored(scale * most_magnitude(first, last)),
                    eon_asinh_difference(least, zero), eon_asinh_difference(0.5F * least, zero),
                    eon_spread(highest * line->constants->per_ghz));
}

EON_INLINE int64_t power_of(const eon_signal *signal) {
    return eon_round_one(POWER_SCALE * signal->density * signal->width);
}

EON_INLINE int64_t moment_of(const eon_line *line, const eon_signal *signal) {
    return eon_round_one(POWER_SCALE * signal->density * signal->width * signal->frequency *
                         line->constants->per_ghz);
}

/* But for its remainder. */
EON_INLINE load load_of(const eon_line *line, int64_t power, int64_t moment) {
    const float raman = line->constants->raman / POWER_SCALE;
    return (load){.offset = eon_spread(2 + raman * (float)moment),
                  .gradient = raman * (float)power,
                  .tilt = raman * (float)power * line->effective_share,
                  .per_power = POWER_SCALE / (float)power};
}

EON_INLINE eon_floats tilt_at(const eon_line *line, const load *all, eon_floats frequency) {
    return eon_decay(all->tilt * line->constants->per_ghz * frequency);
}

EON_INLINE eon_floats tilted_share(const load *all, signals own, eon_floats tilt) {
    return SHARE_SCALE * all->per_power * own.density * own.width * tilt;
}

/* Of the line's signals. Leaves the tilt at each in the line's scratch. */
static int64_t sum_tilted_shares(const eon_line *shared, const load *common) {
    const eon_line line = *shared;
    const load all = *common;
    eon_wholes sums = {{0}, {0}};
    for (int i = 0; i < line.count; i += EON_LANES) {
        const signals own = signals_at(&line, i);
        const eon_floats tilt = EON_FLOATS_AT(line.tilts, i) = tilt_at(&line, &all, own.frequency);
        sums = eon_add(sums, eon_round(tilted_share(&all, own, tilt)));
    }
    return eon_total(sums);
}

/* With one more signal. */
EON_INLINE load load_with(const eon_line *line, const eon_signal *signal) {
    load all =
        load_of(line, line->power + power_of(signal), line->moment + moment_of(line, signal));
    const signals own = spread_signal(signal);
    const int64_t share =
        eon_round_one(tilted_share(&all, own, tilt_at(line, &all, own.frequency))[0]);
    all.remainder = eon_spread((float)(sum_tilted_shares(line, &all) + share) / SHARE_SCALE);
    return all;
}

EON_INLINE eon_floats noise_of(const eon_line *line, const load *all, const terms *sums,
                               eon_floats amplifier, eon_floats tilt) {
    return amplifier * (line->span_gains * all->remainder / tilt + line->node_gain) +
           (all->offset * (all->offset * sums->of[0] - 2 * all->gradient * sums->of[1]) +
            (all->gradient * all->gradient * sums->of[2] + sums->of[3]));
}

EON_INLINE void sum_terms(const eon_line *line, const eon_signal *signal, float highest,
                          bool is_exact, eon_noise *totals) {
    const signals own = spread_signal(signal);
    eon_wholes sums[EON_RAMAN_SUMS] = {{{0}, {0}}};
    for (int i = 0; i < line->count; i += EON_LANES) {
        const terms found = is_exact ? cross_terms(line, signals_at(line, i), own)
                                     : least_cross_terms(line, signals_at(line, i), own, highest);
        for (int sum = 0; sum < EON_RAMAN_SUMS; sum++) {
            sums[sum] = eon_add(sums[sum], eon_round(found.of[sum]));
        }
    }
    const terms alone = own_terms(line, own, highest);
    for (int sum = 0; sum < EON_RAMAN_SUMS; sum++) {
        totals[sum] = eon_total(sums[sum]) + eon_round_one(alone.of[sum][0]);
    }
}

/* Every T, and the amplifiers' noise, are least with the signal at its lowest frequency. That fails
 * only where the scattering is so strong that the root of some T is negative. */
static eon_noise find_own(const eon_line *line, const eon_signal *signal, float highest,
                          const load *all, eon_noise *totals) {
    terms sums = {{{0}}};
    if (highest == signal->frequency) {
        sum_terms(line, signal, highest, true, totals);
    } else if (all->offset[0] >= all->gradient) {
        sum_terms(line, signal, highest, false, totals);
    }
    for (int sum = 0; sum < EON_RAMAN_SUMS; sum++) {
        sums.of[sum] = eon_spread((float)totals[sum]);
    }
    return eon_round_one(noise_of(line, all, &sums, eon_spread(eon_amplifier_at(line, signal)),
                                  tilt_at(line, all, eon_spread(signal->frequency)))[0]);
}

static eon_noise least_noise(const eon_line *line, const eon_signal *signal, float highest) {
    const load all = load_with(line, signal);
    return find_own(line, signal, highest, &all, (eon_noise[EON_RAMAN_SUMS]){0});
}

typedef enum {
    TRYING,
    LIGHTING,
    DARKENING,
} occasion;

/* The load is that after the change, and its tilts are in the scratch. */
EON_INLINE void revise(const eon_line *shared, const eon_signal *signal, const load *common,
                       occasion when, eon_noise *changes) {
    const eon_line line = *shared; /* or each store would be taken to change it */
    const load all = *common;
    const signals source = spread_signal(signal);
    for (int i = 0; i < line.count; i += EON_LANES) {
        terms sums = cross_terms(&line, source, signals_at(&line, i));
        for (int sum = 0; sum < EON_RAMAN_SUMS; sum++) {
            const eon_wholes revised = (when == DARKENING ? eon_subtract : eon_add)(
                EON_WHOLES_AT(line.sums[sum], i), eon_round(sums.of[sum]));
            sums.of[sum] = eon_unround(revised);
            if (when != TRYING) {
                EON_WHOLES_AT(line.sums[sum], i) = revised;
            }
        }
        const eon_wholes noises = eon_round(noise_of(
            &line, &all, &sums, EON_FLOATS_AT(line.amplifiers, i), EON_FLOATS_AT(line.tilts, i)));
        EON_WHOLES_AT(changes, i) = eon_subtract(noises, EON_WHOLES_AT(line.noises, i));
        if (when != TRYING) {
            EON_WHOLES_AT(line.noises, i) = noises;
        }
    }
}

static void find_changes(const eon_line *line, const eon_signal *signal, eon_noise *changes) {
    const load all = load_with(line, signal);
    revise(line, signal, &all, TRYING, changes);
}

static eon_noise light(eon_line *line, const eon_signal *signal, int owner, bool is_watched,
                       eon_noise *changes) {
    const load all = load_with(line, signal);
    eon_noise totals[EON_RAMAN_SUMS] = {0};
    const eon_noise own = find_own(line, signal, signal->frequency, &all, totals);
    revise(line, signal, &all, LIGHTING, changes);
#pragma GCC unroll 4 /* or it becomes a scatter, which some processors microcode */
    for (int sum = 0; sum < EON_RAMAN_SUMS; sum++) {
        line->sums[sum][line->count] = totals[sum];
    }
    line->noises[line->count] = own;
    line->amplifiers[line->count] = eon_amplifier_at(line, signal);
    line->power += power_of(signal);
    line->moment += moment_of(line, signal);
    eon_line_insert(line, signal, owner, is_watched);
    return own;
}

static int darken(eon_line *line, const eon_signal *signal, eon_noise *changes) {
    const int index = eon_find_lane(line->frequencies, signal->frequency);
    const int owner = eon_line_remove(line, index);
    for (int sum = 0; sum < EON_RAMAN_SUMS; sum++) {
        line->sums[sum][index] = line->sums[sum][line->count];
    }
    line->noises[index] = line->noises[line->count];
    line->amplifiers[index] = line->amplifiers[line->count];
    line->power -= power_of(signal);
    line->moment -= moment_of(line, signal);
    if (line->count > 0) {
        load all = load_of(line, line->power, line->moment);
        all.remainder = eon_spread((float)sum_tilted_shares(line, &all) / SHARE_SCALE);
        revise(line, signal, &all, DARKENING, changes);
    }
    return owner;
}

static void add_harm(const eon_line *line, int victim, const eon_signal *signal, float slot_ghz,
                     const uint64_t *starts, int slots, float *harm) {
    const load others = load_of(line, line->power + power_of(signal), line->moment);
    const float shares = (float)sum_tilted_shares(line, &others);
    const signals own = {eon_spread(line->frequencies[victim]), eon_spread(line->widths[victim]),
                         eon_spread(line->densities[victim])};
    const float pull =
        line->constants->raman * signal->density * signal->width * line->constants->per_ghz;
    for (int first = 0; first < slots; first += EON_LANES) {
        if (!eon_lanes_have_start(starts, first)) {
            continue;
        }
        signals source = spread_signal(signal);
        source.frequency += (eon_lane_numbers() + (float)first) * slot_ghz;
        load all = others;
        all.offset += pull * source.frequency;
        all.remainder =
            (shares + tilted_share(&all, source, tilt_at(line, &all, source.frequency))) *
            (1 / SHARE_SCALE);
        terms sums = cross_terms(line, source, own);
        for (int sum = 0; sum < EON_RAMAN_SUMS; sum++) {
            sums.of[sum] += (float)line->sums[sum][victim];
        }
        EON_FLOATS_AT(harm, first) +=
            noise_of(line, &all, &sums, eon_spread(line->amplifiers[victim]),
                     eon_spread(line->tilts[victim])) -
            (float)line->noises[victim];
    }
}

const eon_line_model EON_KERNEL(eon_isrs_line) = {least_noise, find_changes, light,
                                                  darken,      add_harm,     eon_clear_harmful};

#endif
