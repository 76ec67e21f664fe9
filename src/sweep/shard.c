#include "sweep/shard.h"

#include "base/heap.h"

#include <stdlib.h>

typedef struct {
    eon_point *point;
    int runs; /* in one piece */
    uint64_t cost_us;
} piece;

static piece piece_of(eon_point *point) {
    const double ns_per_row = 1000;
    const eon_outline *outline = point->outline;
    const double per_request = outline->strategies[point->strategy].typical_ns;
    const int64_t requests = eon_outline_requests(outline, point->key.load);
    const double ns = per_request * (double)requests + ns_per_row * (double)outline->log_requests;
    const int runs = outline->replications.precision > 0 ? outline->replications.least : 1;
    return (piece){point, runs, (uint64_t)EON_MIN(runs * ns / 1000, 1e12) + 1};
}

static int dearest_first(const void *a, const void *b) {
    const piece *x = a;
    const piece *y = b;
    if (x->cost_us != y->cost_us) {
        return x->cost_us > y->cost_us ? -1 : 1;
    }
    return x->point < y->point ? -1 : 1;
}

void eon_shard_assign(eon_point *points, int count, eon_shard shard, eon_arena *arena) {
    piece *pieces = EON_NEW(arena, piece, count);
    eon_heap shards = {.arena = arena};
    for (int i = 1; i <= shard.count; i++) {
        eon_heap_push(&shards, 0, i);
    }
    for (int i = 0; pieces && i < count; i++) {
        pieces[i] = piece_of(&points[i]);
        points[i].in_shard = EON_NEW(arena, bool, points[i].outline->replications.least);
    }
    if (!pieces || shards.count == 0 || arena->failed) {
        return;
    }
    qsort(pieces, (size_t)count, sizeof *pieces, dearest_first);
    for (const piece *next = pieces; next < pieces + count; next++) {
        for (int first = 0; first < next->point->outline->replications.least; first += next->runs) {
            const eon_heap_entry lightest = eon_heap_pop(&shards);
            eon_heap_push(&shards, lightest.key + next->cost_us, lightest.item);
            for (int run = first; run < first + next->runs; run++) {
                next->point->in_shard[run] = lightest.item == shard.index;
            }
        }
    }
}
