/* How the twin defragments. */
#include "twin.h"

#include <string.h>

static void move_to(twin *self, layered_lightpath *own, int first_slot) {
    twin_light(self, own, false);
    own->first_slot = first_slot;
    twin_light(self, own, true);
}

/* Makes the log's next move, which must land on free slots. Returns the connection's place. */
static int follow_move(twin *self) {
    const eon_log_entry *entry = self->next++;
    int i = 0;
    assert_true(entry->event && strcmp(entry->event, "move") == 0);
    while (i < self->count - 1 && self->live[i].sequence != entry->move.sequence) {
        i++;
    }
    layered_lightpath *own = &self->live[i].working;
    assert_int_equal(entry->move.from_slot, own->first_slot);
    assert_false(twin_is_cut(self, &own->path) || entry->first_slot == own->first_slot);
    move_to(self, own, entry->first_slot);
    self->counts.moves++;
    return i;
}

/* Its lowest free block, that of `wanted` aside; or -1. */
static int lowest_free(twin *self, const layered_lightpath *own, const layered_lightpath *wanted) {
    layered_lightpath moved = *own;
    twin_light(self, own, false);
    moved.first_slot = 0;
    while (moved.first_slot < self->asked.slots &&
           (!twin_is_free(self, &moved) || (wanted && twin_overlap(&moved, wanted)))) {
        moved.first_slot++;
    }
    twin_light(self, own, true);
    return moved.first_slot < self->asked.slots ? moved.first_slot : -1;
}

void twin_compact(twin *self) {
    for (int slot = 1; slot < self->asked.slots; slot++) {
        for (int i = 0; i < self->count; i++) {
            const layered_lightpath *own = &self->live[i].working;
            const int lowest = own->first_slot == slot ? lowest_free(self, own, NULL) : -1;
            if (lowest >= 0 && lowest < slot) {
                assert_int_equal(follow_move(self), i);
                assert_int_equal(own->first_slot, lowest);
            }
        }
    }
}

/* ---- Hops ---- */

static bool try_hops(twin *self, const layered_lightpath *wanted, int moves) {
    int in_the_way[TWIN_CONNECTIONS];
    int from[TWIN_CONNECTIONS];
    int to[TWIN_CONNECTIONS];
    int count = 0;
    int made = 0;
    for (int i = 0; i < self->count; i++) {
        in_the_way[count] = i;
        count += twin_overlap(&self->live[i].working, wanted);
    }
    for (; count == moves && made < count; made++) {
        layered_lightpath *own = &self->live[in_the_way[made]].working;
        from[made] = own->first_slot;
        if ((to[made] = lowest_free(self, own, wanted)) < 0) {
            break;
        }
        move_to(self, own, to[made]);
    }
    for (int i = made - 1; i >= 0; i--) {
        move_to(self, &self->live[in_the_way[i]].working, from[i]);
    }
    for (int i = 0; made == moves && i < moves; i++) {
        assert_int_equal(follow_move(self), in_the_way[i]);
        assert_int_equal(self->live[in_the_way[i]].working.first_slot, to[i]);
    }
    return made == moves;
}

static bool hop(twin *self, layered_lightpath *wanted) {
    for (int i = 0; i < 3 * self->asked.slots; i++) {
        wanted->first_slot = i % self->asked.slots;
        if (twin_is_usable(self, wanted) && try_hops(self, wanted, 1 + i / self->asked.slots)) {
            return true;
        }
    }
    return false;
}

/* ---- Push-pull ---- */

static bool lies_below(const twin *self, int i, int j) {
    const layered_lightpath *a = &self->live[i].working;
    const layered_lightpath *b = &self->live[j].working;
    return a->first_slot < b->first_slot && twin_share_a_fibre(a, b);
}

/* Slides everything a slot at a time, as far as it will go, and then puts it back. */
static void push_all(twin *self, int step, int *ends) {
    int before[TWIN_CONNECTIONS] = {0};
    for (int i = 0; i < self->count; i++) {
        before[i] = self->live[i].working.first_slot;
    }
    for (bool any = true; any;) {
        any = false;
        for (int i = 0; i < self->count; i++) {
            layered_lightpath *own = &self->live[i].working;
            twin_light(self, own, false);
            for (own->first_slot += step; twin_is_free(self, own); own->first_slot += step) {
                any = true;
            }
            own->first_slot -= step;
            twin_light(self, own, true);
        }
    }
    for (int i = 0; i < self->count; i++) {
        twin_light(self, &self->live[i].working, false);
        ends[i] = self->live[i].working.first_slot;
        self->live[i].working.first_slot = before[i];
    }
    for (int i = 0; i < self->count; i++) {
        twin_light(self, &self->live[i].working, true);
    }
}

static void expect_slides(twin *self, const layered_lightpath *wanted, int cut) {
    int before[TWIN_CONNECTIONS] = {0};
    int after[TWIN_CONNECTIONS] = {0};
    int moves = 0;
    for (int i = 0; i < self->count; i++) {
        const layered_lightpath *own = &self->live[i].working;
        before[i] = own->first_slot;
        after[i] = !twin_share_a_fibre(own, wanted) ? own->first_slot
                   : own->first_slot < cut
                       ? EON_MIN(own->first_slot, wanted->first_slot - own->slots)
                       : EON_MAX(own->first_slot, wanted->first_slot + wanted->slots);
    }
    for (bool any = true; any;) {
        any = false;
        for (int pair = 0; pair < self->count * self->count; pair++) {
            const int i = pair / self->count;
            const int j = pair % self->count;
            const int excess = after[i] + self->live[i].working.slots - after[j];
            if (excess > 0 && lies_below(self, i, j)) {
                after[before[i] < cut ? i : j] += before[i] < cut ? -excess : excess;
                any = true;
            }
        }
    }
    for (int i = 0; i < self->count; i++) {
        moves += after[i] != before[i];
    }
    for (; moves > 0; moves--) {
        const int i = follow_move(self);
        assert_int_equal(self->live[i].working.first_slot, after[i]);
        for (int j = 0; j < self->count; j++) {
            assert_false(lies_below(self, i, j) && before[i] > before[j]);
            assert_false(lies_below(self, j, i) && before[j] > before[i]);
        }
    }
}

static bool push_pull(twin *self, layered_lightpath *wanted, const int *low, const int *high) {
    for (int cut = 0; cut <= self->asked.slots; cut++) {
        int end = self->asked.slots;
        wanted->first_slot = 0;
        for (int i = 0; i < self->count; i++) {
            const layered_lightpath *own = &self->live[i].working;
            if (twin_share_a_fibre(own, wanted) && own->first_slot < cut) {
                wanted->first_slot = EON_MAX(wanted->first_slot, low[i] + own->slots);
            } else if (twin_share_a_fibre(own, wanted)) {
                end = EON_MIN(end, high[i]);
            }
        }
        for (; wanted->first_slot + wanted->slots <= end; wanted->first_slot++) {
            if (twin_is_usable(self, wanted)) {
                expect_slides(self, wanted, cut);
                return true;
            }
        }
    }
    return false;
}

bool twin_make_room(twin *self, twin_connection *own) {
    const bool hops = strcmp(self->asked.defragmentation, "hop") == 0;
    const path_list paths = twin_candidates(self, &own->request, 0);
    int low[TWIN_CONNECTIONS] = {0};
    int high[TWIN_CONNECTIONS] = {0};
    if (!hops) {
        push_all(self, -1, low);
        push_all(self, 1, high);
    }
    for (const plain_path *path = paths.paths; path < paths.paths + paths.count; path++) {
        layered_lightpath shapes[MOST_BANDS * MODULATIONS * MOST_CORES];
        const int count =
            twin_is_cut(self, path) ? 0 : twin_shapes(self, own->request.rate, path, shapes);
        for (int i = 0; i < count; i++) {
            own->working = shapes[i];
            if (hops ? hop(self, &own->working) : push_pull(self, &own->working, low, high)) {
                return true;
            }
        }
    }
    return false;
}
