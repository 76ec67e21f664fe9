/* Push-pull: lightpaths slide, and none passes another on any fibre. In the order of their first
 * slots, each pass is one sweep with a floor or a ceiling for each fibre: O(lightpaths × hops). */
#include "features/defragmentation/workspace.h"

static int *level_all(const eon_workspace *self, int level) {
    const int fibres = eon_spare_fibre(&self->host->scenario->network) + 1;
    for (int fibre = 0; fibre < fibres; fibre++) {
        self->by_fibre[fibre] = level;
    }
    return self->by_fibre;
}

/* Paths are walked a group of hops at a time, so the spare fibre must be put back to `neutral`. */
EON_INLINE void set_levels(int *levels, eonsim_path path, int level, int spare, int neutral) {
    for (int group = 0; group < path.hops; group += EON_HOP_GROUP) {
        for (int hop = 0; hop < EON_HOP_GROUP; hop++) {
            levels[path.fibres[group + hop]] = level;
        }
    }
    levels[spare] = neutral;
}

EON_INLINE int highest_of(const int *floors, eonsim_path path, int least) {
    for (int group = 0; group < path.hops; group += EON_HOP_GROUP) {
        for (int hop = 0; hop < EON_HOP_GROUP; hop++) {
            least = EON_MAX(least, floors[path.fibres[group + hop]]);
        }
    }
    return least;
}

EON_INLINE int lowest_of(const int *ceilings, eonsim_path path, int most) {
    for (int group = 0; group < path.hops; group += EON_HOP_GROUP) {
        for (int hop = 0; hop < EON_HOP_GROUP; hop++) {
            most = EON_MIN(most, ceilings[path.fibres[group + hop]]);
        }
    }
    return most;
}

/* It can slide only through starts that are usable and admissible. */
static void limit_range(eon_workspace *self, eon_movable *own) {
    own->lowest = own->highest = own->first_slot;
    if (own->is_fixed || !eon_find_possible_starts(self, &own->connection->placement)) {
        return;
    }
    own->highest = EON_MAX(eon_slots_next(self->starts, own->first_slot, self->slots, false) - 1,
                           own->first_slot);
    for (int slot = 0;
         (slot = eon_slots_next(self->starts, slot, own->first_slot, true)) < own->first_slot;) {
        const int end = eon_slots_next(self->starts, slot, own->first_slot, false);
        own->lowest = end == own->first_slot ? slot : own->lowest;
        slot = end;
    }
}

static void push_all(eon_workspace *self) {
    eon_movable *const end = self->lightpaths + self->count;
    const int spare = eon_spare_fibre(&self->host->scenario->network);
    int *levels = level_all(self, 0);
    for (eon_movable *own = self->lightpaths; own < end; own++) {
        own->highest = self->slots - own->slots;
        if (own->is_fixed || self->host->scenario->network.layers) {
            limit_range(self, own);
        }
        own->lowest = highest_of(levels, own->path, own->lowest);
        set_levels(levels, own->path, own->lowest + own->slots, spare, 0);
    }
    level_all(self, self->slots);
    for (eon_movable *own = end; own-- > self->lightpaths;) {
        own->highest = lowest_of(levels, own->path, own->highest + own->slots) - own->slots;
        set_levels(levels, own->path, own->highest, spare, self->slots);
    }
}

static void plan(eon_workspace *self, const eon_movable *own, int first_slot) {
    self->moves[self->move_count] = (eon_move){own->connection, first_slot};
    self->move_count += first_slot != own->first_slot;
}

/* Each side is planned from the gap outward, and must be moved from the outside in. */
static void plan_moves(eon_workspace *self, const eon_placement *shape, int cut, int first_slot) {
    const eon_movable *const end = self->lightpaths + self->count;
    const eon_movable *first_above = self->lightpaths;
    while (first_above < end && first_above->first_slot < cut) {
        first_above++;
    }
    self->move_count = 0;
    const int spare = eon_spare_fibre(&self->host->scenario->network);
    int *levels = level_all(self, 0);
    set_levels(levels, shape->path, first_slot + shape->slots, spare, 0);
    for (const eon_movable *own = first_above; own < end; own++) {
        const int slot = highest_of(levels, own->path, own->first_slot);
        set_levels(levels, own->path, slot + own->slots, spare, 0);
        plan(self, own, slot);
    }
    set_levels(level_all(self, self->slots), shape->path, first_slot, spare, self->slots);
    for (const eon_movable *own = first_above; own-- > self->lightpaths;) {
        const int slot = lowest_of(levels, own->path, own->first_slot + own->slots) - own->slots;
        set_levels(levels, own->path, slot, spare, self->slots);
        plan(self, own, slot);
    }
    for (int i = 0, j = self->move_count - 1; i < j; i++, j--) {
        const eon_move move = self->moves[i];
        self->moves[i] = self->moves[j];
        self->moves[j] = move;
    }
}

int eon_plan_push_pull(eon_workspace *self, const eon_placement *shape) {
    const int layer = eon_layer_at(self->host, shape, 0);
    if (!eon_find_possible_starts(self, shape)) {
        return -1;
    }
    if (self->layer != layer) {
        if (!eon_list_lightpaths(self, layer, true)) {
            return -1;
        }
        push_all(self);
        eon_find_possible_starts(self, shape);
    }
    eon_list_crossing(self, shape->path);

    /* By first slot: the least ceiling of those that start there or above. */
    int *ceilings = self->by_slot;
    int ceiling = self->slots;
    for (int i = self->crossing_count - 1; i >= 0; i--) {
        ceiling = EON_MIN(ceiling, self->crossing[i]->highest);
        ceilings[self->crossing[i]->first_slot] = ceiling;
    }
    for (int i = 0, cut = 0, floor = 0;;) {
        const int end =
            i < self->crossing_count ? ceilings[self->crossing[i]->first_slot] : self->slots;
        const int first_slot = eon_slots_next(self->starts, floor, self->slots, true);
        if (first_slot + shape->slots <= end) {
            plan_moves(self, shape, cut, first_slot);
            return first_slot;
        }
        if (i == self->crossing_count) {
            return -1;
        }
        for (cut = self->crossing[i]->first_slot + 1;
             i < self->crossing_count && self->crossing[i]->first_slot < cut; i++) {
            floor = EON_MAX(floor, self->crossing[i]->lowest + self->crossing[i]->slots);
        }
    }
}
