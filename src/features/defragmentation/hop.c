/* Hop tuning: the few lightpaths in the way jump to free blocks on their own paths. A plan is tried
 * on the free slots themselves, and then undone. */
#include "features/defragmentation/workspace.h"

static void toggle(const eon_engine_host *host, const eon_placement *placement, int first_slot) {
    for (int hop = 0; hop < placement->path.hops; hop++) {
        eon_slots_toggle((eon_chunk *)eon_row_at(host, placement, hop), first_slot,
                         placement->slots);
    }
}

static void toggle_move(const eon_engine_host *host, eon_move move) {
    const eon_placement *placement = &move.connection->placement;
    toggle(host, placement, placement->first_slot);
    toggle(host, placement, move.first_slot);
}

/* Its lowest start outside the slots from `first` to `end`; or -1. */
static int find_refuge(const eon_workspace *self, const eon_movable *own, int first, int end) {
    const eon_engine_host *host = self->host;
    uint64_t *starts = self->other_starts;
    if (!eon_find_move_starts(host, own->connection, starts)) {
        return -1;
    }
    eon_slots_clear(starts, EON_MAX(first - own->slots + 1, 0), end);
    const int lowest = eon_narrow_by_imposed(host->constraints, &own->connection->placement, starts,
                                             true) == EONSIM_ACCEPTED
                           ? eon_slots_next(starts, 0, self->slots, true)
                           : self->slots;
    return lowest < self->slots ? lowest : -1;
}

static bool can_clear(eon_workspace *self, int first, int end) {
    bool is_possible = true;
    self->move_count = 0;
    for (int i = 0; is_possible && i < self->crossing_count; i++) {
        const eon_movable *own = self->crossing[i];
        if (own->first_slot < end && own->first_slot + own->slots > first) {
            const eon_move move = {own->connection, find_refuge(self, own, first, end)};
            if ((is_possible = move.first_slot >= 0)) {
                toggle_move(self->host, self->moves[self->move_count++] = move);
            }
        }
    }
    for (int i = 0; i < self->move_count; i++) {
        toggle_move(self->host, self->moves[i]);
    }
    return is_possible;
}

int eon_plan_hops(eon_workspace *self, const eon_placement *shape, int max_moves) {
    const int layer = eon_layer_at(self->host, shape, 0);
    if (!eon_find_possible_starts(self, shape) ||
        (self->layer != layer && !eon_list_lightpaths(self, layer, false))) {
        return -1;
    }
    eon_list_crossing(self, shape->path);
    int *in_the_way = memset(self->by_slot, 0, (size_t)(self->slots + 1) * sizeof *in_the_way);
    for (int i = 0; i < self->crossing_count; i++) {
        const eon_movable *own = self->crossing[i];
        in_the_way[EON_MAX(own->first_slot - shape->slots + 1, 0)]++;
        in_the_way[own->first_slot + own->slots]--;
    }
    for (int slot = 1; slot < self->slots; slot++) {
        in_the_way[slot] += in_the_way[slot - 1];
    }
    for (int moves = 1; moves <= EON_MIN(max_moves, self->crossing_count); moves++) {
        for (int slot = 0; slot < self->slots; slot++) {
            if (in_the_way[slot] == moves &&
                eon_slots_have((const eon_chunk *)self->starts, slot) &&
                can_clear(self, slot, slot + shape->slots)) {
                return slot;
            }
        }
    }
    return -1;
}
