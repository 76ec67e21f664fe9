/* Sets of slots, as bits: slot s is bit s % 64 of word s / 64. Bits past the last slot are 0.
 *
 * A set is an array of chunks, each one vector register (base/kernel.h). Pass the count from
 * eon_slots_chunks: in most kernels it is a constant, and the loops here vanish. The result of an
 * operation may be one of its operands. */
#pragma once

#include "base/compiler.h"
#include "base/kernel.h"
#include "network/transmission.h"

#ifdef __SSE4_1__
#include <immintrin.h>
#endif

typedef uint64_t eon_chunk __attribute__((vector_size(8 * EON_CHUNK_WORDS), may_alias));

enum {
    EON_CHUNK_SLOTS = 64 * EON_CHUNK_WORDS,
    /* Two words are quicker in general registers, where a branch need not wait for a vector. */
    EON_TWO_WORDS = EON_CHUNK_WORDS * EON_FIXED_CHUNKS == 2,
    /* The size to give a local set. */
    EON_MAX_CHUNKS = EON_FIXED_CHUNKS > 0 ? EON_FIXED_CHUNKS : EON_MAX_SLOTS / EON_CHUNK_SLOTS,
};

EON_INLINE int eon_slots_chunks(int slots) {
    return EON_FIXED_CHUNKS > 0 ? EON_FIXED_CHUNKS
                                : (int)((unsigned)(slots - 1) / EON_CHUNK_SLOTS) + 1;
}

/* One bit for each word that is not 0. */
EON_INLINE unsigned eon_chunk_nonzero(eon_chunk chunk) {
#if EON_CHUNK_WORDS == 8
    return _mm512_test_epi64_mask((__m512i)chunk, (__m512i)chunk);
#elif EON_CHUNK_WORDS == 4
    return (unsigned)_mm256_movemask_pd((__m256d)(chunk != 0));
#elif defined(__SSE4_1__)
    return (unsigned)_mm_movemask_pd((__m128d)(chunk == 0)) ^ 3;
#else
    return (unsigned)(chunk[0] != 0) | (unsigned)(chunk[1] != 0) << 1;
#endif
}

/* Each word's successor, the last from the next chunk. */
EON_INLINE eon_chunk eon_chunk_successors(eon_chunk chunk, eon_chunk next) {
#if EON_CHUNK_WORDS == 8
    return (eon_chunk)_mm512_alignr_epi64((__m512i)next, (__m512i)chunk, 1);
#elif EON_CHUNK_WORDS == 4
    const __m256i middle = _mm256_permute2x128_si256((__m256i)chunk, (__m256i)next, 0x21);
    return (eon_chunk)_mm256_alignr_epi8(middle, (__m256i)chunk, 8);
#else
    return (eon_chunk){chunk[1], next[0]};
#endif
}

/* Every bit, those past the last slot too: a start for intersections. */
EON_INLINE void eon_slots_fill(eon_chunk *result, int chunks) {
    for (int i = 0; i < chunks; i++) {
        result[i] = ~(eon_chunk){0};
    }
}

EON_INLINE void eon_slots_copy(eon_chunk *result, const eon_chunk *set, int chunks) {
    for (int i = 0; i < chunks; i++) {
        result[i] = set[i];
    }
}

EON_INLINE void eon_slots_and(eon_chunk *result, const eon_chunk *a, const eon_chunk *b,
                              int chunks) {
    for (int i = 0; i < chunks; i++) {
        result[i] = a[i] & b[i];
    }
}

EON_INLINE void eon_slots_or(eon_chunk *result, const eon_chunk *a, const eon_chunk *b,
                             int chunks) {
    for (int i = 0; i < chunks; i++) {
        result[i] = a[i] | b[i];
    }
}

EON_INLINE void eon_slots_minus(eon_chunk *result, const eon_chunk *a, const eon_chunk *b,
                                int chunks) {
    for (int i = 0; i < chunks; i++) {
        result[i] = a[i] & ~b[i];
    }
}

EON_INLINE bool eon_slots_any(const eon_chunk *set, int chunks) {
    eon_chunk all = set[0];
    for (int i = 1; i < chunks; i++) {
        all |= set[i];
    }
    return eon_chunk_nonzero(all) != 0;
}

/* The lowest slot, or -1. */
EON_INLINE int eon_slots_first(const eon_chunk *set, int chunks) {
    const uint64_t *words = (const uint64_t *)set;
    if (EON_TWO_WORDS) {
        const int lowest = words[0] == 0;
        return words[lowest] == 0 ? -1 : 64 * lowest + __builtin_ctzll(words[lowest]);
    }
    for (int i = 0; i < chunks; i++) {
        const unsigned nonzero = eon_chunk_nonzero(set[i]);
        if (nonzero != 0) {
            const int word = i * EON_CHUNK_WORDS + __builtin_ctz(nonzero);
            return 64 * word + __builtin_ctzll(words[word]);
        }
    }
    return -1;
}

/* The highest slot of a set that is not empty, in a spectrum of that many. */
EON_INLINE int eon_slots_last(const uint64_t *words, int slots) {
    int word = (slots - 1) / 64;
    while (words[word] == 0) {
        word--;
    }
    return 64 * word + 63 - __builtin_clzll(words[word]);
}

EON_INLINE int eon_slots_count(const eon_chunk *set, int chunks) {
    int count = 0;
    for (int word = 0; word < chunks * EON_CHUNK_WORDS; word++) {
        count += __builtin_popcountll(((const uint64_t *)set)[word]);
    }
    return count;
}

/* The first slot from `slot` on that is, or is not, in the set; `end` if there is none before it.
 */
EON_INLINE int eon_slots_next(const uint64_t *words, int slot, int end, bool in_set) {
    for (; slot < end; slot = (slot | 63) + 1) {
        const uint64_t ahead = (in_set ? words[slot / 64] : ~words[slot / 64]) >> slot % 64;
        if (ahead != 0) {
            return EON_MIN(slot + __builtin_ctzll(ahead), end);
        }
    }
    return end;
}

/* Removes the slots from `first` up to `end`. */
EON_INLINE void eon_slots_clear(uint64_t *words, int first, int end) {
    for (int slot = first; slot < end; slot = (slot | 63) + 1) {
        const int count = EON_MIN(end - slot, 64 - slot % 64);
        words[slot / 64] &= ~(UINT64_MAX >> (64 - count) << slot % 64);
    }
}

/* The set of one slot. */
EON_INLINE void eon_slots_only(eon_chunk *result, int slot, int chunks) {
    for (int word = 0; word < chunks * EON_CHUNK_WORDS; word++) {
        ((uint64_t *)result)[word] = (uint64_t)(word == slot / 64) << (slot & 63);
    }
}

/* A shift of 0 to 63 slots, and its complement modulo 64. */
typedef struct {
    uint64_t down;
    uint64_t up;
} eon_shift;

#define EON_SHIFT(slots)                                                                           \
    { (slots), (64 - (slots)) % 64 }

#define EON_SHIFTS(a, b, c, d)                                                                     \
    { EON_SHIFT(a), EON_SHIFT(b), EON_SHIFT(c), EON_SHIFT(d) }

/* Keeps each slot s for which s + shift is in the set too. */
EON_INLINE void eon_slots_erode(eon_chunk *set, eon_shift shift, int chunks) {
    for (int i = 0; i < chunks; i++) {
        const eon_chunk next = i + 1 < chunks ? set[i + 1] : (eon_chunk){0};
        set[i] &= set[i] >> shift.down | eon_chunk_successors(set[i], next) << shift.up;
    }
}

/* Four erosions for a width, or for its first 16 slots. Each can double the width covered. */
EON_INLINE const eon_shift *eon_shifts_for(int width) {
    static const eon_shift SHIFTS[16][4] = {
        EON_SHIFTS(0, 0, 0, 0), EON_SHIFTS(1, 0, 0, 0), EON_SHIFTS(1, 1, 0, 0),
        EON_SHIFTS(1, 2, 0, 0), EON_SHIFTS(1, 2, 1, 0), EON_SHIFTS(1, 2, 2, 0),
        EON_SHIFTS(1, 2, 3, 0), EON_SHIFTS(1, 2, 4, 0), EON_SHIFTS(1, 2, 4, 1),
        EON_SHIFTS(1, 2, 4, 2), EON_SHIFTS(1, 2, 4, 3), EON_SHIFTS(1, 2, 4, 4),
        EON_SHIFTS(1, 2, 4, 5), EON_SHIFTS(1, 2, 4, 6), EON_SHIFTS(1, 2, 4, 7),
        EON_SHIFTS(1, 2, 4, 8),
    };
    return SHIFTS[EON_MIN(width, 16) - 1];
}

/* The slots at which a block of that width lies wholly in the set. Returns whether there are any.
 * Four erosions are made even if some shift by 0, which costs less than mispredicting how many a
 * request needs. */
EON_INLINE bool eon_slots_starts(eon_chunk *result, const eon_chunk *set, int width, int chunks) {
    if (EON_TWO_WORDS && !EON_UNLIKELY(width > 16)) {
        const eon_shift *shifts = eon_shifts_for(width);
        uint64_t low = set[0][0];
        uint64_t high = set[0][1];
        for (int step = 0; step < 4; step++) {
            low &= low >> shifts[step].down | high << shifts[step].up;
            high &= high >> shifts[step].down;
        }
        result[0] = (eon_chunk){low, high};
        return (low | high) != 0;
    }
    const eon_shift *shifts = eon_shifts_for(width);
    eon_slots_copy(result, set, chunks);
    for (int step = 0; step < 4; step++) {
        eon_slots_erode(result, shifts[step], chunks);
    }
    for (int covered = 16; EON_UNLIKELY(covered < width);) {
        const unsigned slots = (unsigned)EON_MIN(EON_MIN(covered, 63), width - covered);
        eon_slots_erode(result, (eon_shift)EON_SHIFT(slots), chunks);
        covered += (int)slots;
    }
    return eon_slots_any(result, chunks);
}

EON_INLINE bool eon_slots_have(const eon_chunk *set, int slot) {
    return ((const uint64_t *)set)[(unsigned)slot / 64] >> (unsigned)slot % 64 & 1;
}

/* Adds the block's slots that are missing, and removes those that are there. */
EON_INLINE void eon_slots_toggle(eon_chunk *set, int first, int width) {
    uint64_t *word = (uint64_t *)set + (unsigned)first / 64;
    uint64_t bits = UINT64_MAX << (first & 63);
    unsigned end = (unsigned)first % 64 + (unsigned)width;
    for (; end >= 64; end -= 64) {
        *word++ ^= bits;
        bits = UINT64_MAX;
    }
    if (end > 0) {
        *word ^= bits & ~(UINT64_MAX << end % 64);
    }
}
