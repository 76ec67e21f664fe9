/* A string that grows in an arena. Running out of memory shows in the arena's `failed`. */
#pragma once

#include "base/memory.h"

/* Ready for use as (eon_buffer){.arena = arena}. */
typedef struct {
    eon_arena *arena;
    char *data;
    size_t length;
    size_t capacity;
} eon_buffer;

void eon_buffer_append(eon_buffer *buffer, const char *bytes, size_t length);
EON_PRINTF(2) void eon_buffer_print(eon_buffer *buffer, const char *format, ...);

/* Appends an item to a list, after the separator unless it is the first. */
void eon_buffer_join(eon_buffer *buffer, const char *separator, const char *item);

/* The text so far, never NULL. It lasts as long as the arena, but an append may extend it. */
const char *eon_buffer_text(const eon_buffer *buffer);
