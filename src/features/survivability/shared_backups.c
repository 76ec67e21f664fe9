#include "features/survivability/shared_backups.h"

#include "features/survivability/cheapest_start.h"
#include "sim/moves.h"
#include "strategy/layered/shapes.h"

/* A row is one layer of one fibre. */
struct eon_shared_backups {
    eon_engine_host *host;
    int fibres, slots, chunks, risk_count;
    eon_chunk *held;    /* by row */
    eon_chunk *claimed; /* by row */
    eon_chunk *by_risk; /* [row][risk]: held for a working path that has the risk */
    uint16_t *holders;  /* [row][slot] */

    /* By fibre, for its utilisation. */
    int *held_counts;
    double *counted_until;

    uint64_t *starts;
    eon_chunk *by_slot, *by_start; /* room for numbers */
};

typedef struct {
    eon_shared_backups *self;
    eon_numbers risks;
    int fewest;
    eon_placement *best;
} search;

static int row_count(const eon_network *network) {
    return eon_fibre_count(network) * eon_network_layer_count(network);
}

double eon_shared_backups_bytes(const eon_exposure *exposure) {
    const double set_bytes =
        (double)sizeof(eon_chunk) * eon_slots_chunks(exposure->network->grid.slots);
    return row_count(exposure->network) * set_bytes * (eon_exposure_risk_count(exposure) + 18);
}

eon_shared_backups *eon_shared_backups_create(eon_engine_host *host, const eon_exposure *exposure) {
    const eon_network *network = exposure->network;
    eon_arena *arena = &host->arena;
    const int slots = network->grid.slots;
    const int fibres = eon_fibre_count(network);
    const ptrdiff_t chunks = (ptrdiff_t)row_count(network) * eon_slots_chunks(slots);
    const eon_shared_backups made = {
        host,
        fibres,
        slots,
        eon_slots_chunks(slots),
        eon_exposure_risk_count(exposure),
        .held = EON_NEW(arena, eon_chunk, chunks),
        .claimed = EON_NEW(arena, eon_chunk, chunks),
        .by_risk = EON_NEW(arena, eon_chunk, (chunks * eon_exposure_risk_count(exposure))),
        .holders = EON_NEW(arena, uint16_t, ((ptrdiff_t)row_count(network) * slots)),
        .held_counts = EON_NEW(arena, int, fibres),
        .counted_until = EON_NEW(arena, double, fibres),
        .starts = eon_new_slot_set(host),
        .by_slot = EON_NEW(arena, eon_chunk, (EON_MOST_DIGITS * eon_slots_chunks(slots))),
        .by_start = EON_NEW(arena, eon_chunk, (EON_MOST_DIGITS * eon_slots_chunks(slots))),
    };
    return arena->failed ? NULL : EON_COPY(arena, &made, 1);
}

static ptrdiff_t row_at(const eon_shared_backups *self, const eon_placement *placement, int hop) {
    return eon_layer_at(self->host, placement, 0) * self->fibres + placement->path.fibres[hop];
}

EON_INLINE eon_chunk shareable(const eon_shared_backups *self, eon_numbers risks, ptrdiff_t row,
                               int chunk, int chunks) {
    const eon_chunk *by_risk = self->by_risk + row * self->risk_count * chunks + chunk;
    eon_chunk slots = self->held[row * chunks + chunk];
    for (int i = 0; i < risks.count; i++) {
        slots &= ~by_risk[(ptrdiff_t)risks.items[i] * chunks];
    }
    return slots;
}

void eon_add_shareable(const eon_shared_backups *self, eon_numbers risks, int layer, int fibre,
                       uint64_t *slots) {
    for (int chunk = 0; chunk < self->chunks; chunk++) {
        ((eon_chunk *)slots)[chunk] |=
            shareable(self, risks, layer * self->fibres + fibre, chunk, self->chunks);
    }
}

EON_INLINE bool find_starts(const search *own, const eon_placement *shape, int chunks) {
    const eon_shared_backups *self = own->self;
    const int layer = eon_layer_at(self->host, shape, 0);
    eon_chunk *starts = (eon_chunk *)self->starts;
    for (int chunk = 0; chunk < chunks; chunk++) {
        eon_chunk usable = ~(eon_chunk){0};
        for (int hop = 0; hop < shape->path.hops; hop++) {
            const int fibre = shape->path.fibres[hop];
            usable &= ((const eon_chunk *)eon_row_of(self->host, layer, fibre))[chunk] |
                      shareable(self, own->risks, layer * self->fibres + fibre, chunk, chunks);
        }
        starts[chunk] = usable;
    }
    return eon_slots_starts(starts, starts, shape->slots, chunks) &&
           !eon_crosses_a_cut(self->host, shape->path) &&
           eon_narrow_by_imposed(self->host->constraints, shape, self->starts, false) ==
               EONSIM_ACCEPTED;
}

/* Where a start's slots are free, they would be new. */
EON_INLINE void try_in_chunks(search *own, const eon_placement *shape, int chunks) {
    const eon_shared_backups *self = own->self;
    if (!find_starts(own, shape, chunks)) {
        return;
    }
    const int hops = shape->path.hops;
    const eon_slot_numbers by_slot = eon_zero_numbers(self->by_slot, hops, chunks);
    const eon_slot_numbers by_start = eon_zero_numbers(self->by_start, hops * shape->slots, chunks);
    for (int hop = 0; hop < hops; hop++) {
        eon_add_numbers(by_slot, (const eon_chunk *)eon_row_at(self->host, shape, hop), 1, chunks);
    }
    const int count =
        eon_keep_cheapest((eon_chunk *)self->starts, shape->slots, by_slot, by_start, chunks);
    if (count < own->fewest) {
        own->fewest = count;
        *own->best = *shape;
        own->best->first_slot = eon_slots_first((const eon_chunk *)self->starts, chunks);
    }
}

static bool try_shape(void *state, const eon_placement *shape) {
    search *own = state;
    if (own->self->chunks == 1) {
        try_in_chunks(own, shape, 1);
    } else {
        try_in_chunks(own, shape, own->self->chunks);
    }
    return own->fewest == 0;
}

bool eon_find_shared_backup(eon_shared_backups *self, eon_numbers risks, int rate,
                            const eon_candidate *candidates, eon_placement *backup) {
    search own = {self, risks, INT32_MAX, backup};
    eon_visit_shapes(self->host->context, rate, candidates, try_shape, &own);
    return own.fewest < INT32_MAX;
}

/* Takes the slots that get their first holder, or frees those that lose their last. */
static void change_piece(eon_shared_backups *self, eon_piece piece, bool freeing) {
    eon_engine_host *host = self->host;
    const int fibre = piece.fibre;
    const int change = freeing ? -piece.slots : piece.slots;
    host->operations->change(host, piece, freeing, true);
    eon_slots_toggle(self->held + ((ptrdiff_t)piece.layer * self->fibres + fibre) * self->chunks,
                     piece.first_slot, piece.slots);
    host->tally->slot_time[fibre] +=
        self->held_counts[fibre] *
        (host->now - EON_MAX(self->counted_until[fibre], host->tally->start));
    self->counted_until[fibre] = host->now;
    self->held_counts[fibre] += change;
    host->dark_slots += change;
}

static void change_holder(eon_shared_backups *self, eon_numbers risks, const eon_placement *backup,
                          bool leaving) {
    const int end = backup->first_slot + backup->slots;
    const int layer = eon_layer_at(self->host, backup, 0);
    for (int hop = 0; hop < backup->path.hops; hop++) {
        const ptrdiff_t row = row_at(self, backup, hop);
        for (int i = 0; i < risks.count; i++) {
            eon_chunk *set =
                self->by_risk + (row * self->risk_count + risks.items[i]) * self->chunks;
            if (eon_slots_have(set, backup->first_slot) == leaving) { /* or it is a repeated risk */
                eon_slots_toggle(set, backup->first_slot, backup->slots);
            }
        }
        uint16_t *holders = self->holders + row * self->slots;
        for (int slot = backup->first_slot, run = 0; slot <= end; slot++) {
            if (slot < end && (leaving ? --holders[slot] : holders[slot]++) == 0) {
                run++;
            } else if (run > 0) {
                change_piece(self, (eon_piece){layer, backup->path.fibres[hop], slot - run, run},
                             leaving);
                run = 0;
            }
        }
    }
}

void eon_hold_shared(eon_shared_backups *self, eon_numbers risks, const eon_placement *backup) {
    change_holder(self, risks, backup, false);
}

void eon_release_shared(eon_shared_backups *self, eon_numbers risks, const eon_placement *backup) {
    change_holder(self, risks, backup, true);
}

bool eon_is_unclaimed(const eon_shared_backups *self, const eon_placement *backup) {
    const int end = backup->first_slot + backup->slots;
    bool is_claimed = false;
    for (int hop = 0; hop < backup->path.hops; hop++) {
        const eon_chunk *claimed = self->claimed + row_at(self, backup, hop) * self->chunks;
        is_claimed = is_claimed ||
                     eon_slots_next((const uint64_t *)claimed, backup->first_slot, end, true) < end;
    }
    return !is_claimed;
}

void eon_toggle_claim(eon_shared_backups *self, const eon_placement *backup) {
    for (int hop = 0; hop < backup->path.hops; hop++) {
        eon_slots_toggle(self->claimed + row_at(self, backup, hop) * self->chunks,
                         backup->first_slot, backup->slots);
    }
}

void eon_shared_backups_copy(eon_shared_backups *self, const eon_shared_backups *original) {
    memcpy(self->counted_until, original->counted_until,
           (size_t)self->fibres * sizeof *self->counted_until);
}

void eon_draw_shared(const eon_shared_backups *self, eon_final_spectrum drawn) {
    for (int i = 0; i < drawn.fibres * drawn.layers; i++) {
        const int layer = i / drawn.fibres;
        const int fibre = i % drawn.fibres;
        const uint64_t *held =
            (const uint64_t *)(self->held +
                               ((ptrdiff_t)layer * self->fibres + fibre) * self->chunks);
        for (int slot = 0; (slot = eon_slots_next(held, slot, self->slots, true)) < self->slots;) {
            const int end = eon_slots_next(held, slot, self->slots, false);
            eon_final_row(drawn, fibre, layer)[slot] = (uint16_t)(end - slot);
            slot = end;
        }
    }
}
