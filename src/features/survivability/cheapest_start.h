/* Of a block's starts, the one at which it covers the fewest slots of some sets.
 *
 * All starts are counted at once: a number for each slot is kept as one set of slots for each of
 * its binary digits, and these are added as a circuit would. O(width × digits) on whole sets. */
#pragma once

#include "network/slots.h"

enum {
    EON_MOST_DIGITS = 27 /* of hops times slots */
};

typedef struct {
    eon_chunk *sets; /* the lowest digit first */
    int digits;
} eon_slot_numbers;

EON_INLINE eon_slot_numbers eon_zero_numbers(eon_chunk *room, int most, int chunks) {
    const int digits = 32 - __builtin_clz((unsigned)most);
    for (int i = 0; i < digits * chunks; i++) {
        room[i] = (eon_chunk){0};
    }
    return (eon_slot_numbers){room, digits};
}

EON_INLINE void eon_add_numbers(eon_slot_numbers sum, const eon_chunk *term, int term_digits,
                                int chunks) {
    for (int chunk = 0; chunk < chunks; chunk++) {
        eon_chunk carry = {0};
        int i = chunk;
        for (; i < term_digits * chunks; i += chunks) {
            const eon_chunk either = sum.sets[i] ^ term[i];
            const eon_chunk both = sum.sets[i] & term[i];
            sum.sets[i] = either ^ carry;
            carry = both | (either & carry);
        }
        for (; i < sum.digits * chunks; i += chunks) {
            const eon_chunk before = sum.sets[i];
            sum.sets[i] = before ^ carry;
            carry &= before;
        }
    }
}

/* Each slot gets the number of the next. */
EON_INLINE void eon_shift_numbers(eon_slot_numbers numbers, int chunks) {
    for (eon_chunk *set = numbers.sets; set < numbers.sets + numbers.digits * chunks;
         set += chunks) {
        for (int i = 0; i < chunks; i++) {
            set[i] = set[i] >> 1 |
                     eon_chunk_successors(set[i], i + 1 < chunks ? set[i + 1] : (eon_chunk){0})
                         << 63;
        }
    }
}

/* Leaves the starts whose block has the least sum of `by_slot`, and returns that. It uses up
 * `by_slot`, and `by_start`, which is zero. */
EON_INLINE int eon_keep_cheapest(eon_chunk *starts, int width, eon_slot_numbers by_slot,
                                 eon_slot_numbers by_start, int chunks) {
    for (int slot = 0; slot < width; slot++) {
        eon_add_numbers(by_start, by_slot.sets, by_slot.digits, chunks);
        eon_shift_numbers(by_slot, chunks);
    }
    int least = 0;
    for (int digit = by_start.digits - 1; digit >= 0; digit--) {
        eon_chunk *lower = by_start.sets + digit * chunks;
        eon_slots_minus(lower, starts, lower, chunks);
        const bool any = eon_slots_any(lower, chunks);
        const uint64_t keeps_all = (uint64_t)any - 1;
        for (int i = 0; i < chunks; i++) {
            starts[i] &= lower[i] | keeps_all;
        }
        least = 2 * least + !any;
    }
    return least;
}
