/* Random streams. A stream is fixed by a seed, a replication and a purpose, so that drawing more
 * for one purpose never shifts another. It interleaves eight xoshiro256++ generators (Blackman and
 * Vigna, 2021), seeded by SplitMix64, which a compiler steps in one vector operation.
 *
 * Only IEEE arithmetic is used, without the C library's logarithm, so the numbers are the same
 * bit for bit on every processor. */
#pragma once

#include "base/compiler.h"

#include <stdint.h>
#include <string.h>

enum {
    EON_RANDOM_LANES = 8
};

/* The numbers are part of every stored result: add to them, never change them. */
typedef enum {
    EON_STREAM_ARRIVALS = 1,
    EON_STREAM_HOLDING = 2,
    EON_STREAM_RATES = 3,
    EON_STREAM_PAIRS = 4,
    EON_STREAM_STRATEGY = 5,
    EON_STREAM_REMAINING = 6, /* holding times, in a copy with another future */
    EON_STREAM_FAILURES = 7,
    EON_STREAM_SNAPSHOT = 8,
} eon_stream_purpose;

/* Drawn from in bulk, by eon_random_fill, or else one number at a time. */
typedef struct {
    uint64_t state[4][EON_RANDOM_LANES];
    uint64_t bits[EON_RANDOM_LANES]; /* drawn ahead, for eon_random_next */
    int left;
} eon_random;

eon_random eon_random_create(uint64_t seed, int replication, eon_stream_purpose purpose);

EON_INLINE uint64_t eon_rotate_left(uint64_t bits, int count) {
    return bits << count | bits >> (64 - count);
}

/* `count` must be a multiple of EON_RANDOM_LANES. */
EON_INLINE void eon_random_fill(eon_random *restrict random, uint64_t *restrict bits, int count) {
    uint64_t(*s)[EON_RANDOM_LANES] = random->state;
    for (int done = 0; done < count; done += EON_RANDOM_LANES) {
#pragma GCC unroll 1 /* Unrolled, the loop is not vectorised. */
        for (int lane = 0; lane < EON_RANDOM_LANES; lane++) {
            bits[done + lane] = eon_rotate_left(s[0][lane] + s[3][lane], 23) + s[0][lane];
            const uint64_t shifted = s[1][lane] << 17;
            s[2][lane] ^= s[0][lane];
            s[3][lane] ^= s[1][lane];
            s[1][lane] ^= s[2][lane];
            s[0][lane] ^= s[3][lane];
            s[2][lane] ^= shifted;
            s[3][lane] = eon_rotate_left(s[3][lane], 45);
        }
    }
}

EON_INLINE double eon_double_from_bits(uint64_t bits) {
    double value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* Uniform between 0 and 1, and never either. */
EON_INLINE double eon_random_unit(uint64_t bits) {
    return eon_double_from_bits(0x3ff0000000000000 | bits >> 12) - (1 - 0x1p-53);
}

/* Uniform from 0 to bound - 1. `rest` gets the bits not used, as a fraction of 2^64. */
EON_INLINE uint32_t eon_random_below(uint64_t bits, uint32_t bound, uint64_t *rest) {
    const __uint128_t product = (__uint128_t)bits * bound;
    *rest = (uint64_t)product;
    return (uint32_t)(product >> 64);
}

static inline uint64_t eon_random_next(eon_random *random) {
    if (random->left == 0) {
        eon_random_fill(random, random->bits, EON_RANDOM_LANES);
        random->left = EON_RANDOM_LANES;
    }
    return random->bits[--random->left];
}

/* Uniform from 0 to bound - 1. */
static inline int eon_random_index(eon_random *random, int bound) {
    uint64_t unused = 0;
    return (int)eon_random_below(eon_random_next(random), (uint32_t)bound, &unused);
}

/* The place of one of some shares that add up to 1. One of 0 is never drawn. */
static inline int eon_random_choose(eon_random *random, const double *shares, int count) {
    double rest = eon_random_unit(eon_random_next(random));
    int chosen = 0;
    for (int i = 0; i < count && rest >= 0; i++) {
        chosen = shares[i] > 0 ? i : chosen;
        rest -= shares[i];
    }
    return chosen;
}

static inline void eon_random_shuffle(eon_random *random, int *items, int count) {
    for (int i = count - 1; i > 0; i--) {
        const int other = eon_random_index(random, i + 1);
        const int item = items[other];
        items[other] = items[i];
        items[i] = item;
    }
}

/* The natural logarithm of a positive normal number, to a relative 1e-15, without a branch.
 * With x = m 2^e and m near 1, it is e ln 2 + 2 artanh((m - 1) / (m + 1)). */
EON_INLINE double eon_logarithm(double x) {
    const uint64_t one = 0x3ff0000000000000;
    const uint64_t root_half = 0x3fe6a09e667f3bcd;
    uint64_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    const uint64_t biased_exponent = (bits + (one - root_half)) >> 52;
    const double m = eon_double_from_bits(bits + one - (biased_exponent << 52));
    const double e = eon_double_from_bits(0x4330000000000000 | biased_exponent) - (0x1p52 + 1023);
    const double s = (m - 1) / (m + 1);
    const double s2 = s * s;
    const double s4 = s2 * s2;
    const double even = 2 + s4 * (2.0 / 5 + s4 * (2.0 / 9 + s4 * (2.0 / 13 + s4 * (2.0 / 17))));
    const double odd =
        2.0 / 3 + s4 * (2.0 / 7 + s4 * (2.0 / 11 + s4 * (2.0 / 15 + s4 * (2.0 / 19))));
    return e * 0.6931471805599453 + s * (even + s2 * odd);
}

/* e to a power between -700 and 700, to a relative 1e-13. It is 2^n e^r, with a small r. */
static inline double eon_exponential(double x) {
    const int64_t n = (int64_t)(x * 1.4426950408889634 + (x < 0 ? -0.5 : 0.5));
    const double r = x - (double)n * 0.6931471805599453;
    double sum = 1;
    for (int term = 13; term > 0; term--) {
        sum = 1 + sum * (r / term);
    }
    return sum * eon_double_from_bits((uint64_t)(n + 1023) << 52);
}
