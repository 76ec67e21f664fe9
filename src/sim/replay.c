#include "sim/replay.h"

#include <stdlib.h>

/* A huge spectrum gets fewer requests, so that neither the run nor the report feels the replay. */
enum {
    MOST_REQUESTS = 1000,
    MOST_WORDS_COMPARED = 1 << 25,
    MOST_BYTES = 1 << 19,
};

eon_replay eon_replay_create(eon_engine_host *host, int64_t logged) {
    const eon_network *network = &host->scenario->network;
    const int layers = eon_network_layer_count(network);
    eon_replay replay = {.fibres = eon_drawn_fibres(network),
                         .words = (network->grid.slots + 63) / 64,
                         .text = {.arena = &host->arena}};
    const int words = layers * replay.fibres * replay.words;
    replay.seen = EON_NEW(&host->arena, uint64_t, words);
    for (int row = 0; replay.seen && row < layers * replay.fibres; row++) {
        uint64_t *seen = replay.seen + (ptrdiff_t)row * replay.words;
        for (int word = 0; word < replay.words; word++) {
            const int slots = EON_MIN(network->grid.slots - 64 * word, 64);
            seen[word] = network->layers ? eon_usable_slots(network->layers, row / replay.fibres,
                                                            row % replay.fibres)[word]
                                         : UINT64_MAX >> (64 - slots);
        }
    }
    replay.requests =
        replay.seen ? EON_MIN(logged, EON_MIN(MOST_WORDS_COMPARED / words, MOST_REQUESTS)) : 0;
    return replay;
}

/* As a JSON array. With printf, this would take a twentieth of a short run. */
static void add_change(eon_buffer *text, const int numbers[4]) {
    char room[4 * sizeof "-2147483648" + 2];
    char *at = room + sizeof room;
    *--at = ']';
    for (int i = 3; i >= 0; i--) {
        int rest = abs(numbers[i]);
        do {
            *--at = (char)('0' + rest % 10);
        } while ((rest /= 10) > 0);
        if (numbers[i] < 0) {
            *--at = '-';
        }
        *--at = i > 0 ? ',' : '[';
    }
    if (text->length > 0 && text->data[text->length - 1] == ']') {
        *--at = ',';
    }
    eon_buffer_append(text, at, (size_t)(room + sizeof room - at));
}

static void add_changes(eon_buffer *text, int fibre, int layer, const uint64_t *row, uint64_t *seen,
                        int slots) {
    for (int word = 0; word * 64 < slots; word++) {
        while (row[word] != seen[word]) {
            const int first = 64 * word + __builtin_ctzll(row[word] ^ seen[word]);
            const bool is_freed = row[word] >> first % 64 & 1;
            const int end = EON_MIN(eon_slots_next(row, first, slots, !is_freed),
                                    eon_slots_next(seen, first, slots, is_freed));
            for (int slot = first; slot < end; slot++) {
                seen[slot / 64] ^= UINT64_C(1) << slot % 64;
            }
            add_change(text, (int[]){fibre, layer, first, is_freed ? first - end : end - first});
        }
    }
}

static void look(eon_replay *replay, const eon_engine_host *host) {
    const eon_network *network = &host->scenario->network;
    uint64_t *seen = replay->seen;
    for (int layer = 0; layer < eon_network_layer_count(network); layer++) {
        for (int fibre = 0; fibre < replay->fibres; fibre++, seen += replay->words) {
            add_changes(&replay->text, fibre, layer, eon_row_of(host, layer, fibre), seen,
                        network->grid.slots);
        }
    }
}

void eon_replay_arrive(eon_replay *replay, const eon_engine_host *host) {
    if (replay->text.length == 0) {
        eon_buffer_print(&replay->text, "[");
        look(replay, host);
        eon_buffer_print(&replay->text, "]");
    }
    eon_buffer_append(&replay->text, ",[", 2);
    look(replay, host);
}

void eon_replay_serve(eon_replay *replay, const eon_engine_host *host) {
    look(replay, host);
    eon_buffer_append(&replay->text, "]", 1);
    replay->requests = replay->text.length < MOST_BYTES ? replay->requests - 1 : 0;
}

const char *eon_replay_text(const eon_replay *replay, eon_arena *arena) {
    return replay->text.length > 0 ? eon_arena_print(arena, "[%s]", replay->text.data) : NULL;
}
