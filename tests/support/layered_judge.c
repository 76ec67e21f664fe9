#include "layered_judge.h"

#include "snr_reference.h"

#include <math.h>
#include <string.h>

typedef struct {
    layered_lightpath shape;
    int core; /* 0 with core switching */
    bool is_equipped;
    eonsim_outcome cause; /* if it has no start */
    int count;
    bool starts[MOST_BAND_SLOTS];
} combination;

static bool is(const char *name, const char *wanted) {
    return strcmp(name, wanted) == 0;
}

static int cores_apart(const layered_study *study) {
    return study->asked.core_switching ? 1 : study->cores;
}

static int combinations_of_a_path(const layered_study *study) {
    return study->bands * MODULATIONS * cores_apart(study);
}

static bool has_room(const layered_study *study, int fibre, int band, int core, int slots) {
    int run = 0;
    for (int slot = 0; run < slots && slot < study->slots[fibre][band][core]; slot++) {
        run = study->is_reserved[fibre][band][core][slot] ? 0 : run + 1;
    }
    return run >= slots;
}

static bool is_equipped(const layered_study *study, const combination *own) {
    bool everywhere = true;
    for (int hop = 0; hop < own->shape.path.hops; hop++) {
        bool here = false;
        for (int core = 0; core < study->cores; core++) {
            here = here || ((study->asked.core_switching || core == own->core) &&
                            has_room(study, own->shape.path.fibres[hop], own->shape.band, core,
                                     own->shape.slots));
        }
        everywhere = everywhere && here;
    }
    return everywhere;
}

/* The path's combination at that place in the order of search. Out of reach, it is not equipped. */
static combination combination_at(const layered_judge *self, double gbps, const plain_path *path,
                                  int place, checks which) {
    const layered_study *study = self->state->study;
    const int outer = place / cores_apart(study);
    combination own = {
        .shape =
            {*path,
             study->band_order[study->is_efficient ? outer % study->bands : outer / MODULATIONS],
             .modulation = study->is_efficient ? outer / study->bands : outer % MODULATIONS},
        .core = study->asked.core_switching ? 0 : study->core_order[place % study->cores]};
    layered_lightpath *shape = &own.shape;
    shape->gbps = gbps;
    own.cause = EONSIM_BLOCKED_SPECTRUM;
    shape->slots = layered_width(study, gbps, shape->modulation, shape->band);
    own.is_equipped =
        shape->slots > 0 &&
        eon_length_in_km(path->stretch) <= study->reach_km[shape->modulation][shape->band] &&
        is_equipped(study, &own);
    for (int slot = 0; own.is_equipped && slot < study->band_slots[shape->band]; slot++) {
        shape->first_slot = slot;
        const eonsim_outcome outcome = layered_fits(self->state, shape, own.core)
                                           ? reference_admission(self->state, shape, which)
                                           : EONSIM_BLOCKED_SPECTRUM;
        own.cause = EON_MAX(own.cause, outcome);
        own.starts[slot] = outcome == EONSIM_ACCEPTED;
        own.count += own.starts[slot];
    }
    return own;
}

static int lowest_in(const combination *own, const int *owners, int owner) {
    for (int slot = 0; slot < MOST_BAND_SLOTS; slot++) {
        bool is_inside = own->starts[slot];
        for (int i = 0; is_inside && owners && i < own->shape.slots; i++) {
            is_inside = owners[slot + i] == owner;
        }
        if (is_inside) {
            return slot;
        }
    }
    return -1;
}

static int by_sets(const combination *own, const int *owners) {
    int first = lowest_in(own, owners, own->shape.slots);
    for (int owner = BLANK; first < 0 && owner <= MOST_BAND_SLOTS / 2; owner++) {
        first = lowest_in(own, owners, owner);
    }
    return first < 0 ? lowest_in(own, NULL, 0) : first;
}

static bool is_in_view(const layered_study *study, const layered_lightpath *other, int band,
                       int core) {
    return other->band == band && (study->asked.core_switching || other->cores[0] == core);
}

static int overlap(const layered_lightpath *other, int first, int slots) {
    return EON_MAX(EON_MIN(other->first_slot + other->slots, first + slots) -
                       EON_MAX(other->first_slot, first),
                   0);
}

/* Less is better. */
static int score_of(const layered_judge *self, const combination *own, int slot) {
    const eon_transmission *transmission = &self->state->study->network->transmission;
    int run = 0;
    int use = 0;
    while (slot + run < MOST_BAND_SLOTS && own->starts[slot + run]) {
        run++;
    }
    run = slot > 0 && own->starts[slot - 1] ? MOST_BAND_SLOTS : run;
    for (const layered_lightpath *other = self->state->live;
         is(self->allocator, "mu") && other < self->state->live + self->state->live_count;
         other++) {
        use += is_in_view(self->state->study, other, own->shape.band, own->core) *
               overlap(other, slot, own->shape.slots) * other->path.hops;
    }
    const bool is_wide =
        own->shape.slots > transmission->widths[(transmission->width_count - 1) / 2];
    return is(self->allocator, "lf") || (is(self->allocator, "first-last") && is_wide) ? -slot
           : is(self->allocator, "bf")                                                 ? run
           : is(self->allocator, "ef")                                                 ? run != 1
                                                                                       : -use;
}

static int allocate(const layered_judge *self, const combination *own, int taken) {
    if (is(self->allocator, "rf")) {
        return taken >= 0 && own->starts[taken] ? taken : -1;
    }
    if (is(self->allocator, "as")) {
        return by_sets(own, self->owners[own->shape.band][own->core]);
    }
    if (is(self->allocator, "fs")) {
        const eon_transmission *transmission = &self->state->study->network->transmission;
        int owners[MOST_BAND_SLOTS];
        for (int slot = 0, index = 0, end = self->strategy->segments[0]; slot < MOST_BAND_SLOTS;
             slot++) {
            while (index < transmission->width_count && slot >= end) {
                end += ++index < transmission->width_count ? self->strategy->segments[index] : 0;
            }
            owners[slot] = index < transmission->width_count ? transmission->widths[index] : -1;
        }
        return by_sets(own, owners);
    }
    int best = -1;
    for (int slot = 0; slot < MOST_BAND_SLOTS; slot++) {
        best =
            own->starts[slot] && (best < 0 || score_of(self, own, slot) < score_of(self, own, best))
                ? slot
                : best;
    }
    return best;
}

static double gbps_of(const layered_judge *self, const eonsim_request *request) {
    return self->state->study->network->transmission.rates[request->rate].gbps;
}

/* The first combination that has a start or, for ff-ksp, that whose lowest is lowest. */
static eonsim_outcome walk(const layered_judge *self, const eonsim_request *request, path_list list,
                           combination *chosen) {
    eonsim_outcome outcome = EONSIM_BLOCKED_REACH;
    const int each = combinations_of_a_path(self->state->study);
    for (int i = 0;
         i < (int)list.count * each && (outcome != EONSIM_ACCEPTED || is(self->router, "ff-ksp"));
         i++) {
        const combination own = combination_at(self, gbps_of(self, request), &list.paths[i / each],
                                               i % each, ALL_CHECKS);
        if (own.count > 0 &&
            (outcome != EONSIM_ACCEPTED || lowest_in(&own, NULL, 0) < lowest_in(chosen, NULL, 0))) {
            *chosen = own;
            outcome = EONSIM_ACCEPTED;
        } else if (outcome != EONSIM_ACCEPTED && own.is_equipped) {
            outcome = outcome == EONSIM_BLOCKED_REACH ? own.cause : EON_MAX(outcome, own.cause);
        }
    }
    return outcome;
}

static double cost_of(const layered_judge *self, const plain_path *path) {
    double cost = 0;
    for (int hop = 0; hop < path->hops; hop++) {
        const int free = self->strategy->cost == EON_COST_LBR
                             ? layered_count(self->state, path->fibres[hop], SLOT_FREE)
                             : 1;
        cost += round(0x1p48 / free);
    }
    return self->strategy->cost == EON_COST_KM ? (double)path->length : cost;
}

static bool ranks_before(const plain_path *a, const plain_path *b) {
    int i = 0;
    while (i < EON_MIN(a->hops, b->hops) && a->nodes[i] == b->nodes[i]) {
        i++;
    }
    return a->length != b->length ? a->length < b->length : a->nodes[i] < b->nodes[i];
}

/* The first view, in the strategy's order, in which the path is feasible; or -1. */
static int first_view(const layered_judge *self, const eonsim_request *request,
                      const plain_path *path, checks which) {
    const layered_study *study = self->state->study;
    int first = -1;
    for (int place = 0; place < combinations_of_a_path(study); place++) {
        const int outer = place / cores_apart(study);
        const int view = (study->is_efficient ? outer % study->bands : outer / MODULATIONS) *
                             cores_apart(study) +
                         place % cores_apart(study);
        if ((first < 0 || view < first) &&
            combination_at(self, gbps_of(self, request), path, place, which).count > 0) {
            first = view;
        }
    }
    return first;
}

static plain_path *brute_force(const layered_judge *self, const eonsim_request *request,
                               path_list list, checks which) {
    plain_path *best = NULL;
    int best_view = 0;
    for (plain_path *path = list.paths; path < list.paths + list.count; path++) {
        const double excess = best ? cost_of(self, path) - cost_of(self, best) : -1;
        const int view = excess <= 0 ? first_view(self, request, path, which) : -1;
        if (view >= 0 && (!best || excess < 0 || view < best_view ||
                          (view == best_view && ranks_before(path, best)))) {
            best = path;
            best_view = view;
        }
    }
    return best;
}

static eonsim_outcome search(const layered_judge *self, const eonsim_request *request,
                             path_list list, combination *chosen) {
    plain_path *best = brute_force(self, request, list, WORST_CASE_CHECKS);
    best = best ? best : brute_force(self, request, list, NO_CHECKS);
    return walk(self, request, best ? (path_list){best, .count = 1} : list, chosen);
}

static bool is_free_for_loss(const layered_judge *self, const combination *view,
                             const plain_path *path, int first, int slots) {
    bool free = first + slots <= MOST_BAND_SLOTS;
    for (int i = 0; free && i < path->hops * slots; i++) {
        free = false;
        for (int core = 0; core < self->state->study->cores; core++) {
            free = free || ((self->state->study->asked.core_switching || core == view->core) &&
                            self->state->slots[path->fibres[i / slots]][view->shape.band][core]
                                              [first + i % slots] == SLOT_FREE);
        }
    }
    return free;
}

static bool cross(const plain_path *a, const plain_path *b) {
    bool found = false;
    for (int i = 0; i < a->hops * b->hops; i++) {
        found = found || a->fibres[i / b->hops] == b->fibres[i % b->hops];
    }
    return found;
}

/* Adds to each start the weight of one pair's placements of one rate that it would destroy. */
static void add_loss(const layered_judge *self, const combination *own, const plain_path *watched,
                     double gbps, double weight, double *losses) {
    const layered_study *study = self->state->study;
    int width = 0;
    for (int modulation = MODULATIONS - 1; modulation >= 0; modulation--) {
        const int slots = layered_width(study, gbps, modulation, own->shape.band);
        width = slots > 0 && eon_length_in_km(watched->stretch) <=
                                 study->reach_km[modulation][own->shape.band]
                    ? slots
                    : width;
    }
    for (int first = 0; width > 0 && first < study->band_slots[own->shape.band]; first++) {
        if (is_free_for_loss(self, own, watched, first, width)) {
            for (int slot = EON_MAX(first - own->shape.slots + 1, 0); slot < first + width;
                 slot++) {
                losses[slot] += weight;
            }
        }
    }
}

static void find_losses(const layered_judge *self, const combination *own, double *losses) {
    const eon_scenario *scenario = &self->state->study->experiment->scenario;
    const eon_request_chances *chances =
        &scenario->precomputed[self->strategy - scenario->strategies].chances;
    const int nodes = scenario->network.graph->node_count;
    memset(losses, 0, MOST_BAND_SLOTS * sizeof *losses);
    for (int pair = 0; pair < nodes * nodes; pair++) {
        eon_arena scratch = {0};
        const plain_path *watched =
            reference_paths(&scenario->network, pair / nodes, pair % nodes, EON_ORDER_KM, &scratch)
                .paths;
        for (int rate = 0;
             cross(watched, &own->shape.path) && rate < scenario->network.transmission.rate_count;
             rate++) {
            add_loss(self, own, watched, scenario->network.transmission.rates[rate].gbps,
                     chances->rate_chances[rate] * chances->pair_chances[rate][pair], losses);
        }
        eon_arena_free(&scratch);
    }
}

/* For mscl and priced: the combination that was taken, which for mscl must have the least loss. */
static void expect_cheapest(const layered_judge *self, const eon_log_entry *entry, path_list list,
                            combination *chosen) {
    const int each = combinations_of_a_path(self->state->study);
    double least = INFINITY;
    double own_loss = NAN;
    for (int i = 0; i < (int)list.count * each; i++) {
        const combination own = combination_at(self, gbps_of(self, &entry->request),
                                               &list.paths[i / each], i % each, ALL_CHECKS);
        double losses[MOST_BAND_SLOTS] = {0};
        if (own.count > 0 && is(self->router, "mscl")) {
            find_losses(self, &own, losses);
        }
        for (int slot = 0; slot < MOST_BAND_SLOTS; slot++) {
            least = own.starts[slot] ? fmin(least, losses[slot]) : least;
        }
        if (reference_is_path(&own.shape.path, entry->path) && own.shape.band == entry->band &&
            own.shape.modulation == entry->mode->modulation[1] - '0' &&
            (self->state->study->asked.core_switching || own.core == entry->cores[0])) {
            assert_true(own.starts[entry->first_slot]);
            own_loss = losses[entry->first_slot];
            *chosen = own;
        }
    }
    assert_close(own_loss, least, 1e-5);
}

static eonsim_outcome route(const layered_judge *self, const eon_log_entry *entry,
                            combination *chosen) {
    const eon_network *network = self->state->study->network;
    const eonsim_request *request = &entry->request;
    path_list list = reference_paths(network, request->source, request->target, EON_ORDER_KM,
                                     self->state->arena);
    if (is(self->router, "sfps") || is(self->router, "spv")) {
        return search(self, request, list, chosen);
    }
    if (is(self->router, "msp") || is(self->router, "split")) {
        /* Which path these try is not judged here. */
        plain_path taken =
            entry->outcome == EONSIM_ACCEPTED ? reference_path_of(network, entry) : (plain_path){0};
        return taken.hops > 0 ? walk(self, request, (path_list){&taken, .count = 1}, chosen)
                              : entry->outcome;
    }
    list.count = EON_MIN(list.count, (size_t)self->strategy->k);
    const eonsim_outcome outcome = walk(self, request, list, chosen);
    if (outcome == EONSIM_ACCEPTED && entry->outcome == outcome &&
        (is(self->router, "mscl") || is(self->router, "priced"))) {
        expect_cheapest(self, entry, list, chosen);
        memset(chosen->starts, 0, sizeof chosen->starts);
        chosen->starts[entry->first_slot] = true;
    }
    return outcome;
}

/* A slot that no lightpath of its view holds is blank. */
static void forget_free_slots(layered_judge *self) {
    const layered_study *study = self->state->study;
    for (int view = 0; view < study->bands * study->cores; view++) {
        const int band = view / study->cores;
        bool is_held[MOST_BAND_SLOTS] = {false};
        for (const layered_lightpath *other = self->state->live;
             other < self->state->live + self->state->live_count; other++) {
            memset(is_held + other->first_slot, true,
                   is_in_view(study, other, band, view % study->cores) ? (size_t)other->slots : 0);
        }
        for (int slot = 0; slot < study->band_slots[band]; slot++) {
            self->owners[band][view % study->cores][slot] *= is_held[slot];
        }
    }
}

layered_lightpath layered_expect(layered_judge *self, const eon_log_entry *entry) {
    combination chosen = {.count = 0};
    forget_free_slots(self);
    assert_int_equal(entry->outcome, route(self, entry, &chosen));
    layered_lightpath *own = &chosen.shape;
    if (entry->outcome != EONSIM_ACCEPTED) {
        return *own;
    }
    own->first_slot = allocate(self, &chosen, entry->first_slot);
    assert_true(reference_is_path(&own->path, entry->path));
    assert_int_equal(entry->band, own->band);
    assert_int_equal(entry->mode->modulation[1] - '0', own->modulation);
    assert_int_equal(entry->slots, own->slots);
    assert_int_equal(entry->first_slot, own->first_slot);
    assert_true(layered_fits(self->state, own, chosen.core));
    for (int hop = 0; hop < own->path.hops; hop++) {
        assert_int_equal(entry->cores[hop], own->cores[hop]);
    }
    for (int *owner = &self->owners[own->band][chosen.core][own->first_slot], i = 0; i < own->slots;
         i++) {
        owner[i] = owner[i] == BLANK ? own->slots : owner[i];
    }
    own->arrival = entry->request.arrival;
    own->departure = entry->request.arrival + entry->request.holding;
    return *own;
}
