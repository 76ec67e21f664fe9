#include "features/wavebands/retuning.h"

#include "features/wavebands/ports.h"
#include "sim/engine_host.h"

#include <math.h>

typedef struct {
    eon_connection *holder; /* of the wavelength that the request would take; NULL for none */
    int to_slot;
    eonsim_path path; /* the request's */
    int from_slot;
} retuning;

typedef struct {
    eon_ports *ports;
    eon_retuning scheme;
    eonsim_path moved_path;
    retuning tried;
    retuning best;
    double to_beat;
} search;

/* The one lightpath that holds a wavelength anywhere on the path; NULL if none does, or several. */
static eon_connection *only_holder(const eon_ports *ports, eonsim_path path, int slot) {
    eon_connection *only = NULL;
    for (int hop = 0; hop < path.hops; hop++) {
        eon_connection *holder = eon_ports_holder(ports, path.fibres[hop], slot);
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
static double weigh_move(eon_ports *ports, eonsim_path path, const retuning *move) {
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
    retuning *move = &self->tried;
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

/* Tries moves on the ports, and leaves them as they were. */
static eon_move retune(const eonsim_context *context, const eonsim_request *request,
                       eon_retuning scheme, eon_placement *placement) {
    eon_ports *ports = eon_constraint_state(context->constraints, &eon_ports_constraint);
    const uint16_t *slots_by_class =
        eon_slots_by_class(&context->network->transmission, request->rate);
    const eon_engine_host *host = context->scratch->host;
    search self = {.ports = ports, .scheme = scheme, .to_beat = INFINITY};
    for (const eon_candidate *candidate = eon_request_candidates(context, request);
         candidate && candidate->hops > 0; candidate++) {
        const eonsim_path path = {candidate->fibres, candidate->hops};
        if (eon_crosses_a_cut(host, path)) {
            continue;
        }
        for (int slot = 0; slots_by_class[candidate->reach_class] > 0 &&
                           slot < context->network->grid.slots && self.to_beat > -INFINITY;
             slot++) {
            self.tried = (retuning){only_holder(ports, path, slot), 0, path, slot};
            if (self.tried.holder && !eon_crosses_a_cut(host, self.tried.holder->placement.path)) {
                self.moved_path = self.tried.holder->placement.path;
                try_moves(&self);
            }
        }
    }
    *placement = (eon_placement){self.best.path, self.best.from_slot, .slots = 1};
    return (eon_move){self.best.holder, self.best.to_slot};
}

static eon_move retune_intra(const eonsim_context *context, const eonsim_request *request,
                             eon_placement *placement) {
    return retune(context, request, EON_RETUNING_INTRA, placement);
}

static eon_move retune_inter(const eonsim_context *context, const eonsim_request *request,
                             eon_placement *placement) {
    return retune(context, request, EON_RETUNING_INTER, placement);
}

static eon_move retune_pawr(const eonsim_context *context, const eonsim_request *request,
                            eon_placement *placement) {
    return retune(context, request, EON_RETUNING_PAWR, placement);
}

eon_rearranger *const eon_retunings[] = {NULL, retune_intra, retune_inter, retune_pawr};
