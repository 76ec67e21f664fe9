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
#include "network/placement.h"
#include "network/slots.h"

#include <string.h>

/* As eon_footprint has them, for a block that starts at slot `narrowest`. */
typedef struct {
    uint64_t slots;
    uint64_t joiner;
} eon_sides;

typedef struct {
    eon_chunk *rows;   /* each fibre's free slots, with an empty chunk before and after */
    double *slot_time; /* by fibre: slots times the time that they were held */
    int slots;
    int narrowest;          /* no block is narrower, and a shorter free run is a fragment */
    int64_t fragment_slots; /* in all fibres */

    eon_chunk *spare;
    const eon_chunk *prefixes; /* by n up to EON_CHUNK_SLOTS: the slots below n */
    int widest_in_window;
    const eon_sides *sides;          /* by width */
    const int32_t *fragments_beside; /* by the `narrowest` slots below a block and those above */
} eon_spectrum;

/* All free. A failure shows in the arena. */
#define eon_spectrum_create EON_KERNEL(eon_spectrum_create)
eon_spectrum eon_spectrum_create(int fibre_count, int slots, int narrowest, eon_arena *arena);

EON_INLINE int eon_spectrum_chunks(const eon_spectrum *spectrum) {
    return eon_slots_chunks(spectrum->slots);
}

EON_INLINE eon_chunk *eon_spectrum_row(const eon_spectrum *spectrum, eon_fibre fibre) {
    return spectrum->rows + (ptrdiff_t)fibre * (eon_spectrum_chunks(spectrum) + 1);
}

/* The slots that are free on every fibre of a padded path. */
EON_INLINE void eon_spectrum_common(const eon_spectrum *spectrum, eonsim_path path,
                                    eon_chunk *common) {
    const int chunks = eon_spectrum_chunks(spectrum);
    eon_slots_fill(common, chunks);
    for (const eon_fibre *group = path.fibres;; group += EON_HOP_GROUP) {
        for (int hop = 0; hop < EON_HOP_GROUP; hop++) {
            eon_slots_and(common, common, eon_spectrum_row(spectrum, group[hop]), chunks);
        }
        if (!EON_UNLIKELY((path.hops -= EON_HOP_GROUP) > 0)) {
            break;
        }
    }
}

/* The slots at which a block of that width lies in those. Returns whether there are any. */
EON_INLINE bool eon_spectrum_starts(const eon_spectrum *spectrum, eonsim_path path, int width,
                                    eon_chunk *starts) {
    eon_chunk common[EON_MAX_CHUNKS];
    eon_spectrum_common(spectrum, path, common);
    return eon_slots_starts(starts, common, width, eon_spectrum_chunks(spectrum));
}

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "a window reads words bytewise");
_Static_assert(EON_FIXED_CHUNKS <= 2, "a block's chunks must cover a fixed row");

/* A block that fits a window lies within two chunks. */
enum {
    EON_BLOCK_CHUNKS = EON_FIXED_CHUNKS == 1 ? 1 : 2
};

/* What it takes to occupy and release a block, worked out once. */
typedef struct {
    eon_chunk bits[EON_BLOCK_CHUNKS]; /* from the chunk that eon_block_chunk names */
    uint64_t sides;                   /* the window's slots beside the block; 0 if it is too wide */
    uint64_t joiner;                  /* a factor that moves both sides to the top of a word */
    ptrdiff_t window;                 /* its first byte in a row */
} eon_footprint;

EON_INLINE int eon_block_chunk(int first_slot) {
    return EON_FIXED_CHUNKS > 0 ? 0 : (int)((unsigned)first_slot / EON_CHUNK_SLOTS);
}

/* The block must be no narrower than `narrowest`. */
EON_INLINE eon_footprint eon_footprint_of(const eon_spectrum *spectrum, int first, int width) {
    const int lowest = first - spectrum->narrowest;
    eon_footprint block = {.window = lowest >> 3};
    for (int i = 0; i < EON_BLOCK_CHUNKS; i++) {
        int start = first - (eon_block_chunk(first) + i) * EON_CHUNK_SLOTS;
        int end = start + width;
        if (EON_FIXED_CHUNKS != 1) {
            start = EON_MIN(EON_MAX(start, 0), EON_CHUNK_SLOTS);
            end = EON_MIN(EON_MAX(end, 0), EON_CHUNK_SLOTS);
        }
        block.bits[i] = spectrum->prefixes[start] ^ spectrum->prefixes[end];
    }
    if (!EON_UNLIKELY(width > spectrum->widest_in_window)) {
        block.sides = spectrum->sides[width].slots << (lowest & 7);
        block.joiner = spectrum->sides[width].joiner >> (lowest & 7);
    }
    return block;
}

/* The slots beside a block, as one number. Every processor with AVX-512 has a quick pext, but AMD's
 * Zen 1 and 2 have AVX2 and take hundreds of cycles over it. */
EON_INLINE uint64_t eon_block_sides(const eon_footprint *block, const eon_chunk *row,
                                    int narrowest) {
    uint64_t window = 0;
    memcpy(&window, (const char *)row + block->window, sizeof window);
#ifdef __AVX512F__
    (void)narrowest;
    return _pext_u64(window, block->sides);
#else
    return (window & block->sides) * block->joiner >> (64 - 2 * narrowest);
#endif
}

/* eon_spectrum_change for a block that is too wide for a window. */
#define eon_spectrum_change_wide EON_KERNEL(eon_spectrum_change_wide)
void eon_spectrum_change_wide(eon_spectrum *spectrum, eonsim_path path, int first, int width,
                              bool freeing, double slot_time);

EON_INLINE void eon_spectrum_change(eon_spectrum *spectrum, const eon_placement *placement,
                                    const eon_footprint block, bool freeing, double slot_time) {
    if (EON_UNLIKELY(block.sides == 0)) {
        eon_spectrum_change_wide(spectrum, placement->path, placement->first_slot, placement->slots,
                                 freeing, slot_time);
        return;
    }
    const eon_spectrum view = *spectrum;
    eonsim_path path = placement->path;
    const int low = eon_block_chunk(placement->first_slot);
    int fragments = 0;
    for (const eon_fibre *group = path.fibres;; group += EON_HOP_GROUP) {
        /* Every load comes before any store, so that none waits for a store to the spare. */
        eon_chunk *rows[EON_HOP_GROUP];
        eon_chunk changed[EON_HOP_GROUP][EON_BLOCK_CHUNKS];
        for (int hop = 0; hop < EON_HOP_GROUP; hop++) {
            eon_chunk *row = rows[hop] = eon_spectrum_row(&view, group[hop]);
            fragments += view.fragments_beside[eon_block_sides(&block, row, view.narrowest)];
            for (int i = 0; i < EON_BLOCK_CHUNKS; i++) {
                changed[hop][i] =
                    freeing ? row[low + i] | block.bits[i] : row[low + i] & ~block.bits[i];
            }
            if (freeing) {
                view.slot_time[group[hop]] += slot_time;
            }
        }
        for (int hop = 0; hop < EON_HOP_GROUP; hop++) {
            eon_slots_copy(rows[hop] + low, changed[hop], EON_BLOCK_CHUNKS);
        }
        if (!EON_UNLIKELY((path.hops -= EON_HOP_GROUP) > 0)) {
            break;
        }
    }
    if (!freeing) {
        eon_slots_fill(view.spare + low, EON_BLOCK_CHUNKS);
    }
    spectrum->fragment_slots += freeing ? -fragments : fragments;
}

/* The block must be free on the whole path. */
EON_INLINE void eon_spectrum_occupy(eon_spectrum *spectrum, const eon_placement *placement,
                                    eon_footprint footprint) {
    eon_spectrum_change(spectrum, placement, footprint, false, 0);
}

/* `slot_time` is added to that of each fibre. */
EON_INLINE void eon_spectrum_release(eon_spectrum *spectrum, const eon_placement *placement,
                                     eon_footprint footprint, double slot_time) {
    eon_spectrum_change(spectrum, placement, footprint, true, slot_time);
}

/* Takes or frees slots of one fibre, however few. Returns what that adds to the fragments, which it
 * leaves to the caller to count. */
#define eon_spectrum_toggle_piece EON_KERNEL(eon_spectrum_toggle_piece)
int eon_spectrum_toggle_piece(const eon_spectrum *spectrum, eon_fibre fibre, int first, int width,
                              bool freeing);

/* Whether all is as it was made. */
#define eon_spectrum_is_free EON_KERNEL(eon_spectrum_is_free)
bool eon_spectrum_is_free(const eon_spectrum *spectrum, int fibre_count);
