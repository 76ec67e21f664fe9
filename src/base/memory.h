/* Memory. What lives and dies together comes from one arena and is freed in one call. An arena
 * remembers a failure, so a function can allocate several arrays and then check `failed` once. */
#pragma once

#include "base/compiler.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

/* Ready for use when zeroed. Not thread-safe. */
typedef struct {
    struct eon_arena_block *blocks;
    char *next;
    size_t left;
    bool failed;
} eon_arena;

/* Zeroed memory, or NULL. 64 bytes or more start on a cache line, and less on 16 bytes. */
void *eon_arena_allocate(eon_arena *arena, size_t count, size_t size);
#define EON_NEW(arena, type, count)                                                                \
    ((type *)eon_arena_allocate(arena, (size_t)(count), sizeof(type)))

/* A string in the arena. On failure it is empty, never NULL. */
EON_PRINTF(2) char *eon_arena_print(eon_arena *arena, const char *format, ...);

__attribute__((format(printf, 2, 0))) char *eon_arena_vprint(eon_arena *arena, const char *format,
                                                             va_list arguments);

/* A copy of an array, or NULL. */
void *eon_arena_copy(eon_arena *arena, const void *items, size_t count, size_t size);
#define EON_COPY(arena, items, count) eon_arena_copy(arena, items, (size_t)(count), sizeof *(items))

void eon_arena_free(eon_arena *arena);

/* Makes an arena array hold at least `needed` items, at least doubling it when it moves. Returns
 * false, with the array unchanged, if memory runs out. */
#define EON_RESERVE(arena, array, capacity, needed)                                                \
    ((size_t)(needed) <= (capacity) ||                                                             \
     eon_arena_grow(arena, &(array), &(capacity), (size_t)(needed), sizeof *(array)))

bool eon_arena_grow(eon_arena *arena, void *array_address, size_t *capacity, size_t needed,
                    size_t size);
