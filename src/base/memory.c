#include "base/memory.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    CACHE_LINE = 64,
/* A block for each allocation lets AddressSanitizer see an overrun. */
#ifdef __SANITIZE_ADDRESS__
    BLOCK_BYTES = 0,
#else
    BLOCK_BYTES = 16 * 1024,
#endif
};

struct eon_arena_block {
    struct eon_arena_block *next;
};

static size_t padding_of(const char *address, size_t alignment) {
    return -(uintptr_t)address & (alignment - 1);
}

static bool add_block(eon_arena *arena, size_t bytes) {
    struct eon_arena_block *block = calloc(1, sizeof *block + bytes);
    if (!block) {
        return false;
    }
    block->next = arena->blocks;
    arena->blocks = block;
    arena->next = (char *)(block + 1);
    arena->left = bytes;
    return true;
}

void *eon_arena_allocate(eon_arena *arena, size_t count, size_t size) {
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 2) {
        arena->failed = true;
        return NULL;
    }
    const size_t alignment = bytes >= CACHE_LINE ? CACHE_LINE : 16;
    if (bytes + alignment > arena->left &&
        !add_block(arena, EON_MAX(bytes + alignment, (size_t)BLOCK_BYTES))) {
        arena->failed = true;
        return NULL;
    }
    const size_t padding = padding_of(arena->next, alignment);
    char *memory = arena->next + padding;
    arena->next = memory + bytes;
    arena->left -= padding + bytes;
    return memory;
}

void *eon_arena_copy(eon_arena *arena, const void *items, size_t count, size_t size) {
    void *copy = eon_arena_allocate(arena, count, size);
    return copy && count > 0 ? memcpy(copy, items, count * size) : copy;
}

char *eon_arena_vprint(eon_arena *arena, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(NULL, 0, format, arguments);
    char *text = EON_NEW(arena, char, (size_t)length + 1);
    if (text) {
        vsnprintf(text, (size_t)length + 1, format, again);
    }
    va_end(again);
    return text ? text : "";
}

char *eon_arena_print(eon_arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = eon_arena_vprint(arena, format, arguments);
    va_end(arguments);
    return text;
}

void eon_arena_free(eon_arena *arena) {
    struct eon_arena_block *block = arena->blocks;
    /* First, because the arena may lie in one of its own blocks. */
    *arena = (eon_arena){0};
    while (block) {
        struct eon_arena_block *next = block->next;
        free(block);
        block = next;
    }
}

bool eon_arena_grow(eon_arena *arena, void *array_address, size_t *capacity, size_t needed,
                    size_t size) {
    const size_t grown = EON_MAX(needed, 2 * *capacity + 8);
    void *moved = eon_arena_allocate(arena, grown, size);
    if (!moved) {
        return false;
    }
    const void *array = NULL;
    memcpy(&array, array_address, sizeof array);
    if (array) {
        memcpy(moved, array, *capacity * size);
    }
    memcpy(array_address, &moved, sizeof moved);
    *capacity = grown;
    return true;
}
