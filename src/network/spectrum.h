/* Which slots of every fibre are free, with the sums that the metrics need.
 *
 * Taking or freeing a block changes only the two free runs beside it, so the count of fragments is
 * kept up to date in O(1) a hop. A block and the slots beside it nearly always fit in one window of
 * 64 bits, whose contents index a table.
 *
 * Paths are walked a group of hops at a time, padding included: a loop whose length the processor
 * cannot predict costs more than the work on the spare fibre, which is always all free. */
#pragma once

#include "network/network.h"
#include "network/slots.h"

#include <string.h>

typedef struct {
    eon_chunk *rows; /* each fibre's free slots, with an empty chunk before and after */

    double *slot_time; /* by fibre: the sum of what was passed to eon_spectrum_release */
    int slots;
    int narrowest;          /* no block is narrower, and a shorter free run is a fragment */
    int64_t fragment_slots; /* in all fibres */

    eon_chunk *spare;
    const eon_chunk *prefixes; /* by n up to EON_CHUNK_SLOTS: the slots below n */
    int widest_in_window;
    const uint8_t *fragments_beside; /* by the `narrowest` slots below a block and those above */
} eon_spectrum;

/* All free. A failure shows in the arena. */
#define eon_spectrum_create EON_KERNEL(eon_spectrum_create)
eon_spectrum eon_spectrum_create(int fibre_count, int slots, int narrowest, eon_arena *arena);

/* eon_spectrum_change for a block that is too wide for a window. */
#define eon_spectrum_change_wide EON_KERNEL(eon_spectrum_change_wide)
void eon_spectrum_change_wide(eon_spectrum *spectrum, eon_path path, int first, int width,
                              bool freeing, double slot_time);

EON_INLINE int eon_spectrum_chunks(const eon_spectrum *spectrum) {
    return eon_slots_chunks(spectrum->slots);
}

EON_INLINE eon_chunk *eon_spectrum_row(const eon_spectrum *spectrum, eon_fibre fibre) {
    return spectrum->rows + (ptrdiff_t)fibre * (eon_spectrum_chunks(spectrum) + 1);
}

/* The slots at which a block of that width is free on every fibre of a padded path. */
EON_INLINE void eon_spectrum_starts(const eon_spectrum *spectrum, eon_path path, int width,
                                    eon_chunk *starts) {
    const int chunks = eon_spectrum_chunks(spectrum);
    eon_chunk common[EON_MAX_CHUNKS];
    eon_slots_copy(common, eon_spectrum_row(spectrum, path.fibres[0]), chunks);
    int group = 0;
    do {
        for (int hop = group; hop < group + EON_HOP_GROUP; hop++) {
            eon_slots_and(common, common, eon_spectrum_row(spectrum, path.fibres[hop]), chunks);
        }
    } while ((group += EON_HOP_GROUP) < path.hops);
    eon_slots_starts(common, common, width, chunks);
    eon_slots_copy(starts, common, chunks);
}

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "a window reads words bytewise");

/* The `side` slots below a block and those above it, as one number. The block starts at slot
 * `offset + side` of the window. */
EON_INLINE uint64_t eon_window_sides(uint64_t window, int offset, int side, int width) {
    const uint64_t below = ((uint64_t)1 << side) - 1;
#ifdef __BMI2__
    return _pext_u64(window, (below | below << (side + width)) << offset);
#else
    return (window >> offset & below) | (window >> (offset + width) & below << side);
#endif
}

/* A block's part of the chunk that starts at slot 0. */
EON_INLINE eon_chunk eon_spectrum_block(const eon_spectrum *spectrum, int first, int end) {
    if (EON_FIXED_CHUNKS != 1) {
        first = EON_MIN(EON_MAX(first, 0), EON_CHUNK_SLOTS);
        end = EON_MIN(EON_MAX(end, 0), EON_CHUNK_SLOTS);
    }
    return spectrum->prefixes[first] ^ spectrum->prefixes[end];
}

EON_INLINE void eon_spectrum_change(eon_spectrum *spectrum, eon_path path, int first, int width,
                                    bool freeing, double slot_time) {
    if (EON_UNLIKELY(width > spectrum->widest_in_window)) {
        eon_spectrum_change_wide(spectrum, path, first, width, freeing, slot_time);
        return;
    }
    /* A block that fits a window lies within two chunks. */
    _Static_assert(EON_FIXED_CHUNKS <= 2, "a fixed row is updated whole");
    enum {
        SPAN = EON_FIXED_CHUNKS == 1 ? 1 : 2
    };
    const eon_spectrum view = *spectrum;
    const int low = EON_FIXED_CHUNKS > 0 ? 0 : first / EON_CHUNK_SLOTS;
    eon_chunk block[SPAN];
    for (int i = 0; i < SPAN; i++) {
        const int start = first - (low + i) * EON_CHUNK_SLOTS;
        block[i] = eon_spectrum_block(&view, start, start + width);
    }
    const int lowest = first - view.narrowest;
    int fragments = 0;
    int group = 0;
    do {
        for (int hop = group; hop < group + EON_HOP_GROUP; hop++) {
            const eon_fibre fibre = path.fibres[hop];
            eon_chunk *row = eon_spectrum_row(&view, fibre);
            uint64_t window = 0;
            memcpy(&window, (const char *)row + (lowest >> 3), sizeof window);
            fragments +=
                view.fragments_beside[eon_window_sides(window, lowest & 7, view.narrowest, width)];
            for (int i = 0; i < SPAN; i++) {
                row[low + i] = freeing ? row[low + i] | block[i] : row[low + i] & ~block[i];
            }
            if (freeing) {
                view.slot_time[fibre] += slot_time;
            }
        }
    } while ((group += EON_HOP_GROUP) < path.hops);
    for (int i = 0; !freeing && i < SPAN; i++) {
        view.spare[low + i] = ~(eon_chunk){0};
    }
    spectrum->fragment_slots += freeing ? -fragments : fragments;
}

/* The block must be free on the whole padded path, and no narrower than `narrowest`. */
EON_INLINE void eon_spectrum_occupy(eon_spectrum *spectrum, eon_path path, int first, int width) {
    eon_spectrum_change(spectrum, path, first, width, false, 0);
}

EON_INLINE void eon_spectrum_release(eon_spectrum *spectrum, eon_path path, int first, int width,
                                     double slot_time) {
    eon_spectrum_change(spectrum, path, first, width, true, slot_time);
}
