/* A binary min-heap of (key, item): O(log n) to push and to pop. Equal keys leave in an order
 * that depends only on the sequence of calls. */
#pragma once

#include "base/memory.h"

#include <stdint.h>

typedef struct {
    uint64_t key;
    int item;
} eon_heap_entry;

/* Ready for use as (eon_heap){.arena = arena}. */
typedef struct {
    eon_arena *arena;
    eon_heap_entry *entries;
    size_t count;
    size_t capacity;
} eon_heap;

/* Running out of memory drops the entry, and shows in the arena's `failed`. */
EON_INLINE void eon_heap_push(eon_heap *heap, uint64_t key, int item) {
    if (!EON_RESERVE(heap->arena, heap->entries, heap->capacity, heap->count + 1)) {
        return;
    }
    size_t hole = heap->count++;
    for (; hole > 0 && key < heap->entries[(hole - 1) / 2].key; hole = (hole - 1) / 2) {
        heap->entries[hole] = heap->entries[(hole - 1) / 2];
    }
    heap->entries[hole] = (eon_heap_entry){key, item};
}

/* The heap must not be empty. */
EON_INLINE eon_heap_entry eon_heap_pop(eon_heap *heap) {
    eon_heap_entry *entries = heap->entries;
    const eon_heap_entry least = entries[0];
    const size_t count = --heap->count;
    const eon_heap_entry last = entries[count];
    size_t hole = 0;
    for (size_t child = 1; child < count; child = 2 * hole + 1) {
        /* entries[count] still holds `last`, so a missing sibling needs no test. */
        child += entries[child + 1].key < entries[child].key;
        if (last.key <= entries[child].key) {
            break;
        }
        entries[hole] = entries[child];
        hole = child;
    }
    entries[hole] = last;
    return least;
}
