/* Vectors of floats, one register wide (base/kernel.h), and the functions that noise needs of them.
 * These use only operations that IEEE 754 rounds exactly, so every width gives the same bits. Each
 * is right to about 2e-7. */
#pragma once

#include "base/kernel.h"
#include "features/snr/line.h"

#include <math.h>

#ifdef __SSE2__
#include <immintrin.h>
#endif

enum {
    EON_LANES = 2 * EON_CHUNK_WORDS
};

typedef float eon_floats __attribute__((vector_size(4 * EON_LANES), may_alias));
typedef int32_t eon_masks __attribute__((vector_size(4 * EON_LANES)));
typedef uint32_t eon_bits __attribute__((vector_size(4 * EON_LANES)));
typedef float eon_half_floats __attribute__((vector_size(2 * EON_LANES)));
typedef double eon_doubles __attribute__((vector_size(4 * EON_LANES)));
typedef int64_t eon_half_wholes __attribute__((vector_size(4 * EON_LANES), may_alias));

/* An integer for each lane. */
typedef struct __attribute__((may_alias)) {
    eon_half_wholes low, high;
} eon_wholes;

typedef union {
    eon_floats all;
    eon_half_floats halves[2];
} eon_split_floats;

#define EON_FLOATS_AT(array, index) (*(eon_floats *)((array) + (index)))
#define EON_WHOLES_AT(array, index) (*(eon_wholes *)((array) + (index)))

EON_INLINE eon_floats eon_spread(float value) {
    return value - (eon_floats){0};
}

/* 0, 1, 2 and so on. */
EON_INLINE eon_floats eon_lane_numbers(void) {
    static const _Alignas(64) float NUMBERS[] = {0, 1, 2,  3,  4,  5,  6,  7,
                                                 8, 9, 10, 11, 12, 13, 14, 15};
    return *(const eon_floats *)NUMBERS;
}

EON_INLINE eon_floats eon_select(eon_masks mask, eon_floats yes, eon_floats no) {
    return (eon_floats)((mask & (eon_masks)yes) | (~mask & (eon_masks)no));
}

#if EON_CHUNK_WORDS == 8
#define EON_INTRINSIC(name) _mm512_##name##_ps
#elif EON_CHUNK_WORDS == 4
#define EON_INTRINSIC(name) _mm256_##name##_ps
#elif defined(__SSE2__)
#define EON_INTRINSIC(name) _mm_##name##_ps
#endif

/* These two give b where a is NaN. */
EON_INLINE eon_floats eon_least(eon_floats a, eon_floats b) {
#ifdef EON_INTRINSIC
    return EON_INTRINSIC(min)(a, b);
#else
    return eon_select(a < b, a, b);
#endif
}

EON_INLINE eon_floats eon_most(eon_floats a, eon_floats b) {
#ifdef EON_INTRINSIC
    return EON_INTRINSIC(max)(a, b);
#else
    return eon_select(a > b, a, b);
#endif
}

EON_INLINE eon_floats eon_root(eon_floats x) {
#ifdef EON_INTRINSIC
    return EON_INTRINSIC(sqrt)(x);
#else
    return (eon_floats){sqrtf(x[0]), sqrtf(x[1]), sqrtf(x[2]), sqrtf(x[3])};
#endif
}

EON_INLINE eon_floats eon_magnitude(eon_floats x) {
    return (eon_floats)((eon_masks)x & INT32_MAX);
}

#if EON_CHUNK_WORDS == 8
#define EON_LANES_WHERE(a, relation, b, predicate) _mm512_cmp_ps_mask(a, b, predicate)
#elif defined(EON_INTRINSIC)
#define EON_LANES_WHERE(a, relation, b, predicate)                                                 \
    EON_INTRINSIC(movemask)((eon_floats)((a)relation(b)))
#else
#define EON_LANES_WHERE(a, relation, b, predicate) eon_bit_of_each((a)relation(b))

EON_INLINE int eon_bit_of_each(eon_masks masks) {
    return (masks[0] & 1) | (masks[1] & 2) | (masks[2] & 4) | (masks[3] & 8);
}
#endif

/* The first place of a value that the array has. It looks at a whole group before it branches. */
EON_INLINE int eon_find_lane(const float *array, float value) {
    for (int group = 0;; group += EON_GROUP) {
        uint64_t found = 0;
        for (int i = 0; i < EON_GROUP; i += EON_LANES) {
            found |= (uint64_t)EON_LANES_WHERE(EON_FLOATS_AT(array, group + i), ==,
                                               eon_spread(value), _CMP_EQ_OQ)
                     << i;
        }
        if (found != 0) {
            return group + __builtin_ctzll(found);
        }
    }
}

/* For both models. */
static inline void eon_clear_harmful(float *harm, float most, uint64_t *starts, int slots) {
    for (int word = 0; EON_GROUP * word < slots; word++) {
        uint64_t harmful = 0;
        for (int i = 0; i < EON_GROUP; i += EON_LANES) {
            eon_floats *own = &EON_FLOATS_AT(harm, EON_GROUP * word + i);
            harmful |= (uint64_t)EON_LANES_WHERE(*own, >, eon_spread(most), _CMP_GT_OQ) << i;
            *own = eon_spread(0);
        }
        starts[word] &= ~harmful;
    }
}

/* Whether a set of starts has any in the lanes from `first` on. */
EON_INLINE bool eon_lanes_have_start(const uint64_t *starts, int first) {
    return (starts[first / 64] >> first % 64 & ((1U << EON_LANES) - 1)) != 0;
}

/* ---- Integers ---- */

/* A double of this size has its units in its last bits. Only AVX-512 converts them otherwise. */
#define EON_UNITS 0x1.8p52
#define EON_UNITS_BITS 0x4338000000000000

/* GCC makes a generic conversion in halves. */
EON_INLINE eon_half_wholes eon_round_half(eon_half_floats x) {
#if EON_CHUNK_WORDS == 8
    return (eon_half_wholes)_mm512_cvtps_epi64(x);
#elif EON_CHUNK_WORDS == 4
    return (eon_half_wholes)(_mm256_cvtps_pd(x) + EON_UNITS) - EON_UNITS_BITS;
#else
    return (eon_half_wholes)(__builtin_convertvector(x, eon_doubles) + EON_UNITS) - EON_UNITS_BITS;
#endif
}

/* A noise that is NaN, or past any threshold, becomes one that cannot make a sum overflow. */
EON_INLINE eon_wholes eon_round(eon_floats x) {
    const eon_split_floats split = {eon_least(x, eon_spread(0x1p44F))};
    return (eon_wholes){eon_round_half(split.halves[0]), eon_round_half(split.halves[1])};
}

EON_INLINE eon_half_floats eon_unround_half(eon_half_wholes x) {
#if EON_CHUNK_WORDS == 8
    return _mm512_cvtepi64_ps((__m512i)x);
#else
    return __builtin_convertvector((eon_doubles)(x + EON_UNITS_BITS) - EON_UNITS, eon_half_floats);
#endif
}

EON_INLINE eon_floats eon_unround(eon_wholes x) {
    const eon_half_floats low = eon_unround_half(x.low);
    const eon_half_floats high = eon_unround_half(x.high);
#if EON_CHUNK_WORDS == 8
    return _mm512_insertf32x8(_mm512_castps256_ps512(low), high, 1);
#elif EON_CHUNK_WORDS == 4
    return _mm256_set_m128(high, low);
#else
    return (eon_floats){low[0], low[1], high[0], high[1]};
#endif
}

EON_INLINE eon_wholes eon_add(eon_wholes a, eon_wholes b) {
    return (eon_wholes){a.low + b.low, a.high + b.high};
}

EON_INLINE eon_wholes eon_subtract(eon_wholes a, eon_wholes b) {
    return (eon_wholes){a.low - b.low, a.high - b.high};
}

EON_INLINE int64_t eon_total(eon_wholes x) {
    const eon_half_wholes both = x.low + x.high;
    int64_t total = 0;
    for (int i = 0; i < EON_LANES / 2; i++) {
        total += both[i];
    }
    return total;
}

/* As eon_round, for one. */
EON_INLINE int64_t eon_round_one(float x) {
    return (int64_t)((x < 0x1p44F ? x : 0x1p44F) + EON_UNITS - EON_UNITS);
}

/* ---- Functions ---- */

/* asinh a - asinh b, for a >= b. That is the logarithm of a ratio, which a power of 2 brings close
 * enough to 1 for a short series. */
EON_INLINE eon_floats eon_asinh_difference(eon_floats a, eon_floats b) {
    const eon_floats above = a + eon_root(a * a + 1);
    const eon_floats below = b + eon_root(b * b + 1);
    const eon_bits exponent = ((eon_bits)above - (eon_bits)below + (1U << 22)) & 0xff800000U;
    const eon_floats scaled = (eon_floats)((eon_bits)below + exponent);
    const eon_floats z = (above - scaled) / (above + scaled);
    const eon_floats square = z * z;
    return __builtin_convertvector((eon_masks)exponent, eon_floats) * (float)(M_LN2 / 0x1p23) +
           z * ((2 + square * (2.0F / 3)) + square * square * (2.0F / 5 + square * (2.0F / 7)));
}

/* For x > 0, given 1 / x. The polynomial is Abramowitz and Stegun's 4.4.49. */
EON_INLINE eon_floats eon_arctangent(eon_floats x, eon_floats inverse) {
    const eon_floats z = eon_least(x, inverse);
    const eon_floats square = z * z;
    const eon_floats fourth = square * square;
    const eon_floats low =
        (1 - 0.3333314528F * square) + fourth * (0.1999355085F - 0.1420889944F * square);
    const eon_floats high =
        (0.1065626393F - 0.0752896400F * square) +
        fourth * (0.0429096138F - 0.0161657367F * square + 0.0028662257F * fourth);
    const eon_floats small = z * (low + fourth * fourth * high);
    return eon_select(x > inverse, (float)M_PI_2 - small, small);
}

/* e to the -x, for x >= 0, but no less than to the -60. */
EON_INLINE eon_floats eon_decay(eon_floats x) {
    x = eon_least(x, eon_spread(60));
    const eon_masks halvings = __builtin_convertvector(x * (float)M_LOG2E + 0.5F, eon_masks);
    const eon_floats r = __builtin_convertvector(halvings, eon_floats) * (float)M_LN2 - x;
    const eon_floats square = r * r;
    const eon_floats series =
        (1 + r) + square * ((0.5F + r * (1.0F / 6)) +
                            square * (1.0F / 24 + r * (1.0F / 120) + square * (1.0F / 720)));
    return (eon_floats)((eon_bits)series - ((eon_bits)halvings << 23));
}
