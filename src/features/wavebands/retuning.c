#include "features/wavebands/retuning.h"

#include <math.h>

typedef struct {
    eon_ports *ports;
    eon_retuning scheme;
    eonsim_path moved_path;
    eon_retuning_move tried;
    eon_retuning_move best;
    double to_beat;
} search;

/* The one lightpath that holds a wavelength anywhere on the path; NULL if none does, or several. */
static void *only_holder(const eon_ports *ports, eonsim_path path, int slot) {
    void *only = NULL;
    for (int hop = 0; hop < path.hops; hop++) {
        void *holder = eon_ports_holder(ports, path.fibres[hop], slot);
        if (holder && only && holder != only) {
            return NULL;
        }
        only = holder ? holder : only;
    }
    return only;
}

/* Or -1. */
static int first_free_in(const eon_ports *ports, eonsim_path path, int band) {
    for (int slot = band * ports->band_size; slot < (band + 1) * ports->band_size; slot++) {
        int hop = 0;
        while (hop < path.hops && !eon_ports_holder(ports, path.fibres[hop], slot)) {
            hop++;
        }
        if (hop == path.hops) {
            return slot;
        }
    }
    return -1;
}

/* Eq. 3.40: the ports that the move takes, less those that it frees, each over those spare now. */
static double weigh_move(eon_ports *ports, eonsim_path path, const eon_retuning_move *move) {
    eon_port_count spare[EON_MAX_NODES];
    double weight = eon_ports_weight(ports, path, move->to_slot / ports->band_size, INFINITY);
    for (int place = 0; place <= path.hops; place++) {
        spare[place] = ports->spare[eon_node_along(ports->network, path, place)];
    }
    if (isfinite(weight)) {
        eon_ports_remove(ports, path, move->from_slot);
        for (int place = 0; place <= path.hops; place++) {
            const eon_port_count freed =
                eon_ports_extra(ports, path, place, move->from_slot / ports->band_size);
            weight -= (double)freed.demultiplexers / EON_MAX(spare[place].demultiplexers, 1) +
                      (double)freed.multiplexers / EON_MAX(spare[place].multiplexers, 1);
        }
        eon_ports_add(ports, path, move->from_slot, move->holder);
    }
    return weight;
}

/* Returns whether a move to that band would let the request in. */
static bool try_band(search *self, int band) {
    eon_ports *ports = self->ports;
    eon_retuning_move *move = &self->tried;
    const int own_band = move->from_slot / ports->band_size;
    if ((move->to_slot = first_free_in(ports, self->moved_path, band)) < 0) {
        return false;
    }
    double weight = band == own_band ? 0 : weigh_move(ports, self->moved_path, move);
    if (isfinite(weight)) {
        eon_ports_add(ports, self->moved_path, move->to_slot, move->holder);
        eon_ports_remove(ports, self->moved_path, move->from_slot);
        weight += eon_ports_weight(ports, move->path, own_band, INFINITY);
        eon_ports_add(ports, self->moved_path, move->from_slot, move->holder);
        eon_ports_remove(ports, self->moved_path, move->to_slot);
    }
    if (weight < self->to_beat) {
        self->best = *move;
        self->to_beat = self->scheme == EON_RETUNING_PAWR ? weight - 1e-12 : -INFINITY;
    }
    return isfinite(weight);
}

static void try_moves(search *self) {
    const int own_band = self->tried.from_slot / self->ports->band_size;
    if (self->scheme != EON_RETUNING_INTER &&
        (try_band(self, own_band) || self->scheme == EON_RETUNING_INTRA)) {
        return;
    }
    for (int band = 0; band < self->ports->band_count && self->to_beat > -INFINITY; band++) {
        try_band(self, band);
    }
}

eon_retuning_move eon_find_retuning(const eonsim_context *context, eon_ports *ports,
                                    const eonsim_request *request,
                                    eonsim_path (*path_of)(const void *holder)) {
    const uint16_t *slots_by_class =
        eon_slots_by_class(&context->network->transmission, request->rate);
    search self = {.ports = ports, .scheme = context->settings->retuning, .to_beat = INFINITY};
    for (const eon_candidate *candidate =
             eon_context_candidates(context, request->source, request->target);
         candidate && candidate->hops > 0; candidate++) {
        const eonsim_path path = {candidate->fibres, candidate->hops};
        for (int slot = 0; slots_by_class[candidate->reach_class] > 0 &&
                           slot < context->network->grid.slots && self.to_beat > -INFINITY;
             slot++) {
            self.tried = (eon_retuning_move){only_holder(ports, path, slot), 0, path, slot};
            if (self.tried.holder) {
                self.moved_path = path_of(self.tried.holder);
                try_moves(&self);
            }
        }
    }
    return self.best;
}
