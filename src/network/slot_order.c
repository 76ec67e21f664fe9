#include "network/slot_order.h"

#include <stdlib.h>

typedef struct eon_ranked_path {
    double cost;
    eon_length length;
    int hops;
    size_t start; /* among the fibres */
} ranked_path;

/* To twelve digits, so that 3 hops at 3 bit/s/Hz tie with 2 at 2. */
static bool is_less(double a, double b) {
    return a < b * (1 - 1e-12);
}

/* The most efficient mode that reaches beyond that; of equals, that which reaches furthest. */
static eon_efficiency_step step_beyond(const eon_network *network, eon_length passed) {
    const eon_transmission *transmission = &network->transmission;
    const int bands = network->layers ? network->layers->band_count : 1;
    eon_efficiency_step best = {EON_UNLIMITED, 0};
    for (int i = 0; i < transmission->rate_count; i++) {
        const eon_rate *rate = &transmission->rates[i];
        for (int place = 0; place < rate->named_count * bands; place++) {
            const eon_named_mode *mode = &rate->named[place / bands];
            const eon_mode own = mode->by_band[place % bands];
            const double cost = mode->widths_ghz[place % bands] / rate->gbps;
            if (own.slots > 0 && own.reach > passed &&
                (best.ghz_per_gbps == 0 || is_less(cost, best.ghz_per_gbps) ||
                 (!is_less(best.ghz_per_gbps, cost) && own.reach > best.reach))) {
                best = (eon_efficiency_step){own.reach, cost};
            }
        }
    }
    return best;
}

eon_slot_order eon_slot_order_create(const eon_network *network, eon_arena *arena) {
    eon_slot_order self = {.network = network, .arena = arena};
    size_t capacity = 0;
    for (eon_length passed = -1;
         passed < EON_UNLIMITED && EON_RESERVE(arena, self.steps, capacity, self.step_count + 1);) {
        self.steps[self.step_count] = step_beyond(network, passed);
        passed = self.steps[self.step_count++].reach;
    }
    return self;
}

void eon_slot_order_add(eon_slot_order *self, int step, int source, const eonsim_path *paths,
                        int count) {
    const double each = self->steps[step].ghz_per_gbps;
    for (const eonsim_path *path = paths; path < paths + count; path++) {
        const size_t hops = (size_t)path->hops;
        if ((step > 0 &&
             eon_path_stretch(self->network, source, *path) <= self->steps[step - 1].reach) ||
            !EON_RESERVE(self->arena, self->ranked, self->capacity, self->count + 1) ||
            !EON_RESERVE(self->arena, self->fibres, self->fibre_capacity,
                         self->fibre_count + hops)) {
            continue;
        }
        ranked_path made = {path->hops * (each > 0 ? each : 1e100), 0, path->hops,
                            self->fibre_count};
        for (size_t hop = 0; hop < hops; hop++) {
            made.length += eon_fibre_link(self->network, path->fibres[hop])->length;
            self->fibres[self->fibre_count++] = path->fibres[hop];
        }
        self->ranked[self->count++] = made;
    }
}

static int compare_paths(const void *first, const void *second) {
    const ranked_path *a = first;
    const ranked_path *b = second;
    if (is_less(a->cost, b->cost) || is_less(b->cost, a->cost)) {
        return a->cost < b->cost ? -1 : 1;
    }
    if (a->length != b->length) {
        return a->length < b->length ? -1 : 1;
    }
    /* Paths of different steps differ in hops, and those of one were added in the right order. */
    return a->hops != b->hops ? a->hops - b->hops : (a->start > b->start) - (a->start < b->start);
}

int eon_slot_order_take(eon_slot_order *self, int k, eonsim_path *paths) {
    const int count = EON_MIN(k, (int)self->count);
    if (count > 0) {
        qsort(self->ranked, self->count, sizeof *self->ranked, compare_paths);
    }
    for (int i = 0; i < count; i++) {
        paths[i] = (eonsim_path){self->fibres + self->ranked[i].start, self->ranked[i].hops};
    }
    self->count = self->fibre_count = 0;
    return count;
}
