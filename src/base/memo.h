/* What has been worked out once, under a text that names all that it depends on. */
#pragma once

#include "base/memory.h"

/* Ready for use as (eon_memo){.arena = arena}. What it keeps should come from that arena too. */
typedef struct {
    eon_arena *arena;
    struct eon_memo_entry *newest;
} eon_memo;

/* NULL if nothing is kept under that key. O(entries). */
const void *eon_memo_find(const eon_memo *memo, const char *key);

/* The key is copied. Returns false if the arena has failed. */
bool eon_memo_keep(eon_memo *memo, const char *key, const void *value);
