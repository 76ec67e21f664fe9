#include "features/snr/line.h"

#include <math.h>
#include <string.h>

extern const eon_line_model eon_gn_line_portable, eon_gn_line_avx2, eon_gn_line_avx512;
extern const eon_line_model eon_isrs_line_portable, eon_isrs_line_avx2, eon_isrs_line_avx512;

const eon_line_model *eon_line_model_for(bool has_raman, eon_cpu cpu) {
    static const eon_line_model *const MODELS[][2] = {
        [EON_CPU_PORTABLE] = {&eon_gn_line_portable, &eon_isrs_line_portable},
#ifdef EON_VECTOR_KERNELS
        [EON_CPU_AVX2] = {&eon_gn_line_avx2, &eon_isrs_line_avx2},
        [EON_CPU_AVX512] = {&eon_gn_line_avx512, &eon_isrs_line_avx512},
#endif
    };
    return MODELS[EON_MIN((int)cpu, EON_COUNT(MODELS) - 1)][has_raman];
}

eon_line_constants eon_line_constants_of(const eon_snr_settings *settings) {
    const eon_fibre_type *type = &settings->fibre;
    const double range = settings->highest_hz - settings->lowest_hz;
    const double factor = M_PI * M_PI / type->alpha * 1e18;
    const double beta =
        type->beta2 + 2 * M_PI * type->beta3 * (settings->lowest_hz - EON_REFERENCE_HZ);
    return (eon_line_constants){
        .origin = (float)(settings->lowest_hz / 1e9),
        .dispersion = (float)(type->has_raman ? 2 * factor * beta : factor * fabs(type->beta2)),
        .slope = (float)(2 * factor * M_PI * type->beta3 * 1e9),
        .per_ghz = (float)(1e9 / range),
        .raman = (float)(1e-3 * type->raman_slope * range / type->alpha),
    };
}

/* What all the terms of one span of unlimited length have in common. */
static double factor_of(const eon_fibre_type *type) {
    return type->gamma * type->gamma / type->alpha *
           (type->has_raman ? 32.0 / 81 * 1e-6 / type->alpha
                            : 8.0 / 27 * 1e-24 / (M_PI * fabs(type->beta2)));
}

float eon_term_of(const eon_snr_settings *settings, double nonlinear_noise) {
    return nonlinear_noise > 0 ? (float)(nonlinear_noise / factor_of(&settings->fibre)) : 1;
}

eon_line eon_line_of(const eon_snr_settings *settings, const eon_line_constants *constants,
                     eon_length length) {
    const eon_fibre_type *type = &settings->fibre;
    const eon_spans spans = eon_spans_of(settings, length);
    return (eon_line){
        .constants = constants,
        .span_gains = (float)(spans.count * exp(type->alpha * spans.metres)),
        .node_gain = (float)settings->node_gain,
        .nonlinear = (float)(EON_NOISE_SCALE * spans.count * factor_of(type) *
                             eon_nonlinear_share(type, spans.metres)),
        .effective_share = (float)(type->alpha * eon_effective_length(type, spans.metres)),
    };
}

eon_signal eon_signal_of(const eon_snr_settings *settings, eon_lit_block block) {
    const eon_fibre_type *type = &settings->fibre;
    const eon_channel channel = eon_channel_of(settings, block);
    const double density = 1e12 * channel.watts / channel.baud;
    const double x = M_PI * M_PI * fabs(type->beta2) * channel.baud / type->alpha;
    return (eon_signal){
        .frequency = (float)((channel.hz - settings->lowest_hz) / 1e9),
        .width = (float)(channel.baud / 1e9),
        .density = (float)density,
        .amplifier = (float)(EON_NOISE_SCALE * eon_amplifier_noise(&channel) / channel.hz * 1e9),
        .own_term = (float)(density * density * asinh(x * channel.baud / 2)),
    };
}

static void *moved(const void *items, size_t size, const eon_line *line, eon_arena *arena) {
    void *room = eon_arena_allocate(arena, (size_t)line->capacity, size);
    return room && items ? memcpy(room, items, (size_t)line->count * size) : room;
}

#define MOVE(array) (grown.array = moved(grown.array, sizeof *grown.array, &grown, arena))

bool eon_line_grow(eon_line *line, bool has_raman, eon_arena *arena) {
    eon_line grown = *line;
    grown.capacity = EON_MAX(2 * line->capacity, EON_GROUP);
    MOVE(frequencies);
    MOVE(widths);
    MOVE(densities);
    MOVE(owners);
    if (has_raman) {
        MOVE(amplifiers);
        MOVE(tilts);
        MOVE(noises);
        for (int i = 0; i < EON_RAMAN_SUMS; i++) {
            MOVE(sums[i]);
        }
    }
    *line = arena->failed ? *line : grown;
    return !arena->failed;
}
