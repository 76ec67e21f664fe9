/* Which slots of every fibre are free, with the fragment count that SFR needs.
 *
 * Taking or freeing a block changes only the two free runs beside it, so the count is kept up to
 * date in O(1) a hop. */
#pragma once

#include "network/network.h"
#include "network/slots.h"

#include <string.h>

typedef struct {
    eon_chunk *rows;  /* one set of free slots for each fibre */
    int *free_counts; /* by fibre */
    int slots;
    int narrowest;          /* no block is narrower, and a shorter free run is a fragment */
    int64_t fragment_slots; /* in all fibres */
} eon_spectrum;

EON_INLINE int eon_spectrum_chunks(const eon_spectrum *spectrum) {
    return eon_slots_chunks(spectrum->slots);
}

EON_INLINE eon_chunk *eon_spectrum_row(const eon_spectrum *spectrum, eon_fibre fibre) {
    return spectrum->rows + (ptrdiff_t)fibre * eon_spectrum_chunks(spectrum);
}

/* All free. A failure shows in the arena. */
static inline eon_spectrum eon_spectrum_create(int fibre_count, int slots, int narrowest,
                                               eon_arena *arena) {
    /* A spare chunk at each end, for eon_slots_window. */
    eon_chunk *rows = EON_NEW(arena, eon_chunk, fibre_count * eon_slots_chunks(slots) + 2);
    int *free_counts = EON_NEW(arena, int, fibre_count);
    if (arena->failed) {
        return (eon_spectrum){0};
    }
    const eon_spectrum spectrum = {rows + 1, free_counts, slots, narrowest, 0};
    for (int fibre = 0; fibre < fibre_count; fibre++) {
        eon_slots_toggle(eon_spectrum_row(&spectrum, (eon_fibre)fibre), 0, slots);
        free_counts[fibre] = slots;
    }
    return spectrum;
}

/* The slots at which a block of that width is free on every fibre of the path. */
EON_INLINE void eon_spectrum_starts(const eon_spectrum *spectrum, eon_path path, int width,
                                    eon_chunk *starts) {
    const int chunks = eon_spectrum_chunks(spectrum);
    eon_chunk common[EON_MAX_CHUNKS];
    eon_slots_copy(common, eon_spectrum_row(spectrum, path.fibres[0]), chunks);
    for (int hop = 1; hop < path.hops; hop++) {
        eon_slots_and(common, common, eon_spectrum_row(spectrum, path.fibres[hop]), chunks);
    }
    eon_slots_starts(common, common, width, chunks);
    eon_slots_copy(starts, common, chunks);
}

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "windows read words bytewise");

enum {
    EON_WINDOW_SLOTS = 56
};

/* A row from this slot up, of which EON_WINDOW_SLOTS bits are meaningful. */
EON_INLINE uint64_t eon_slots_window(const eon_chunk *row, int slot) {
    uint64_t bits = 0;
    memcpy(&bits, (const char *)row + (slot >> 3), sizeof bits);
    return bits >> (slot & 7);
}

/* The free slots from `slot` up, counted no further than `limit`. */
EON_INLINE int eon_run_above(const eon_chunk *row, int slot, int limit) {
    int run = 0;
    for (int found = EON_WINDOW_SLOTS; found == EON_WINDOW_SLOTS; run += found) {
        const uint64_t stop = (uint64_t)1 << EON_MIN(limit - run, EON_WINDOW_SLOTS);
        found = __builtin_ctzll(~eon_slots_window(row, slot + run) | stop);
    }
    return run;
}

/* The free slots from just below `slot` down, counted no further than `limit`. */
EON_INLINE int eon_run_below(const eon_chunk *row, int slot, int limit) {
    int run = 0;
    for (int found = EON_WINDOW_SLOTS; found == EON_WINDOW_SLOTS; run += found) {
        const uint64_t stop = (uint64_t)1 << (63 - EON_MIN(limit - run, EON_WINDOW_SLOTS));
        const uint64_t window = eon_slots_window(row, slot - run - EON_WINDOW_SLOTS);
        found = __builtin_clzll(~window << (64 - EON_WINDOW_SLOTS) | stop);
    }
    return run;
}

/* `sign` is 1 to take the block and -1 to free it. */
EON_INLINE void eon_spectrum_change(eon_spectrum *spectrum, eon_path path, int first, int width,
                                    int sign) {
    const eon_spectrum view = *spectrum;
    const int below_limit = EON_MIN(view.narrowest, first);
    const int above_limit = EON_MIN(view.narrowest, view.slots - first - width);
    int fragments = 0;
    for (int hop = 0; hop < path.hops; hop++) {
        const eon_fibre fibre = path.fibres[hop];
        eon_chunk *row = eon_spectrum_row(&view, fibre);
        const int below = eon_run_below(row, first, below_limit);
        const int above = eon_run_above(row, first + width, above_limit);
        fragments += (below < view.narrowest ? below : 0) + (above < view.narrowest ? above : 0);
        eon_slots_toggle(row, first, width);
        view.free_counts[fibre] -= sign * width;
    }
    spectrum->fragment_slots += (int64_t)sign * fragments;
}

/* The block must be free on the whole path, and no narrower than `narrowest`. */
EON_INLINE void eon_spectrum_occupy(eon_spectrum *spectrum, eon_path path, int first, int width) {
    eon_spectrum_change(spectrum, path, first, width, 1);
}

EON_INLINE void eon_spectrum_release(eon_spectrum *spectrum, eon_path path, int first, int width) {
    eon_spectrum_change(spectrum, path, first, width, -1);
}
