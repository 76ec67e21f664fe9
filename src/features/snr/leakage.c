#include "features/snr/leakage.h"

#include <math.h>

/* The places in a record. */
enum {
    FIRST_SLOT,
    LIT_SLOTS,
    NOISE,
    EXPOSURES,
};

eon_leakage *eon_leakage_create(const eon_network *network, double coupling, eon_arena *arena) {
    const eon_transmission *transmission = &network->transmission;
    const int cells =
        eon_fibre_count(network) * eon_layer_count(network->layers) * network->grid.slots;
    const eon_leakage made = {
        network, coupling, arena, EON_NEW(arena, int32_t, cells),
        .record_size = EXPOSURES + (size_t)transmission->widths[transmission->width_count - 1]};
    return EON_COPY(arena, &made, 1);
}

/* From the walk's first slot on. */
static int32_t *owners_beside(const eon_leakage *self, const eon_walk *walk, int fibre, int core) {
    const eon_layers *layers = self->network->layers;
    const int row = fibre * eon_layer_count(layers) + eon_layer_of(layers, walk->band, core);
    return self->owners + row * self->network->grid.slots + walk->first_slot;
}

static int64_t *record_of(const eon_leakage *self, int stretch) {
    return self->records + (size_t)stretch * self->record_size;
}

static eon_noise noise_of(const eon_leakage *self, eon_length exposure) {
    return (eon_noise)fmin(EON_NOISE_SCALE * self->coupling * (double)exposure, 0x1p44);
}

static eon_length exposure_of(const eon_leakage *self, const eon_walk *walk,
                              const eon_line_hop *head, int slot) {
    eon_length exposure = 0;
    for (const eon_line_hop *hop = head, *end = eon_stretch_end(head); hop < end; hop++) {
        int lit = 0;
        for (eon_core_set cores = eon_cores_beside(self->network->layers, hop, walk->band); cores;
             cores &= cores - 1) {
            lit += owners_beside(self, walk, hop->fibre, __builtin_ctzll(cores))[slot] != 0;
        }
        exposure += lit * eon_fibre_link(self->network, hop->fibre)->length;
    }
    return exposure;
}

eon_noise eon_leakage_into(const eon_leakage *leakage, const eon_walk *walk,
                           const eon_line_hop *head) {
    eon_length worst = 0;
    for (int slot = 0; slot < walk->lit_slots; slot++) {
        const eon_length exposure = exposure_of(leakage, walk, head, slot);
        worst = EON_MAX(worst, exposure);
    }
    return noise_of(leakage, worst);
}

eon_noise eon_leakage_at_most(const eon_leakage *leakage, const eon_walk *walk) {
    const eon_network *network = leakage->network;
    eon_length worst = 0;
    eon_length sum = 0;
    for (const eon_line_hop *hop = walk->hops; hop < walk->end; hop++) {
        sum += __builtin_popcountll(eon_cores_beside(network->layers, hop, walk->band)) *
               eon_fibre_link(network, hop->fibre)->length;
        worst = EON_MAX(worst, sum);
        sum = hop->ends_stretch ? 0 : sum;
    }
    return noise_of(leakage, worst);
}

/* Returns by how much its noise has grown. */
static eon_noise revise(const eon_leakage *self, int64_t *record) {
    const eon_noise before = record[NOISE];
    eon_length worst = 0;
    for (int slot = 0; slot < record[LIT_SLOTS]; slot++) {
        worst = EON_MAX(worst, record[EXPOSURES + slot]);
    }
    record[NOISE] = noise_of(self, worst);
    return record[NOISE] - before;
}

static void set_owner(const eon_leakage *self, const eon_walk *walk, const eon_line_hop *head,
                      int owner) {
    for (const eon_line_hop *hop = head, *end = eon_stretch_end(head); hop < end; hop++) {
        int32_t *owners = owners_beside(self, walk, hop->fibre, hop->core);
        for (int slot = 0; slot < walk->lit_slots; slot++) {
            owners[slot] = owner;
        }
    }
}

eon_noise eon_leakage_add(eon_leakage *leakage, const eon_walk *walk, const eon_line_hop *head,
                          int stretch) {
    if (!EON_RESERVE(leakage->arena, leakage->records, leakage->record_capacity,
                     (size_t)(stretch + 1) * leakage->record_size)) {
        return 0;
    }
    int64_t *record = record_of(leakage, stretch);
    record[FIRST_SLOT] = walk->first_slot;
    record[LIT_SLOTS] = walk->lit_slots;
    record[NOISE] = 0;
    for (int slot = 0; slot < walk->lit_slots; slot++) {
        record[EXPOSURES + slot] = exposure_of(leakage, walk, head, slot);
    }
    set_owner(leakage, walk, head, stretch);
    return revise(leakage, record);
}

eon_noise eon_leakage_remove(eon_leakage *leakage, const eon_walk *walk, const eon_line_hop *head,
                             int stretch) {
    set_owner(leakage, walk, head, 0);
    return record_of(leakage, stretch)[NOISE];
}

static void charge_core(eon_leakage *self, const eon_walk *walk, const int32_t *owners,
                        eon_length length, eon_noise *slack) {
    for (int slot = 0; slot < walk->lit_slots; slot++) {
        const int owner = owners[slot];
        if (owner == 0) {
            continue;
        }
        int64_t *record = record_of(self, owner);
        record[EXPOSURES + walk->first_slot + slot - record[FIRST_SLOT]] += length;
        if ((slot + 1 == walk->lit_slots || owners[slot + 1] != owner) &&
            EON_RESERVE(self->arena, self->touched, self->touched_capacity,
                        self->touched_count + 1)) {
            slack[owner] -= revise(self, record);
            self->touched[self->touched_count++] = owner;
        }
    }
}

void eon_leakage_charge(eon_leakage *leakage, const eon_walk *walk, int sign, eon_noise *slack) {
    leakage->touched_count = 0;
    for (const eon_line_hop *hop = walk->hops; hop < walk->end; hop++) {
        for (eon_core_set cores = eon_cores_beside(leakage->network->layers, hop, walk->band);
             cores; cores &= cores - 1) {
            charge_core(leakage, walk,
                        owners_beside(leakage, walk, hop->fibre, __builtin_ctzll(cores)),
                        sign * eon_fibre_link(leakage->network, hop->fibre)->length, slack);
        }
    }
}
