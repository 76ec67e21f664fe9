#include "strategy/search/capacity_loss.h"

enum {
#if defined(__AVX512F__)
    LANES = 16,
#elif defined(__AVX2__)
    LANES = 8,
#else
    LANES = 4,
#endif
    SUMMED_AT_ONCE = 4, /* vectors, in registers */
};

typedef int32_t lanes __attribute__((vector_size(4 * LANES), may_alias));

typedef struct {
    int slots;
    int32_t weight;
} width_weight;

typedef struct {
    eonsim_path path;
    width_weight *widths;
    int width_count;
    int first_of_pair, count_of_pair; /* among the watched paths */
    lanes *rows; /* the weight that starts at each slot, and then that whose end is there */
} watched_path;

struct eon_capacity_loss {
    const eonsim_context *context;
    const float *scarcity;
    int vectors; /* in one row, which has a place for the end of the last slot */
    watched_path *watched;
    int watched_count;

    /* Sets of watched paths. */
    int words;
    uint64_t *on_fibre;
    uint64_t *swayed_by_fibre; /* with scarcity, also those whose pair has a path on it */
    uint64_t *stale;

    const lanes **crossed; /* their rows */
    lanes *sums;
    eon_chunk *starts; /* a set for each width, with `margin` empty chunks before and one after */
    int margin;
    int32_t *weights; /* by width */
};

/* Lists the widths that the pair's requests take on a candidate. `totals` is scratch, all 0. */
static void weigh(eon_capacity_loss *self, watched_path *watched, int pair, int reach_class,
                  double scale, int32_t *totals) {
    const eonsim_context *context = self->context;
    const eon_transmission *transmission = &context->network->transmission;
    int count = 0;
    for (int rate = 0; rate < transmission->rate_count; rate++) {
        const int slots = eon_slots_by_class(transmission, rate)[reach_class];
        const int32_t weight = (int32_t)(scale * context->precomputed.chances.rate_chances[rate] *
                                             context->precomputed.chances.pair_chances[rate][pair] +
                                         0.5);
        if (slots > 0 && weight > 0) {
            count += totals[transmission->width_index[slots]] == 0;
            totals[transmission->width_index[slots]] += weight;
        }
    }
    watched->widths = EON_NEW(context->arena, width_weight, count);
    for (int i = 0; watched->widths && i < transmission->width_count; i++) {
        if (totals[i] > 0) {
            watched->widths[watched->width_count++] =
                (width_weight){transmission->widths[i], totals[i]};
        }
        totals[i] = 0;
    }
}

static void add_to_fibres(const eon_capacity_loss *self, uint64_t *sets, eonsim_path path,
                          int index) {
    for (int hop = 0; hop < path.hops; hop++) {
        sets[path.fibres[hop] * self->words + index / 64] |= (uint64_t)1 << index % 64;
    }
}

static bool watch_pair(eon_capacity_loss *self, int source, int target, eon_loss_rule rule,
                       double scale) {
    const eonsim_context *context = self->context;
    const eon_candidate *list = eon_context_candidates(context, source, target);
    const int first = self->watched_count;
    for (int i = 0; list && i < rule.paths_per_pair && list[i].hops > 0; i++) {
        const int index = self->watched_count;
        watched_path *watched = &self->watched[index];
        *watched = (watched_path){.path = {list[i].fibres, list[i].hops}};
        weigh(self, watched, source * context->network->graph->node_count + target,
              list[i].reach_class, scale, self->weights);
        scale *= rule.later_path_weight;
        if (watched->width_count > 0) {
            watched->rows = EON_NEW(context->arena, lanes, 2 * self->vectors);
            add_to_fibres(self, self->on_fibre, watched->path, index);
            self->watched_count++;
        }
    }
    for (int index = first; index < self->watched_count; index++) {
        self->watched[index].first_of_pair = first;
        self->watched[index].count_of_pair = self->watched_count - first;
        for (int other = first; self->scarcity && other < self->watched_count; other++) {
            add_to_fibres(self, self->swayed_by_fibre, self->watched[other].path, index);
        }
    }
    return list && !context->arena->failed;
}

eon_capacity_loss *eon_capacity_loss_create(const eonsim_context *context, eon_loss_rule rule) {
    const eon_transmission *transmission = &context->network->transmission;
    const int nodes = context->network->graph->node_count;
    const int slots = context->spectrum->slots;
    const int most = nodes * (nodes - 1) * EON_MIN(rule.paths_per_pair, context->settings->k);
    eon_arena *arena = context->arena;
    eon_capacity_loss *self = EON_NEW(arena, eon_capacity_loss, 1);
    if (!self) {
        return NULL;
    }
    *self = (eon_capacity_loss){
        .context = context,
        .scarcity = rule.scarcity,
        .vectors = (slots / (2 * LANES) + 1) * 2,
        .watched = EON_NEW(arena, watched_path, most),
        .words = most / 64 + 1,
        .crossed = EON_NEW(arena, const lanes *, most),
        .margin = eon_slots_chunks(slots) + 1,
        .weights = EON_NEW(arena, int32_t, transmission->width_count),
    };
    const size_t set_words = (size_t)eon_fibre_count(context->network) * (size_t)self->words;
    self->on_fibre = EON_NEW(arena, uint64_t, set_words);
    self->swayed_by_fibre = rule.scarcity ? EON_NEW(arena, uint64_t, set_words) : self->on_fibre;
    self->stale = EON_NEW(arena, uint64_t, self->words);
    self->sums = EON_NEW(arena, lanes, 2 * self->vectors);
    self->starts = EON_NEW(arena, eon_chunk, (transmission->width_count + 1) * 2 * self->margin);
    /* So that the weights of a pair's paths add up to no more than its share. */
    const double scale = EON_WHOLE_WEIGHT * (1 - rule.later_path_weight);
    bool ready = !arena->failed;
    for (int pair = 0; ready && pair < nodes * nodes; pair++) {
        ready = pair / nodes == pair % nodes ||
                watch_pair(self, pair / nodes, pair % nodes, rule, scale);
    }
    if (ready) {
        memset(self->stale, 0xff, (size_t)self->words * sizeof(uint64_t));
    }
    return ready ? self : NULL;
}

void eon_capacity_loss_changed(eon_capacity_loss *placements, eonsim_path path) {
    for (int hop = 0; hop < path.hops; hop++) {
        const uint64_t *users = placements->swayed_by_fibre + path.fibres[hop] * placements->words;
        for (int word = 0; word < placements->words; word++) {
            placements->stale[word] |= users[word];
        }
    }
}

/* Adds the weight in each lane whose slot, counting from `first`, is in the set. */
EON_INLINE lanes add_where(lanes sum, const eon_chunk *set, int first, int32_t weight) {
    uint32_t bits = 0;
    memcpy(&bits, (const char *)set + (first >> 3), sizeof bits);
    bits >>= first & 7;
#ifdef __AVX512F__
    return (lanes)_mm512_mask_add_epi32((__m512i)sum, (__mmask16)bits, (__m512i)sum,
                                        _mm512_set1_epi32(weight));
#else
    static const int32_t LANE_BITS[] __attribute__((aligned(32))) = {1, 2, 4, 8, 16, 32, 64, 128};
    return sum + (((*(const lanes *)LANE_BITS & (int32_t)(bits & 0xff)) != 0) & weight);
#endif
}

EON_INLINE eon_chunk *starts_of(const eon_capacity_loss *self, int width) {
    return self->starts + (2 * width + 1) * self->margin;
}

/* The placements of the widest requests on the pair's other watched paths. */
static int count_alternatives(const eon_capacity_loss *self, const watched_path *watched) {
    const eon_spectrum *spectrum = self->context->spectrum;
    int count = 0;
    for (int i = 0; i < watched->count_of_pair; i++) {
        const watched_path *other = &self->watched[watched->first_of_pair + i];
        eon_chunk starts[EON_MAX_CHUNKS];
        if (other != watched) {
            eon_spectrum_starts(spectrum, other->path, other->widths[other->width_count - 1].slots,
                                starts);
            count += eon_slots_count(starts, eon_spectrum_chunks(spectrum));
        }
    }
    return count;
}

static void rebuild(eon_capacity_loss *self, const watched_path *watched) {
    const float *scarcity =
        self->scarcity ? self->scarcity + count_alternatives(self, watched) : NULL;
    const eon_spectrum *spectrum = self->context->spectrum;
    const int chunks = eon_spectrum_chunks(spectrum);
    eon_chunk common[EON_MAX_CHUNKS];
    eon_spectrum_common(spectrum, watched->path, common);
    for (int i = 0; i < watched->width_count; i++) {
        eon_slots_starts(starts_of(self, i), common, watched->widths[i].slots, chunks);
        self->weights[i] = watched->widths[i].weight;
        if (scarcity) {
            self->weights[i] = 1 + (int32_t)((float)self->weights[i] *
                                             scarcity[eon_slots_count(starts_of(self, i), chunks)]);
        }
    }
    const eon_capacity_loss view = *self;
    const watched_path path = *watched;
    for (int vector = 0; vector < view.vectors; vector += 2) {
        lanes starting[2] = {{0}};
        lanes ending[2] = {{0}};
        for (int i = 0; i < path.width_count; i++) {
            for (int j = 0; j < 2; j++) {
                const int slot = (vector + j) * LANES;
                starting[j] = add_where(starting[j], starts_of(&view, i), slot, view.weights[i]);
                ending[j] = add_where(ending[j], starts_of(&view, i), slot - path.widths[i].slots,
                                      view.weights[i]);
            }
        }
        for (int j = 0; j < 2; j++) {
            path.rows[vector + j] = starting[j];
            path.rows[view.vectors + vector + j] = ending[j];
        }
    }
}

/* Lists the rows of the watched paths that share a fibre with this one, up to date. */
static int list_crossed(eon_capacity_loss *self, eonsim_path path) {
    int count = 0;
    for (int word = 0; word < self->words; word++) {
        uint64_t crossed = 0;
        for (int hop = 0; hop < path.hops; hop++) {
            crossed |= self->on_fibre[path.fibres[hop] * self->words + word];
        }
        for (uint64_t stale = crossed & self->stale[word]; stale; stale &= stale - 1) {
            rebuild(self, &self->watched[64 * word + __builtin_ctzll(stale)]);
        }
        self->stale[word] &= ~crossed;
        for (; crossed; crossed &= crossed - 1) {
            self->crossed[count++] = self->watched[64 * word + __builtin_ctzll(crossed)].rows;
        }
    }
    return count;
}

static void add_rows(eon_capacity_loss *self, int count) {
    for (int vector = 0; vector < 2 * self->vectors; vector += SUMMED_AT_ONCE) {
        lanes sums[SUMMED_AT_ONCE] = {{0}};
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < SUMMED_AT_ONCE; j++) {
                sums[j] += self->crossed[i][vector + j];
            }
        }
        memcpy(self->sums + vector, sums, sizeof sums);
    }
}

/* A block destroys the placements that start before its end,
 * but for those that have ended by its start. */
int64_t eon_capacity_loss_least(eon_capacity_loss *self, const eonsim_route *route,
                                int *first_slot) {
    add_rows(self, list_crossed(self, route->path));
    const int32_t *starting = (const int32_t *)self->sums;
    const int32_t *ending = (const int32_t *)(self->sums + self->vectors);
    const int width = route->slots;
    int64_t loss = 0;
    for (int slot = 0; slot < width - 1; slot++) {
        loss += starting[slot];
    }
    /* The loss in the high bits, and the slot in the low, so that one minimum finds both. */
    enum {
        SLOT_BITS = 14
    };
    uint64_t least = UINT64_MAX;
    for (int slot = 0, last = self->context->spectrum->slots - width; slot <= last; slot++) {
        loss += starting[slot + width - 1] - ending[slot];
        const uint64_t barred = (uint64_t)eon_slots_have(eon_route_starts(route), slot) - 1;
        const uint64_t key = (uint64_t)loss << SLOT_BITS | (uint64_t)slot | barred;
        least = EON_MIN(least, key);
    }
    *first_slot = (int)(least & ((1 << SLOT_BITS) - 1));
    return (int64_t)(least >> SLOT_BITS);
}
