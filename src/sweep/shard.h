/* Splits a study evenly by estimated cost: the dearest piece first, each to the shard with least so
 * far (Graham's longest-processing-time rule). A piece is a run or, where replications are added
 * for precision, a whole point. The split depends on the study alone, so shards need not confer. */
#pragma once

#include "sweep/point.h"

/* Share `index` of `count`, from 1. */
typedef struct {
    int index;
    int count;
} eon_shard;

#define EON_WHOLE_STUDY ((eon_shard){1, 1})

enum {
    EON_MAX_SHARDS = 100000
};

/* Sets every point's in_shard. A failure shows in the arena. */
void eon_shard_assign(eon_point *points, int count, eon_shard shard, eon_arena *arena);
