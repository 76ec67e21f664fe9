/* The twin's spectrum, and how it finds a working path and a backup. */
#include "twin.h"

#include <string.h>

bool twin_is_cut(const twin *self, const plain_path *path) {
    bool any = false;
    for (int hop = 0; hop < path->hops; hop++) {
        any = any || self->is_cut[eon_fibre_link_id(self->network, path->fibres[hop])];
    }
    return any;
}

bool twin_share_a_fibre(const layered_lightpath *a, const layered_lightpath *b) {
    bool any = false;
    for (int i = 0; i < a->path.hops * b->path.hops; i++) {
        any = any || a->path.fibres[i / b->path.hops] == b->path.fibres[i % b->path.hops];
    }
    return any && a->band == b->band && a->cores[0] == b->cores[0];
}

bool twin_overlap(const layered_lightpath *a, const layered_lightpath *b) {
    return a->first_slot < b->first_slot + b->slots && b->first_slot < a->first_slot + a->slots &&
           twin_share_a_fibre(a, b);
}

/* A bit for each link, group and node. */
uint64_t twin_risks(const twin *self, const plain_path *path) {
    uint64_t risks = 0;
    for (int hop = 0; hop < path->hops; hop++) {
        const int link = eon_fibre_link_id(self->network, path->fibres[hop]);
        risks |= (uint64_t)1 << link;
        for (int group = 0; group < TWIN_GROUPS; group++) {
            risks |= (uint64_t)self->is_in_group[group][link] << (TWIN_LINKS + group);
        }
        risks |= (uint64_t)(hop > 0 && self->asked.by_node)
                 << (TWIN_LINKS + TWIN_GROUPS + path->nodes[hop]);
    }
    return risks;
}

void twin_light(twin *self, const layered_lightpath *own, bool taken) {
    for (int i = 0; i < own->path.hops * own->slots; i++) {
        twin_slot *slot = twin_slot_of(self, own, i / own->slots, own->first_slot + i % own->slots);
        assert_true(slot->is_lit != taken && !slot->is_unusable && slot->risks == 0);
        slot->is_lit = taken;
        self->lit_slots += taken ? 1 : -1;
    }
}

void twin_hold_backup(twin *self, const twin_connection *own, bool taken) {
    const layered_lightpath *backup = &own->backup;
    const uint64_t risks = twin_risks(self, &own->working.path);
    if (strcmp(self->asked.protection, "shared") != 0) {
        twin_light(self, backup, taken);
        self->backup_slots += (taken ? 1 : -1) * backup->path.hops * backup->slots;
        return;
    }
    for (int i = 0; i < backup->path.hops * backup->slots; i++) {
        twin_slot *slot =
            twin_slot_of(self, backup, i / backup->slots, backup->first_slot + i % backup->slots);
        assert_true(!slot->is_lit && !slot->is_unusable &&
                    (slot->risks & risks) == (taken ? 0 : risks));
        self->dark_slots += ((slot->risks ^ risks) != 0) - (slot->risks != 0);
        slot->risks ^= risks;
    }
}

bool twin_is_usable(twin *self, const layered_lightpath *own) {
    bool usable = own->first_slot >= 0 && own->first_slot + own->slots <= self->asked.slots;
    for (int i = 0; usable && i < own->path.hops * own->slots; i++) {
        usable =
            !twin_slot_of(self, own, i / own->slots, own->first_slot + i % own->slots)->is_unusable;
    }
    return usable;
}

/* The slot-hops that a backup would newly reserve; -1 if it cannot lie there. */
static int count_new(twin *self, const layered_lightpath *own, uint64_t risks) {
    int count = twin_is_usable(self, own) && !twin_is_cut(self, &own->path) ? 0 : -1;
    for (int i = 0; count >= 0 && i < own->path.hops * own->slots; i++) {
        const twin_slot *slot =
            twin_slot_of(self, own, i / own->slots, own->first_slot + i % own->slots);
        count = slot->is_lit || slot->risks & risks ? -1 : count + (slot->risks == 0);
    }
    return count;
}

bool twin_is_free(twin *self, const layered_lightpath *own) {
    return count_new(self, own, UINT64_MAX) >= 0;
}

int twin_shapes(const twin *self, int rate, const plain_path *path, layered_lightpath *shapes) {
    const eon_rate *own = &self->network->transmission.rates[rate];
    const layered_study *study = self->study;
    if (!study) {
        *shapes = (layered_lightpath){*path, .slots = reference_width(own, path)};
        return shapes->slots > 0;
    }
    int count = 0;
    for (int place = 0; place < study->bands * MODULATIONS * study->cores; place++) {
        const int outer = place / study->cores;
        layered_lightpath shape = {
            *path,
            study->band_order[study->is_efficient ? outer % study->bands : outer / MODULATIONS],
            .modulation = study->is_efficient ? outer / study->bands : outer % MODULATIONS};
        shape.slots = layered_width(study, own->gbps, shape.modulation, shape.band);
        for (int hop = 0; hop < path->hops; hop++) {
            shape.cores[hop] = study->core_order[place % study->cores];
        }
        shapes[count] = shape;
        count += shape.slots > 0 &&
                 eon_length_in_km(path->stretch) <= study->reach_km[shape.modulation][shape.band];
    }
    return count;
}

path_list twin_candidates(const twin *self, const eonsim_request *request, uint64_t risks) {
    path_list all =
        reference_paths(self->network, request->source, request->target,
                        self->asked.searches ? EON_ORDER_HOPS : EON_ORDER_KM, self->arena);
    size_t kept = 0;
    for (size_t i = 0; i < all.count && (kept < 3 || self->asked.searches); i++) {
        all.paths[kept] = all.paths[i];
        kept += (twin_risks(self, &all.paths[i]) & risks) == 0;
    }
    all.count = kept;
    return all;
}

static bool is_admissible(const twin *self, const layered_lightpath *shape) {
    static layered_reference empty;
    empty.study = self->study;
    return !self->asked.checks_worst_case || layered_is_within_threshold(&empty, shape, true);
}

/* With every risk, that is first fit. Otherwise it is the block that reserves fewer slot-hops than
 * `fewest`, and the fewest. */
static bool improve(twin *self, int rate, const plain_path *path, uint64_t risks, int *fewest,
                    layered_lightpath *best) {
    layered_lightpath shapes[MOST_BANDS * MODULATIONS * MOST_CORES];
    bool any = false;
    for (int i = 0, count = twin_shapes(self, rate, path, shapes); i < count; i++) {
        layered_lightpath *own = &shapes[i];
        for (own->first_slot = is_admissible(self, own) ? 0 : TWIN_SLOTS;
             own->first_slot < self->asked.slots; own->first_slot++) {
            const int reserved = count_new(self, own, risks);
            if (reserved >= 0 && reserved < *fewest) {
                *fewest = risks == UINT64_MAX ? 0 : reserved;
                *best = *own;
                any = true;
            }
        }
    }
    return any;
}

static bool find_backup(twin *self, twin_connection *own) {
    const uint64_t risks = twin_risks(self, &own->working.path);
    const path_list paths = twin_candidates(self, &own->request, risks);
    int fewest = INT32_MAX;
    for (size_t i = 0; i < paths.count && !(self->asked.searches && fewest < INT32_MAX); i++) {
        improve(self, own->request.rate, &paths.paths[i],
                strcmp(self->asked.protection, "shared") == 0 ? risks : UINT64_MAX, &fewest,
                &own->backup);
    }
    return fewest < INT32_MAX;
}

eonsim_outcome twin_decide(twin *self, twin_connection *own) {
    const path_list paths = twin_candidates(self, &own->request, 0);
    eonsim_outcome outcome = EONSIM_BLOCKED_SPECTRUM;
    for (size_t i = 0;
         i < paths.count && !(self->asked.searches && outcome == EONSIM_BLOCKED_BACKUP); i++) {
        if (improve(self, own->request.rate, &paths.paths[i], UINT64_MAX, &(int){INT32_MAX},
                    &own->working)) {
            if (strcmp(self->asked.protection, "none") == 0 || find_backup(self, own)) {
                return EONSIM_ACCEPTED;
            }
            outcome = EONSIM_BLOCKED_BACKUP;
        }
    }
    return outcome;
}
