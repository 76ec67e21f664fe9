#include "strategy/search/capacity_loss.h"

#include "strategy/search/loss_sums.h"

enum {
    BLOCK_WORDS = EON_LANES / 2,
    LISTED_AT_ONCE = 8,
    AHEAD = 6, /* how far down a list memory is fetched */

    /* Where weights keep changing, so few shares are quicker to add up for each route than to keep
     * sums of. */
    FEW_WATCHES = 1000,
};

/* Part of a set of watches. */
typedef uint64_t block __attribute__((vector_size(8 * BLOCK_WORDS), may_alias));

/* What it takes to see whether a watch has changed. */
typedef struct {
    const eon_fibre *fibres;
    uint16_t hops, narrowest;
    uint16_t widest;       /* of the path, in its last watch; otherwise 0 */
    uint16_t family_count; /* of watches */
    int family;            /* its first watch */
    int last_of_path;
    int alternatives;        /* in that one: the path's widest placements */
    int family_alternatives; /* in the family's first: those of all its paths */
} outline;

/* The rest of it. Its share follows. */
typedef struct {
    eon_sum_list sums;
    eon_placement_weights weights;
} __attribute__((aligned(64))) watch;

struct eon_capacity_loss {
    const eonsim_context *context;
    const float *scarcity;
    eon_loss_rows rows;
    eon_loss_sums sums;

    outline *outlines;
    eon_chunk *commons; /* by watch: its path's free slots, when last checked */
    char *watches;
    size_t watch_bytes;

    /* Sets of watches. */
    int blocks;
    block *on_fibre;
    block *unchecked; /* a fibre of theirs has changed */
    block *stale;     /* their share is out of date */
    block *apart;     /* the sums do not count them just once for the route */
    bool has_changed;
    bool has_no_sums;

    int *listed;
    size_t list_capacity;
    eon_lanes *route_sum;
};

EON_INLINE watch *watch_at(const eon_capacity_loss *self, int index) {
    return (watch *)(self->watches + (size_t)index * self->watch_bytes);
}

EON_INLINE eon_share *share_at(const eon_capacity_loss *self, int index) {
    return (eon_share *)(watch_at(self, index) + 1);
}

EON_INLINE block *users_of(const eon_capacity_loss *self, int fibre) {
    return self->on_fibre + (ptrdiff_t)fibre * self->blocks;
}

EON_INLINE void include(block *set, unsigned index) {
    ((uint64_t *)set)[index / 64] |= (uint64_t)1 << index % 64;
}

static void add_watches(eon_capacity_loss *self, const eon_watch *given, int count) {
    /* Paths are copied so that they lie together. */
    for (int i = 0, family = 0; i < count; i++) {
        const eonsim_path path = given[i].path;
        const eon_placement_weights *weights = &given[i].weights;
        family = given[i].starts_family ? i : family;
        self->outlines[i] =
            (outline){EON_COPY(self->context->arena, path.fibres, eon_padded_hops(path.hops)),
                      (uint16_t)path.hops, weights->narrowest,
                      (uint16_t)(given[i].ends_path ? weights->narrowest + weights->widths - 1 : 0),
                      .family = family};
        self->outlines[family].family_count++;
        include(self->unchecked, (unsigned)i);
        for (int hop = 0; hop < path.hops; hop++) {
            include(users_of(self, path.fibres[hop]), (unsigned)i);
        }
    }
    for (int i = count - 1, last = i; i >= 0; i--) {
        last = given[i].ends_path ? i : last;
        self->outlines[i].last_of_path = last;
        self->outlines[i].family_count = self->outlines[self->outlines[i].family].family_count;
    }
    for (int i = 0; i < count; i++) {
        *watch_at(self, i) = (watch){
            self->has_no_sums ? (eon_sum_list){0} : eon_loss_sums_along(&self->sums, given[i].path),
            given[i].weights};
    }
}

eon_capacity_loss *eon_capacity_loss_create(const eon_watch_list *list, const float *scarcity) {
    const eonsim_context *context = list->context;
    const eon_transmission *transmission = &context->network->transmission;
    eon_arena *arena = context->arena;
    const int count = (int)list->count;
    const int blocks = count / (64 * BLOCK_WORDS) + 1;
    const eon_loss_rows rows = eon_loss_rows_create(
        context->spectrum->slots, transmission->widths[transmission->width_count - 1], arena);
    const size_t watch_bytes = sizeof(watch) + (rows.share_bytes + 63) / 64 * 64;
    eon_capacity_loss made = {
        .context = context,
        .scarcity = scarcity,
        .rows = rows,
        .sums = eon_loss_sums_create(context, rows.vectors),
        .outlines = EON_NEW(arena, outline, count),
        .commons = EON_NEW(arena, eon_chunk, (count * eon_spectrum_chunks(context->spectrum))),
        .watches = eon_arena_allocate(arena, list->count, watch_bytes),
        .watch_bytes = watch_bytes,
        .blocks = blocks,
        .on_fibre = eon_arena_allocate(arena, eon_spare_fibre(context->network) + 1U,
                                       (size_t)blocks * sizeof(block)),
        .unchecked = EON_NEW(arena, block, blocks + 1),
        .stale = EON_NEW(arena, block, blocks + 1),
        .apart = EON_NEW(arena, block, blocks + 1),
        .has_changed = true,
        .has_no_sums = EON_HAS_SLOT_ROWS && scarcity && count < FEW_WATCHES,
        .listed = EON_NEW(arena, int, count + LISTED_AT_ONCE),
        .list_capacity = list->count + LISTED_AT_ONCE,
        .route_sum = EON_NEW(arena, eon_lanes, rows.vectors + 1),
    };
    if (!arena->failed) {
        add_watches(&made, list->each, count);
    }
    return arena->failed ? NULL : EON_COPY(arena, &made, 1);
}

void eon_capacity_loss_changed(eon_capacity_loss *self, eonsim_path path) {
    for (int i = 0; i < self->blocks; i++) {
        block users = self->unchecked[i];
        for (int hop = 0; hop < path.hops; hop++) {
            users |= users_of(self, path.fibres[hop])[i];
        }
        self->unchecked[i] = users;
    }
    self->has_changed = true;
}

/* Appends the members of a word. It writes past them, so that the loop's length is seldom wrong. */
EON_INLINE int *list_word(int *next, uint64_t members, int word) {
    int *end = next + __builtin_popcountll(members);
    for (; members; next += LISTED_AT_ONCE) {
        for (int i = 0; i < LISTED_AT_ONCE; i++) {
            next[i] = 64 * word + __builtin_ctzll(members | (uint64_t)1 << 63);
            members &= members - 1;
        }
    }
    return end;
}

EON_INLINE bool is_empty(block part) {
#if defined(__AVX512F__)
    return _mm512_test_epi64_mask((__m512i)part, (__m512i)part) == 0;
#elif defined(__AVX2__)
    return _mm256_testz_si256((__m256i)part, (__m256i)part);
#else
    return (part[0] | part[1]) == 0;
#endif
}

EON_INLINE int *list_block(int *next, block part, int place) {
    if (!is_empty(part)) {
        for (int word = 0; word < BLOCK_WORDS; word++) {
            next = list_word(next, part[word], place * BLOCK_WORDS + word);
        }
    }
    return next;
}

/* Brings the shares of the listed watches up to date. */
static void refresh(eon_capacity_loss *self, const int *end) {
    const int chunks = eon_spectrum_chunks(self->context->spectrum);
    for (const int *index = self->listed; index < end; index++) {
        if (index + AHEAD < end) {
            __builtin_prefetch(watch_at(self, index[AHEAD]));
            __builtin_prefetch(share_at(self, index[AHEAD]));
            __builtin_prefetch((const char *)share_at(self, index[AHEAD]) + 64);
            __builtin_prefetch(watch_at(self, index[AHEAD / 2])->sums.each);
        }
        const outline *own = &self->outlines[*index];
        const int others = self->outlines[own->family].family_alternatives -
                           self->outlines[own->last_of_path].alternatives;
        const watch *weighed = watch_at(self, *index);
        eon_share_set(&self->rows, share_at(self, *index), weighed->sums,
                      self->commons + *index * chunks, &weighed->weights,
                      self->scarcity ? self->scarcity + others : NULL);
    }
    eon_loss_rows_settle(&self->rows);
}

/* If the path's widest placements are more or fewer, the weights of its family are out of date. */
EON_INLINE void recount_alternatives(eon_capacity_loss *self, outline *own,
                                     const eon_chunk *common) {
    const int chunks = eon_spectrum_chunks(self->context->spectrum);
    eon_chunk starts[EON_MAX_CHUNKS];
    eon_slots_starts(starts, common, own->widest, chunks);
    const int gain = eon_slots_count(starts, chunks) - own->alternatives;
    own->alternatives += gain;
    self->outlines[own->family].family_alternatives += gain;
    for (unsigned done = 0; done < own->family_count; done += 32) {
        const uint64_t bits =
            ((uint64_t)(gain != 0) << EON_MIN(own->family_count - done, 32)) - (gain != 0);
        const unsigned first = (unsigned)own->family + done;
        ((uint64_t *)self->stale)[first / 64] |= bits << first % 64;
        ((uint64_t *)self->stale)[first / 64 + 1] |= bits >> 1 >> (63 - first % 64);
    }
}

/* Most paths that share a fibre with a block were not free there anyway. */
static void check(eon_capacity_loss *self) {
    const eon_spectrum spectrum = *self->context->spectrum;
    const int chunks = eon_spectrum_chunks(&spectrum);
    const outline *outlines = self->outlines;
    eon_chunk *commons = self->commons;
    int *end = self->listed;
    for (int i = 0; i < self->blocks; i++) {
        end = list_block(end, self->unchecked[i], i);
        self->unchecked[i] = (block){0};
    }
    int *changed = self->listed;
    for (const int *index = self->listed; index < end; index++) {
        if (!EON_TWO_WORDS && index + 2 * AHEAD < end) {
            __builtin_prefetch(commons + index[2 * AHEAD] * chunks);
            __builtin_prefetch(outlines + index[2 * AHEAD]);
            __builtin_prefetch(outlines[index[AHEAD]].fibres);
        }
        const int own = *index;
        eon_chunk *known = commons + own * chunks;
        eon_chunk common[EON_MAX_CHUNKS];
        eon_chunk differences = {0};
        eon_spectrum_common(&spectrum, (eonsim_path){outlines[own].fibres, outlines[own].hops},
                            common);
        for (int i = 0; i < chunks; i++) {
            differences |= common[i] ^ known[i];
            known[i] = common[i];
        }
        *changed = own;
        changed += eon_chunk_nonzero(differences) != 0;
    }
    self->has_changed = false;
    if (!self->scarcity) {
        refresh(self, changed); /* which then touches so little that it does not pay to wait */
        return;
    }
    for (const int *index = self->listed; index < changed; index++) {
        include(self->stale, (unsigned)*index);
        if (outlines[*index].widest > 0) {
            recount_alternatives(self, &self->outlines[*index], commons + *index * chunks);
        }
    }
}

/* Refreshes the watches that a route crosses, and returns whether any of them is apart. */
EON_INLINE bool cross(eon_capacity_loss *self, eonsim_path path) {
    int *end = self->listed;
    block any = {0};
    for (int i = 0; i < self->blocks; i++) {
        block crossed = {0};
        block before = {0};
        block rejoining = {0};
        for (int group = 0; group < path.hops; group += EON_HOP_GROUP) {
            for (int hop = group; hop < group + EON_HOP_GROUP; hop++) {
                const block users = users_of(self, path.fibres[hop])[i];
                rejoining |= crossed & users & ~before;
                crossed |= users;
                before = users;
            }
        }
        any |= self->apart[i] = self->has_no_sums ? crossed : rejoining;
        if (self->scarcity) {
            end = list_block(end, crossed & self->stale[i], i);
            self->stale[i] &= ~crossed;
        }
    }
    if (end > self->listed) {
        refresh(self, end);
    }
    return !is_empty(any);
}

/* Lists a watch each time that it comes back to the route. */
EON_INLINE size_t list_returns(eon_capacity_loss *self, eonsim_path path) {
    size_t count = 0;
    for (int i = 0; i < self->blocks; i++) {
        const int hops = is_empty(self->apart[i]) ? 0 : path.hops;
        if (!EON_RESERVE(self->context->arena, self->listed, self->list_capacity,
                         count + (size_t)hops * 32 * BLOCK_WORDS + LISTED_AT_ONCE)) {
            return 0;
        }
        int *end = list_block(self->listed + count, self->apart[i], i);
        block crossed = {0};
        block before = {0};
        block once = {0};
        for (int hop = 0; hop < hops; hop++) {
            const block users = users_of(self, path.fibres[hop])[i];
            const block back = crossed & users & ~before;
            end = list_block(end, back & once, i);
            once |= back;
            crossed |= before = users;
        }
        count = (size_t)(end - self->listed);
    }
    return count;
}

EON_INLINE eon_share_list listed_shares(const eon_capacity_loss *self, size_t count) {
    return (eon_share_list){self->watches + sizeof(watch), self->watch_bytes, self->listed, count};
}

/* Corrects the least loss for the paths that were counted more than once, if it might then win. */
static eon_least_loss count_once(eon_capacity_loss *self, const eonsim_route *route,
                                 const uint32_t *extras, eon_least_loss least, int64_t to_beat) {
    const eon_share_list again = listed_shares(self, list_returns(self, route->path));
    const int64_t hopeless =
        EON_MIN(to_beat, least.loss + 1) + eon_shares_most_lost(again, route->slots);
    if (least.loss >= hopeless) {
        return least;
    }
    eon_shares_take_away(&self->rows, again, route, hopeless, self->route_sum);
    return eon_sum_least(&self->rows, self->route_sum, route, extras);
}

/* Returns whether any path counts more than once. */
EON_INLINE bool sum_route(eon_capacity_loss *self, eonsim_path path) {
    if (self->has_changed) {
        check(self);
    }
    const bool any_apart = cross(self, path);
#if EON_HAS_SLOT_ROWS
    if (self->has_no_sums) {
        int *end = self->listed;
        for (int i = 0; i < self->blocks; i++) {
            end = list_block(end, self->apart[i], i);
        }
        eon_shares_add_up(&self->rows, listed_shares(self, (size_t)(end - self->listed)),
                          self->route_sum);
        return false;
    }
#endif
    eon_loss_sums_leaving(&self->sums, path, self->route_sum);
    return any_apart;
}

int64_t eon_capacity_loss_least(eon_capacity_loss *self, const eonsim_route *route,
                                const uint32_t *extras, int64_t to_beat, int *first_slot) {
    const bool counts_again = sum_route(self, route->path);
    eon_least_loss least = eon_sum_least(&self->rows, self->route_sum, route, extras);
    if (counts_again) {
        least = count_once(self, route, extras, least, to_beat);
    }
    *first_slot = least.first_slot;
    return least.loss;
}
