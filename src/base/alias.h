/* Drawing from a discrete distribution in constant time, by Walker's alias method. Building the
 * table is O(n) (Vose, 1991). */
#pragma once

#include "base/memory.h"
#include "base/random.h"

typedef struct {
    uint64_t threshold;
    uint32_t outcomes[2]; /* below the threshold, and from it on */
} eon_alias_column;

typedef struct {
    eon_alias_column *columns;
    uint32_t count;
} eon_alias;

/* At least one weight must be positive. An outcome of weight 0 is never drawn. */
bool eon_alias_build(eon_alias *alias, const double *weights, int count, eon_arena *arena);

EON_INLINE uint32_t eon_alias_draw(const eon_alias *alias, uint64_t bits) {
    uint64_t rest = 0;
    const eon_alias_column *column = &alias->columns[eon_random_below(bits, alias->count, &rest)];
    return column->outcomes[rest >= column->threshold];
}
