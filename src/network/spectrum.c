#include "network/spectrum.h"

enum {
    WINDOW_SLOTS = 57, /* 64 bits from a byte, less the 7 that may come before a given slot */
    WIDEST_SIDE = 7,   /* the table has 4 to this power entries */
};

/* A joiner has one bit to move each side. As no block is narrower than a side, the two other
 * products fall off the top, and below the sides. */
static const eon_sides *tabulate_sides(int narrowest, int widest, eon_arena *arena) {
    const uint64_t side = ((uint64_t)1 << narrowest) - 1;
    const uint64_t lift = (uint64_t)1 << (64 - 2 * narrowest);
    eon_sides *table = EON_NEW(arena, eon_sides, widest + 1);
    for (int width = 0; table && width <= widest; width++) {
        table[width] = (eon_sides){side | side << (narrowest + width), lift | lift >> width};
    }
    return table;
}

static const int32_t *tabulate_fragments(int narrowest, eon_arena *arena) {
    const unsigned side = (1U << narrowest) - 1;
    int32_t *table = EON_NEW(arena, int32_t, 1 << 2 * narrowest);
    for (unsigned sides = 0; table && sides < 1U << 2 * narrowest; sides++) {
        const int below = __builtin_clz(~((sides & side) << (32 - narrowest)));
        const int above = __builtin_ctz(~(sides >> narrowest));
        table[sides] = below % narrowest + above % narrowest;
    }
    return table;
}

eon_spectrum eon_spectrum_create(int fibre_count, int slots, int narrowest, eon_arena *arena) {
    const int stride = eon_slots_chunks(slots) + 1;
    eon_chunk *chunks = EON_NEW(arena, eon_chunk, (fibre_count + 2) * stride + 1);
    eon_chunk *prefixes = EON_NEW(arena, eon_chunk, EON_CHUNK_SLOTS + 1);
    eon_spectrum spectrum = {
        .slot_time = EON_NEW(arena, double, fibre_count + 2),
        .slots = slots,
        .narrowest = narrowest,
        .prefixes = prefixes,
    };
    if (narrowest <= WIDEST_SIDE) {
        spectrum.widest_in_window = WINDOW_SLOTS - 2 * narrowest;
        spectrum.sides = tabulate_sides(narrowest, spectrum.widest_in_window, arena);
        spectrum.fragments_beside = tabulate_fragments(narrowest, arena);
    }
    if (arena->failed) {
        return spectrum;
    }
    spectrum.rows = chunks + 1;
    for (int fibre = 0; fibre < fibre_count; fibre++) {
        eon_slots_toggle(eon_spectrum_row(&spectrum, (eon_fibre)fibre), 0, slots);
    }
    for (int count = 0; count <= EON_CHUNK_SLOTS; count++) {
        eon_slots_toggle(&prefixes[count], 0, count);
    }
    /* The spare is free beyond its ends too, so that it never shows a fragment. */
    spectrum.spare = eon_spectrum_row(&spectrum, (eon_fibre)(fibre_count + 1));
    eon_slots_toggle(spectrum.spare - 1, 0, (stride + 1) * EON_CHUNK_SLOTS);
    return spectrum;
}

/* The free run that starts at a slot and goes on by `step`, but no more than is narrowest. */
static int run_from(const eon_spectrum *spectrum, const eon_chunk *row, int slot, int step) {
    int run = 0;
    for (; run < spectrum->narrowest && slot >= 0 && eon_slots_have(row, slot); slot += step) {
        run++;
    }
    return run;
}

static int if_fragment(const eon_spectrum *spectrum, int run) {
    return run < spectrum->narrowest ? run : 0;
}

int eon_spectrum_toggle_piece(const eon_spectrum *spectrum, eon_fibre fibre, int first, int width,
                              bool freeing) {
    eon_chunk *row = eon_spectrum_row(spectrum, fibre);
    const int below = run_from(spectrum, row, first - 1, -1);
    const int above = run_from(spectrum, row, first + width, 1);
    const int fragments = if_fragment(spectrum, below) + if_fragment(spectrum, above) -
                          if_fragment(spectrum, below + width + above);
    eon_slots_toggle(row, first, width);
    return freeing ? -fragments : fragments;
}

void eon_spectrum_change_wide(eon_spectrum *spectrum, eonsim_path path, int first, int width,
                              bool freeing, double slot_time) {
    for (int hop = 0; hop < path.hops; hop++) {
        spectrum->fragment_slots +=
            eon_spectrum_toggle_piece(spectrum, path.fibres[hop], first, width, freeing);
        spectrum->slot_time[path.fibres[hop]] += slot_time;
    }
}

bool eon_spectrum_is_free(const eon_spectrum *spectrum, int fibre_count) {
    const int chunks = eon_spectrum_chunks(spectrum);
    bool all_free = spectrum->fragment_slots == 0;
    for (int fibre = 0; fibre < fibre_count; fibre++) {
        eon_chunk taken[EON_MAX_CHUNKS] = {0};
        eon_slots_copy(taken, eon_spectrum_row(spectrum, (eon_fibre)fibre), chunks);
        eon_slots_toggle(taken, 0, spectrum->slots);
        all_free = all_free && !eon_slots_any(taken, chunks);
    }
    return all_free;
}
