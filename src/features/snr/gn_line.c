/* A line under the Gaussian-noise model, where one signal's noise is a sum of a term for each
 * other, and a term falls with the distance between the two. */
#include "features/snr/lanes.h"

/* The kernels for a fixed number of slots would be the same again. */
#if EON_FIXED_CHUNKS == 0

/* What a signal of that width and density gives a victim. */
EON_INLINE eon_floats term(const eon_line *line, eon_floats distance, eon_floats victim_width,
                           eon_floats width, eon_floats density) {
    const eon_floats x = line->constants->dispersion * victim_width;
    return line->nonlinear * density * density *
           eon_asinh_difference(x * (distance + 0.5F * width), x * (distance - 0.5F * width));
}

static eon_noise least_noise(const eon_line *line, const eon_signal *signal, float highest) {
    eon_wholes sums = {{0}, {0}};
    for (int i = 0; i < line->count; i += EON_LANES) {
        const eon_floats frequencies = EON_FLOATS_AT(line->frequencies, i);
        const eon_floats furthest =
            eon_most(frequencies - signal->frequency, highest - frequencies);
        sums = eon_add(sums, eon_round(term(line, furthest, eon_spread(signal->width),
                                            EON_FLOATS_AT(line->widths, i),
                                            EON_FLOATS_AT(line->densities, i))));
    }
    return eon_total(sums) +
           eon_round_one(eon_amplifier_at(line, signal) * (line->span_gains + line->node_gain) +
                         line->nonlinear * signal->own_term);
}

EON_INLINE void find_terms(const eon_line *shared, const eon_signal *signal, bool is_leaving,
                           eon_noise *changes) {
    const eon_line line = *shared; /* or each store would be taken to change it */
    const eon_signal own = *signal;
    for (int i = 0; i < line.watched; i += EON_LANES) {
        const eon_floats terms =
            term(&line, eon_magnitude(EON_FLOATS_AT(line.frequencies, i) - own.frequency),
                 EON_FLOATS_AT(line.widths, i), eon_spread(own.width), eon_spread(own.density));
        EON_WHOLES_AT(changes, i) =
            is_leaving ? eon_subtract((eon_wholes){{0}, {0}}, eon_round(terms)) : eon_round(terms);
    }
}

static void find_changes(const eon_line *line, const eon_signal *signal, eon_noise *changes) {
    find_terms(line, signal, false, changes);
}

static eon_noise light(eon_line *line, const eon_signal *signal, int owner, bool is_watched,
                       eon_noise *changes) {
    const eon_noise own = least_noise(line, signal, signal->frequency);
    find_changes(line, signal, changes);
    eon_line_insert(line, signal, owner, is_watched);
    return own;
}

/* The signal is removed last, as a vector cannot be loaded quickly just after a store to one lane.
 */
static int darken(eon_line *line, const eon_signal *signal, eon_noise *changes) {
    const int index = eon_find_lane(line->frequencies, signal->frequency);
    find_terms(line, signal, true, changes);
    changes[index] = changes[EON_MAX(line->watched - 1, index)];
    return eon_line_remove(line, index);
}

static void add_harm(const eon_line *line, int victim, const eon_signal *signal, float slot_ghz,
                     const uint64_t *starts, int slots, float *harm) {
    for (int first = 0; first < slots; first += EON_LANES) {
        if (eon_lanes_have_start(starts, first)) {
            const eon_floats frequencies =
                signal->frequency + (eon_lane_numbers() + (float)first) * slot_ghz;
            EON_FLOATS_AT(harm, first) +=
                term(line, eon_magnitude(line->frequencies[victim] - frequencies),
                     eon_spread(line->widths[victim]), eon_spread(signal->width),
                     eon_spread(signal->density));
        }
    }
}

const eon_line_model EON_KERNEL(eon_gn_line) = {least_noise, find_changes, light,
                                                darken,      add_harm,     eon_clear_harmful};

#endif
