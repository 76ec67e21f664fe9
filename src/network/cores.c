#include "network/cores.h"

#include <string.h>

static void join(eon_core_set *neighbours, int a, int b) {
    neighbours[a] |= (eon_core_set)(a != b) << b;
    neighbours[b] |= (eon_core_set)(a != b) << a;
}

static void join_ring(eon_core_set *neighbours, int first, int count) {
    for (int i = 0; i < count; i++) {
        join(neighbours, first + i, first + (i + 1) % count);
    }
}

void eon_usual_neighbours(int cores, eon_core_set *neighbours) {
    memset(neighbours, 0, (size_t)cores * sizeof *neighbours);
    if (cores != 7 && cores != 19) {
        join_ring(neighbours, 0, cores);
        return;
    }
    const int outer = cores - 7;
    join_ring(neighbours, 0, outer);
    join_ring(neighbours, outer, 6);
    for (int i = 0; i < 6; i++) {
        join(neighbours, outer + i, cores - 1);
    }
    for (int i = 0; i < outer; i++) {
        join(neighbours, i, outer + i / 2);
        join(neighbours, i, outer + (i + 1) / 2 % 6);
    }
}

void eon_spread_cores(int cores, const eon_core_set *neighbours, uint8_t *order) {
    eon_core_set ordered = 0;
    for (int place = 0; place < cores; place++) {
        int best = 0;
        int fewest = EON_MAX_CORES;
        for (int core = 0; core < cores; core++) {
            const int count = __builtin_popcountll(neighbours[core] & ordered);
            if (!(ordered >> core & 1) && count < fewest) {
                best = core;
                fewest = count;
            }
        }
        order[place] = (uint8_t)best;
        ordered |= (eon_core_set)1 << best;
    }
}
