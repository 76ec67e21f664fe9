#include "layered_reference.h"

#include <math.h>
#include <string.h>

layered_reference *layered_reference_create(const layered_study *study, eon_arena *arena) {
    layered_reference *self = EON_NEW(arena, layered_reference, 1);
    self->study = study;
    self->arena = arena;
    memset(self->slots, SLOT_UNUSABLE, sizeof self->slots);
    for (int i = 0; i < MOST_LAYERED_FIBRES * MOST_BANDS * MOST_CORES; i++) {
        const int fibre = i / MOST_CORES / MOST_BANDS;
        const int band = i / MOST_CORES % MOST_BANDS;
        const int core = i % MOST_CORES;
        for (int slot = 0; slot < study->slots[fibre][band][core]; slot++) {
            self->slots[fibre][band][core][slot] =
                study->is_reserved[fibre][band][core][slot] ? SLOT_UNUSABLE : SLOT_FREE;
        }
    }
    return self;
}

static void mark(layered_reference *self, const layered_lightpath *own, bool taken) {
    for (int hop = 0; hop < own->path.hops; hop++) {
        for (int i = 0; i < own->slots; i++) {
            uint8_t *slot = &self->slots[own->path.fibres[hop]][own->band][own->cores[hop]]
                                        [own->first_slot + i];
            assert_true((*slot == SLOT_FREE) == taken);
            *slot = !taken                                ? SLOT_FREE
                    : i < own->slots - self->study->guard ? SLOT_LIT
                                                          : SLOT_GUARD;
        }
    }
}

void layered_establish(layered_reference *self, const layered_lightpath *lightpath) {
    assert_true(EON_RESERVE(self->arena, self->live, self->live_capacity, self->live_count + 1));
    self->live[self->live_count++] = *lightpath;
    mark(self, lightpath, true);
}

void layered_release(layered_reference *self, size_t index) {
    mark(self, &self->live[index], false);
    self->live[index] = self->live[--self->live_count];
}

static bool is_free(const layered_reference *self, const layered_lightpath *own, int hop,
                    int core) {
    int slot = own->first_slot;
    while (slot < own->first_slot + own->slots && slot < MOST_BAND_SLOTS &&
           self->slots[own->path.fibres[hop]][own->band][core][slot] == SLOT_FREE) {
        slot++;
    }
    return slot == own->first_slot + own->slots;
}

bool layered_fits(const layered_reference *self, layered_lightpath *lightpath, int core) {
    const layered_study *study = self->study;
    for (int hop = 0; hop < lightpath->path.hops; hop++) {
        lightpath->cores[hop] = -1;
        for (int i = study->cores - 1; i >= 0; i--) {
            const int own = study->core_order[i];
            if ((study->asked.core_switching || own == core) &&
                is_free(self, lightpath, hop, own)) {
                lightpath->cores[hop] = own;
            }
        }
        if (lightpath->cores[hop] < 0) {
            return false;
        }
    }
    return true;
}

static int lit_neighbours(const layered_reference *self, const layered_lightpath *own, int hop,
                          int slot, bool in_the_worst_case) {
    const int fibre = own->path.fibres[hop];
    int count = 0;
    for (int core = 0; core < self->study->cores; core++) {
        count += self->study->are_neighbours[fibre][own->cores[hop]][core] &&
                 (in_the_worst_case ? self->study->slots[fibre][own->band][core] > 0
                                    : self->slots[fibre][own->band][core][slot] == SLOT_LIT);
    }
    return count;
}

double layered_crosstalk_db(const layered_reference *self, const layered_lightpath *lightpath,
                            bool in_the_worst_case) {
    const eon_network *network = self->study->network;
    double worst = 0;
    for (int i = 0; i < lightpath->slots - self->study->guard; i++) {
        double sum = 0;
        for (int hop = 0; hop < lightpath->path.hops; hop++) {
            sum = network->regenerates[lightpath->path.nodes[hop]] ? 0 : sum;
            sum +=
                eon_length_in_km(eon_fibre_link(network, lightpath->path.fibres[hop])->length) *
                lit_neighbours(self, lightpath, hop, lightpath->first_slot + i, in_the_worst_case);
            worst = fmax(worst, sum);
        }
    }
    return COUPLING_DB + 10 * log10(worst);
}

bool layered_is_within_threshold(const layered_reference *self, const layered_lightpath *lightpath,
                                 bool in_the_worst_case) {
    return layered_crosstalk_db(self, lightpath, in_the_worst_case) <=
           self->study->threshold_db[lightpath->modulation] + 1e-9;
}

bool layered_admits(layered_reference *self, const layered_lightpath *lightpath) {
    const char *check = self->study->asked.check;
    if (!check || !layered_is_within_threshold(self, lightpath, strcmp(check, "worst-case") == 0)) {
        return !check;
    }
    bool all_pass = true;
    mark(self, lightpath, true);
    for (size_t i = 0; all_pass && strcmp(check, "all") == 0 && i < self->live_count; i++) {
        const layered_lightpath *other = &self->live[i];
        const bool is_apart = other->band != lightpath->band ||
                              other->first_slot >= lightpath->first_slot + lightpath->slots ||
                              lightpath->first_slot >= other->first_slot + other->slots;
        all_pass = is_apart || layered_is_within_threshold(self, other, false);
    }
    mark(self, lightpath, false);
    return all_pass;
}

int layered_count(const layered_reference *self, int fibre, slot_state state) {
    int count = 0;
    for (int i = 0; i < self->study->bands * self->study->cores; i++) {
        for (int slot = 0; slot < self->study->asked.slots; slot++) {
            count +=
                self->slots[fibre][i / self->study->cores][i % self->study->cores][slot] == state;
        }
    }
    return count;
}
