#include "features/defragmentation/workspace.h"

eon_workspace eon_workspace_create(eon_engine_host *host) {
    const eon_network *network = &host->scenario->network;
    return (eon_workspace){host,
                           network->grid.slots,
                           -1,
                           .by_slot = EON_NEW(&host->arena, int, network->grid.slots + 1),
                           .by_fibre = EON_NEW(&host->arena, int, eon_spare_fibre(network) + 1),
                           .starts = eon_new_slot_set(host),
                           .other_starts = eon_new_slot_set(host)};
}

static bool is_in(const eon_workspace *self, const eon_connection *connection, int layer) {
    return layer == EON_ALL_LAYERS || eon_layer_at(self->host, &connection->placement, 0) == layer;
}

/* A counting sort. */
bool eon_list_lightpaths(eon_workspace *self, int layer, bool by_slot) {
    eon_engine_host *host = self->host;
    int *places = memset(self->by_slot, 0, (size_t)(self->slots + 1) * sizeof *places);
    int count = 0;
    for (const eon_connection *own = host->oldest; own; own = own->newer) {
        const bool is_listed = is_in(self, own, layer);
        places[by_slot * own->placement.first_slot + 1] += is_listed;
        count += is_listed;
    }
    if (!EON_RESERVE(&host->arena, self->lightpaths, self->capacity, count + 1) ||
        !EON_RESERVE(&host->arena, self->crossing, self->crossing_capacity, count + 1) ||
        !EON_RESERVE(&host->arena, self->moves, self->move_capacity, count + 1)) {
        return false;
    }
    for (int slot = 1; by_slot && slot < self->slots; slot++) {
        places[slot] += places[slot - 1];
    }
    for (eon_connection *own = host->oldest; own; own = own->newer) {
        const eon_placement *placement = &own->placement;
        if (is_in(self, own, layer)) {
            self->lightpaths[places[(ptrdiff_t)by_slot * placement->first_slot]++] =
                (eon_movable){own, placement->path, placement->first_slot, placement->slots,
                              .is_fixed = eon_crosses_a_cut(host, placement->path)};
        }
    }
    self->layer = layer;
    self->count = count;
    return true;
}

void eon_list_crossing(eon_workspace *self, eonsim_path path) {
    const int fibres = eon_spare_fibre(&self->host->scenario->network) + 1;
    int *is_on_path = memset(self->by_fibre, 0, (size_t)fibres * sizeof *is_on_path);
    for (int hop = 0; hop < path.hops; hop++) {
        is_on_path[path.fibres[hop]] = 1;
    }
    int count = 0;
    for (eon_movable *own = self->lightpaths; own < self->lightpaths + self->count; own++) {
        int shared = 0;
        for (int group = 0; group < own->path.hops; group += EON_HOP_GROUP) {
            for (int hop = 0; hop < EON_HOP_GROUP; hop++) {
                shared |= is_on_path[own->path.fibres[group + hop]];
            }
        }
        self->crossing[count] = own;
        count += shared;
    }
    self->crossing_count = count;
}

bool eon_find_possible_starts(eon_workspace *self, const eon_placement *shape) {
    const eon_engine_host *host = self->host;
    const eon_layers *layers = host->scenario->network.layers;
    const int chunks = eon_slots_chunks(self->slots);
    eon_chunk *starts = memset(self->starts, 0, (size_t)chunks * sizeof *starts);
    eon_slots_toggle(starts, 0, self->slots);
    for (int hop = 0; layers && hop < shape->path.hops; hop++) {
        const uint64_t *usable =
            eon_usable_slots(layers, eon_layer_at(host, shape, hop), shape->path.fibres[hop]);
        for (int word = 0; word < layers->words; word++) {
            self->starts[word] &= usable[word];
        }
    }
    return !eon_crosses_a_cut(host, shape->path) &&
           eon_slots_starts(starts, starts, shape->slots, chunks) &&
           eon_narrow_by_imposed(host->constraints, shape, self->starts, false) == EONSIM_ACCEPTED;
}
