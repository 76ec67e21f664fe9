#include "base/alias.h"

/* Tops up each column lower than 1 from a taller one. Columns left over are 1 but for rounding. */
static void level(eon_alias *alias, double *heights, uint32_t *stacks) {
    /* Short columns stack up from the front, tall ones from the back. */
    uint32_t short_end = 0;
    uint32_t tall_start = alias->count;
    for (uint32_t i = 0; i < alias->count; i++) {
        stacks[heights[i] < 1 ? short_end++ : --tall_start] = i;
    }
    while (short_end > 0 && tall_start < alias->count) {
        const uint32_t low = stacks[--short_end];
        const uint32_t tall = stacks[tall_start];
        alias->columns[low].threshold = (uint64_t)(heights[low] * 0x1p64);
        alias->columns[low].outcomes[1] = alias->columns[tall].outcomes[0];
        heights[tall] -= 1 - heights[low];
        if (heights[tall] < 1) {
            stacks[short_end++] = stacks[tall_start++];
        }
    }
}

bool eon_alias_build(eon_alias *alias, const double *weights, int count, eon_arena *arena) {
    *alias = (eon_alias){.columns = EON_NEW(arena, eon_alias_column, count)};
    eon_arena scratch = {0};
    double *heights = EON_NEW(&scratch, double, count);
    uint32_t *stacks = EON_NEW(&scratch, uint32_t, count);
    const bool allocated = alias->columns && heights && stacks;
    if (allocated) {
        double total = 0;
        for (uint32_t i = 0; i < (uint32_t)count; i++) {
            if (weights[i] > 0) {
                alias->columns[alias->count++] = (eon_alias_column){.outcomes = {i, i}};
                total += weights[i];
            }
        }
        for (uint32_t i = 0; i < alias->count; i++) {
            heights[i] = weights[alias->columns[i].outcomes[0]] / total * alias->count;
        }
        level(alias, heights, stacks);
    }
    eon_arena_free(&scratch);
    return allocated;
}
