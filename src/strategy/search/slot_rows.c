/* Rows that hold the weight at each slot itself. In two words of slots, that takes less time than
 * the branches of edge_rows.c would. The row of ends has a placement at its last slot.
 *
 * A share keeps only how many of its widths start, and end, at each slot. Those are always its
 * narrowest, so one permutation of a table turns a vector of such counts into weights. */
#include "strategy/search/loss_rows.h"

#if EON_HAS_SLOT_ROWS

enum {
    MOST_SLOTS = 128,
    BYTES = 4 * EON_LANES,
    NEAR = 48 / EON_LANES, /* the vectors that nearly always hold what one block changes */
    FEW_WIDTHS = 3,        /* a loop over widths stops there or nowhere, which is easy to predict */
    CELL = 4,              /* vectors that are added up together, in registers */
};

typedef int8_t counts __attribute__((vector_size(BYTES), may_alias));
typedef uint32_t table __attribute__((vector_size(32), may_alias));
__extension__ typedef unsigned __int128 slot_set;

struct eon_share {
    table totals; /* the weight of the narrowest so many widths */
    uint64_t starts[2];
    uint32_t total;
    int widest;
    counts starting[MOST_SLOTS / BYTES], ending[MOST_SLOTS / BYTES];
};

eon_loss_rows eon_loss_rows_create(int slots, int widest, eon_arena *arena) {
    (void)arena;
    return (eon_loss_rows){slots, widest, 2 * ((slots - 1) / EON_LANES + 1),
                           .share_bytes = sizeof(eon_share)};
}

/* Counts one more at each slot of the set. */
EON_INLINE void count_in(counts *each, uint64_t low, uint64_t high) {
    for (int i = 0; i < MOST_SLOTS / BYTES; i++) {
        const uint64_t bits = (i * BYTES < 64 ? low : high) >> i * BYTES % 64;
#ifdef __AVX512F__
        each[i] = (counts)_mm512_mask_sub_epi8((__m512i)each[i], bits, (__m512i)each[i],
                                               _mm512_set1_epi8(-1));
#else
        const __m256i own_byte =
            _mm256_setr_epi64x(0, 0x0101010101010101, 0x0202020202020202, 0x0303030303030303);
        const counts own_bit = (counts)_mm256_set1_epi64x((int64_t)0x8040201008040201);
        each[i] -= ((counts)_mm256_shuffle_epi8(_mm256_set1_epi32((int)bits), own_byte) &
                    own_bit) == own_bit;
#endif
    }
}

EON_INLINE eon_lanes weights_at(const eon_share *share, const counts *row, int vector) {
    const __m128i *bytes = (const __m128i *)((const char *)row + vector * EON_LANES);
#ifdef __AVX512F__
    return (eon_lanes)_mm512_permutexvar_epi32(_mm512_cvtepu8_epi32(_mm_load_si128(bytes)),
                                               _mm512_castsi256_si512((__m256i)share->totals));
#else
    return (eon_lanes)_mm256_permutevar8x32_epi32((__m256i)share->totals,
                                                  _mm256_cvtepu8_epi32(_mm_loadl_epi64(bytes)));
#endif
}

/* Makes a share, without regard to its sums. */
EON_INLINE void describe(eon_share *share, const eon_chunk *common,
                         const eon_placement_weights *weights, const float *scarcity) {
    eon_chunk starts[1];
    eon_slots_starts(starts, common, weights->narrowest, 1);
    uint64_t low = starts[0][0];
    uint64_t high = starts[0][1];
    const slot_set lasts = ((slot_set)high << 64 | low) << (weights->narrowest - 1);
    uint64_t last_low = (uint64_t)lasts;
    uint64_t last_high = (uint64_t)(lasts >> 64);
    counts starting[MOST_SLOTS / BYTES] = {{0}};
    counts ending[MOST_SLOTS / BYTES] = {{0}};
    share->starts[0] = low;
    share->starts[1] = high;
    uint32_t *totals = (uint32_t *)&share->totals;
    uint32_t total = 0;
    totals[0] = 0;
    const int widths = weights->widths;
    for (int i = 0; i < EON_MOST_WATCHED_WIDTHS; i++) {
        if (i == FEW_WIDTHS && widths <= FEW_WIDTHS) {
            break;
        }
        const int placements = __builtin_popcountll(low) + __builtin_popcountll(high);
        totals[i + 1] = total += eon_scarce_weight(weights->by_width[i], scarcity, placements);
        count_in(starting, low, high);
        count_in(ending, last_low, last_high);
        low &= low >> 1 | high << 63;
        high &= high >> 1;
        last_high &= last_high << 1 | last_low >> 63;
        last_low &= last_low << 1;
    }
    share->total = total;
    share->widest = weights->narrowest + widths - 1;
    for (int i = 0; i < MOST_SLOTS / BYTES; i++) {
        share->starting[i] = starting[i];
        share->ending[i] = ending[i];
    }
}

EON_INLINE void replace(const eon_share *old, const eon_share *new, eon_sum_list sums, int first,
                        int vectors, int row) {
    eon_lanes starting[MOST_SLOTS / EON_LANES];
    eon_lanes ending[MOST_SLOTS / EON_LANES];
    for (int i = 0; i < vectors; i++) {
        starting[i] =
            weights_at(new, new->starting, first + i) - weights_at(old, old->starting, first + i);
        ending[i] =
            weights_at(new, new->ending, first + i) - weights_at(old, old->ending, first + i);
    }
    for (int j = 0; j < sums.count; j++) {
        eon_lanes *sum = sums.each[j] + first;
        for (int i = 0; i < vectors; i++) {
            sum[i] += starting[i];
            sum[row + i] += ending[i];
        }
    }
}

/* The first of NEAR vectors that hold all that differs between two states of a share, which have
 * the same weights and not the same starts; or a negative number. */
EON_INLINE int first_changed(const eon_share *old, const eon_share *new, int widths, int row) {
    const uint64_t changed[2] = {old->starts[0] ^ new->starts[0], old->starts[1] ^ new->starts[1]};
    const int word = changed[0] == 0;
    const int lowest = 64 * word + __builtin_ctzll(changed[word]) - widths + 1;
    const int highest = eon_slots_last(changed, MOST_SLOTS) + new->widest - 1;
    const int first = EON_MIN(EON_MAX(lowest, 0) / EON_LANES, row - NEAR);
    return EON_MIN(highest / EON_LANES + 1, row) <= first + NEAR ? first : -1;
}

void eon_share_set(eon_loss_rows *rows, eon_share *share, eon_sum_list sums,
                   const eon_chunk *common, const eon_placement_weights *weights,
                   const float *scarcity) {
    if (sums.count == 0) {
        describe(share, common, weights, scarcity);
        return;
    }
    const eon_share old = *share;
    const int row = rows->vectors / 2;
    describe(share, common, weights, scarcity);
    const __m256i reweighed = (__m256i)(old.totals ^ share->totals);
    if (scarcity ? _mm256_testz_si256(reweighed, reweighed) : old.widest > 0) {
        if (old.starts[0] == share->starts[0] && old.starts[1] == share->starts[1]) {
            return;
        }
        const int first = first_changed(&old, share, weights->widths, row);
        if (first >= 0) {
            replace(&old, share, sums, first, NEAR, row);
            return;
        }
    }
    replace(&old, share, sums, 0, row, row);
}

void eon_loss_rows_settle(eon_loss_rows *rows) {
    (void)rows;
}

int64_t eon_shares_most_lost(eon_share_list shares, int width) {
    int64_t most = 0;
    for (size_t i = 0; i < shares.count; i++) {
        const eon_share *share = eon_listed_share(shares, i);
        most += (int64_t)share->total * (width + share->widest - 1);
    }
    return most;
}

void eon_shares_add_up(const eon_loss_rows *rows, eon_share_list shares, eon_lanes *sum) {
    const int row = rows->vectors / 2;
    for (int first = 0; first < row; first += CELL) {
        eon_lanes starting[CELL] = {{0}};
        eon_lanes ending[CELL] = {{0}};
        for (size_t item = 0; item < shares.count; item++) {
            const eon_share *share = eon_listed_share(shares, item);
            for (int i = 0; i < CELL; i++) {
                starting[i] += weights_at(share, share->starting, first + i);
                ending[i] += weights_at(share, share->ending, first + i);
            }
        }
        for (int i = 0; i < CELL; i++) {
            if (first + i < row) {
                sum[first + i] = starting[i];
                sum[row + first + i] = ending[i];
            }
        }
    }
}

void eon_shares_take_away(eon_loss_rows *rows, eon_share_list shares, const eonsim_route *route,
                          int64_t hopeless, eon_lanes *sum) {
    (void)route;
    (void)hopeless;
    eon_lanes excess[2 * MOST_SLOTS / EON_LANES];
    eon_shares_add_up(rows, shares, excess);
    for (int i = 0; i < rows->vectors; i++) {
        sum[i] -= excess[i];
    }
}

static eon_least_loss least_slot_by_slot(const int32_t *starting, const int32_t *ending,
                                         const eonsim_route *route, const uint32_t *extras) {
    eon_least_loss least = {INT64_MAX, 0};
    int64_t loss = 0;
    for (int slot = 0; slot < route->slots; slot++) {
        loss += starting[slot];
    }
    for (int slot = 0, last = eon_slots_last(route->starts, MOST_SLOTS); slot <= last; slot++) {
        const int64_t cost = loss + (extras ? extras[slot] : 0);
        if (cost < least.loss && eon_slots_have(eon_route_starts(route), slot)) {
            least = (eon_least_loss){cost, slot};
        }
        loss += (int64_t)starting[slot + route->slots] - ending[slot];
    }
    return least;
}

#ifdef __AVX512F__

EON_INLINE eon_lanes running_sums(eon_lanes each) {
    const __m512i none = _mm512_setzero_si512();
    each += (eon_lanes)_mm512_alignr_epi32((__m512i)each, none, 15);
    each += (eon_lanes)_mm512_alignr_epi32((__m512i)each, none, 14);
    each += (eon_lanes)_mm512_alignr_epi32((__m512i)each, none, 12);
    return each + (eon_lanes)_mm512_alignr_epi32((__m512i)each, none, 8);
}

EON_INLINE eon_lanes lesser(eon_lanes a, eon_lanes b) {
    return (eon_lanes)_mm512_min_epu32((__m512i)a, (__m512i)b);
}

EON_INLINE uint32_t least_lane(eon_lanes each) {
    return _mm512_reduce_min_epu32((__m512i)each);
}

EON_INLINE unsigned lanes_equal(eon_lanes each, uint32_t value) {
    return _mm512_cmpeq_epi32_mask((__m512i)each, _mm512_set1_epi32((int)value));
}

/* All ones but in the lanes of those bits. */
EON_INLINE eon_lanes only(eon_lanes each, unsigned bits) {
    return (eon_lanes)_mm512_mask_mov_epi32(_mm512_set1_epi32(-1), (__mmask16)bits, (__m512i)each);
}

#else

EON_INLINE eon_lanes running_sums(eon_lanes each) {
    each += (eon_lanes)_mm256_slli_si256((__m256i)each, 4);
    each += (eon_lanes)_mm256_slli_si256((__m256i)each, 8);
    return each + __builtin_shufflevector(each, (eon_lanes){0}, 8, 8, 8, 8, 3, 3, 3, 3);
}

EON_INLINE eon_lanes lesser(eon_lanes a, eon_lanes b) {
    return (eon_lanes)_mm256_min_epu32((__m256i)a, (__m256i)b);
}

EON_INLINE uint32_t least_lane(eon_lanes each) {
    each = lesser(each, __builtin_shufflevector(each, each, 4, 5, 6, 7, 0, 1, 2, 3));
    each = lesser(each, __builtin_shufflevector(each, each, 2, 3, 0, 1, 6, 7, 4, 5));
    return EON_MIN(each[0], each[1]);
}

EON_INLINE unsigned lanes_equal(eon_lanes each, uint32_t value) {
    return (unsigned)_mm256_movemask_ps((__m256)(each == value));
}

EON_INLINE eon_lanes only(eon_lanes each, unsigned bits) {
    return each | (eon_lanes)(((eon_lanes){1, 2, 4, 8, 16, 32, 64, 128} & bits) == 0);
}

#endif

/* In vectors and without a branch, if every loss is sure to fit in 32 bits. */
eon_least_loss eon_sum_least(eon_loss_rows *rows, const eon_lanes *sum, const eonsim_route *route,
                             const uint32_t *extras) {
    typedef uint32_t anywhere
        __attribute__((vector_size(sizeof(eon_lanes)), aligned(4), may_alias));
    const int row = rows->vectors / 2;
    const int width = route->slots;
    const int32_t *starting = (const int32_t *)sum;
    const int32_t *ending = (const int32_t *)(sum + row);
    eon_lanes heaviest = ~(eon_lanes){0};
    for (int i = 0; i < row; i++) {
        heaviest = lesser(heaviest, ~sum[i]);
    }
    if (EON_UNLIKELY(width > EON_LANES ||
                     (uint64_t)~least_lane(heaviest) * (uint64_t)(width + rows->widest - 1) >=
                         UINT32_MAX - (1U << 28))) {
        return least_slot_by_slot(starting, ending, route, extras);
    }
    const uint32_t first_loss = running_sums(sum[0])[width - 1];
    eon_lanes before = (eon_lanes){0} + first_loss;
    eon_lanes losses[MOST_SLOTS / EON_LANES];
    eon_lanes least = ~(eon_lanes){0};
    for (int i = 0; i < row; i++) {
        const eon_lanes steps =
            *(const anywhere *)(starting + i * EON_LANES + width) - sum[row + i];
        const eon_lanes total = running_sums(steps);
        const unsigned starts = (unsigned)(route->starts[i * EON_LANES / 64] >> i * EON_LANES % 64);
        losses[i] = before + total - steps;
        if (extras) {
            losses[i] += *(const anywhere *)(extras + i * EON_LANES);
        }
        losses[i] = only(losses[i], starts);
        least = lesser(least, losses[i]);
        before += total[EON_LANES - 1];
    }
    const uint32_t loss = least_lane(least);
    uint64_t best[2] = {0};
    for (int i = 0; i < row; i++) {
        best[i * EON_LANES / 64] |= (uint64_t)lanes_equal(losses[i], loss) << i * EON_LANES % 64;
    }
    return (eon_least_loss){loss,
                            best[0] ? __builtin_ctzll(best[0]) : 64 + __builtin_ctzll(best[1])};
}

#endif
