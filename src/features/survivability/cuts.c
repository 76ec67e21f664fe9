#include "features/survivability/cuts.h"

/* Doubles that are not negative are in the order of their bits. */
static void schedule(eon_cuts *self, int risk, double after, bool is_at_once) {
    const double mean = self->has_failed[risk] ? self->failures->mttr : self->failures->mttf[risk];
    const double time =
        is_at_once ? after
                   : after - mean * eon_logarithm(eon_random_unit(eon_random_next(&self->random)));
    uint64_t key = 0;
    memcpy(&key, &time, sizeof key);
    eon_heap_push(&self->changes, key, risk);
}

static void find_next_time(eon_cuts *self) {
    const eon_failures *failures = self->failures;
    self->next_time = self->changes.count > 0
                          ? self->start + eon_double_from_bits(self->changes.entries[0].key)
                      : self->scripted < failures->script_length
                          ? fmax(failures->script[self->scripted].time, self->start)
                          : INFINITY;
}

void eon_cuts_start(eon_cuts *self, eon_engine_host *host, const eon_failures *failures,
                    const eon_risks *risks) {
    const int links = host->scenario->network.graph->link_count;
    eon_arena *arena = &host->arena;
    *self =
        (eon_cuts){host,
                   failures,
                   risks,
                   .start = host->now,
                   .random = eon_random_create(host->seed, host->replication, EON_STREAM_FAILURES),
                   .changes = {.arena = arena},
                   .has_failed = EON_NEW(arena, bool, risks->count),
                   .causes = EON_NEW(arena, int, links),
                   .is_cut = EON_NEW(arena, bool, links),
                   .sealed = EON_NEW(arena, uint64_t *, links)};
    /* Each begins as it would be found at a random moment, so a warm-up need not outlast a repair.
     */
    for (int risk = 0; failures->mttf && !arena->failed && risk < risks->count; risk++) {
        const double share_down = failures->mttr / (failures->mttr + failures->mttf[risk]);
        schedule(self, risk, 0, eon_random_unit(eon_random_next(&self->random)) < share_down);
    }
    find_next_time(self);
}

/* Moves each run of slots from a fibre's free ones to its sealed ones, or back.
 */
static void exchange(const eon_cuts *self, eon_piece piece, uint64_t *sealed, bool freeing) {
    eon_engine_host *host = self->host;
    const int slots = host->scenario->network.grid.slots;
    const uint64_t *from = freeing ? sealed : eon_row_of(host, piece.layer, piece.fibre);
    while ((piece.first_slot = eon_slots_next(from, piece.first_slot, slots, true)) < slots) {
        piece.slots = eon_slots_next(from, piece.first_slot, slots, false) - piece.first_slot;
        eon_slots_toggle((eon_chunk *)sealed, piece.first_slot, piece.slots);
        host->operations->change(host, piece, freeing, false);
    }
}

static void exchange_link(eon_cuts *self, int link, bool freeing) {
    eon_engine_host *host = self->host;
    const eon_network *network = &host->scenario->network;
    const int layers = eon_network_layer_count(network);
    const int rows = layers * (2 - network->shared_spectrum);
    if (!self->sealed[link]) {
        self->sealed[link] = EON_NEW(&host->arena, uint64_t, (rows * host->row_words));
    }
    for (int row = 0; self->sealed[link] && row < rows; row++) {
        const eon_piece piece = {row % layers,
                                 .fibre = eon_arc_fibre(network, 2 * link + row / layers)};
        exchange(self, piece, self->sealed[link] + (ptrdiff_t)row * host->row_words, freeing);
    }
}

static void change_risk(eon_cuts *self, int risk, int sign) {
    const eon_numbers links = self->risks->links[risk];
    for (int i = 0; i < links.count; i++) {
        self->causes[links.items[i]] += sign;
    }
}

static void make_next_change(eon_cuts *self) {
    if (self->failures->script) {
        const eon_scripted_change change = self->failures->script[self->scripted++];
        const eon_numbers risks = self->risks->of_link[change.link];
        for (int i = 0; i < risks.count; i++) {
            change_risk(self, risks.items[i], change.sign);
        }
    } else {
        const eon_heap_entry change = eon_heap_pop(&self->changes);
        self->has_failed[change.item] = !self->has_failed[change.item];
        change_risk(self, change.item, self->has_failed[change.item] ? 1 : -1);
        schedule(self, change.item, eon_double_from_bits(change.key), false);
    }
    find_next_time(self);
}

/* Brings the links into line with their causes. */
static void settle(eon_cuts *self) {
    eon_engine_host *host = self->host;
    const eon_graph *graph = host->scenario->network.graph;
    for (int link = 0; link < graph->link_count; link++) {
        const bool is_cut = self->causes[link] > 0;
        if (is_cut != self->is_cut[link]) {
            self->is_cut[link] = is_cut;
            self->cut_links += is_cut ? 1 : -1;
            self->count += is_cut;
            exchange_link(self, link, !is_cut);
            eon_tell_log(host, (eon_event){is_cut ? "cut" : "repair", .link = &graph->links[link]});
        }
    }
    host->is_cut = self->cut_links > 0 ? self->is_cut : NULL;
}

void eon_cuts_advance(eon_cuts *self) {
    for (const double now = self->next_time; self->next_time == now;) {
        make_next_change(self);
    }
    settle(self);
}

void eon_cuts_seal(eon_cuts *self) {
    for (int link = 0; link < self->host->scenario->network.graph->link_count; link++) {
        if (self->is_cut[link]) {
            exchange_link(self, link, false);
        }
    }
}

void eon_cuts_copy(eon_cuts *self, const eon_cuts *original, const uint64_t *seed) {
    const size_t links = (size_t)self->host->scenario->network.graph->link_count;
    memcpy(self->causes, original->causes, links * sizeof *self->causes);
    memcpy(self->has_failed, original->has_failed, (size_t)self->risks->count * sizeof(bool));
    settle(self);
    self->count = original->count;
    self->scripted = original->scripted;
    self->random = seed ? eon_random_create(*seed, 0, EON_STREAM_FAILURES) : original->random;
    self->changes.count = 0;
    for (size_t i = 0; i < original->changes.count; i++) {
        if (seed) {
            schedule(self, (int)i, self->host->now - self->start, false);
        } else {
            self->changes.entries[self->changes.count++] = original->changes.entries[i];
        }
    }
    find_next_time(self);
}

void eon_cuts_finish(eon_cuts *self) {
    for (int link = 0; link < self->host->scenario->network.graph->link_count; link++) {
        if (self->is_cut[link]) {
            exchange_link(self, link, true);
        }
    }
}
