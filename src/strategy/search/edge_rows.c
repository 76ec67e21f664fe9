/* Shares as the edges of their free runs, in rows of differences. The work does not grow with the
 * length of a run. */
#include "strategy/search/loss_rows.h"

#if !EON_HAS_SLOT_ROWS

enum {
    WIDTH_LANES = EON_MOST_WATCHED_WIDTHS + 1,
    EDITS_AT_ONCE = 64,
    MOST_EDITS_IN_A_WORD = 128,
    MARGIN = WIDTH_LANES, /* before a sum's row of starts, and after its row of ends */
};

typedef uint32_t by_width __attribute__((vector_size(4 * WIDTH_LANES), aligned(4), may_alias));

struct eon_share {
    int64_t total, overhang; /* a block of W slots destroys at most W total + overhang */
    int narrowest;
    uint32_t weights[WIDTH_LANES];
    eon_chunk starts[];
};

/* One edge of a run of starts. In one row it lies at one slot, and in the other at one for each
 * width. */
typedef struct eon_edit {
    by_width each;
    eon_lanes **sums;
    int sum_count;
    uint32_t total;
    int each_at, total_at;
} edit;

EON_INLINE int row_of_ends(const eon_loss_rows *rows) {
    return MARGIN + rows->slots + 1;
}

eon_loss_rows eon_loss_rows_create(int slots, int widest, eon_arena *arena) {
    return (eon_loss_rows){
        .slots = slots,
        .widest = widest,
        .vectors = 2 * ((slots + MARGIN) / EON_LANES + 1),
        .share_bytes = sizeof(eon_share) + (size_t)eon_slots_chunks(slots) * sizeof(eon_chunk),
        .edits = EON_NEW(arena, edit, EDITS_AT_ONCE + MOST_EDITS_IN_A_WORD),
        .losses = EON_NEW(arena, int64_t, slots),
    };
}

/* Vectors go first: one that is loaded just after a store of a part of it would stall. */
void eon_loss_rows_settle(eon_loss_rows *rows) {
    const edit *end = rows->edits + rows->edit_count;
    for (const edit *next = rows->edits; next < end; next++) {
        const edit own = *next;
        for (int done = 0; done < own.sum_count; done += EON_HOP_GROUP) {
            for (int i = 0; i < EON_HOP_GROUP; i++) {
                *(by_width *)((uint32_t *)own.sums[done + i] + own.each_at) += own.each;
            }
        }
    }
    for (const edit *next = rows->edits; next < end; next++) {
        const edit own = *next;
        for (int done = 0; done < own.sum_count; done += EON_HOP_GROUP) {
            for (int i = 0; i < EON_HOP_GROUP; i++) {
                ((uint32_t *)own.sums[done + i])[own.total_at] += own.total;
            }
        }
    }
    rows->edit_count = 0;
}

/* One word of a set of starts, with the words beside it. */
typedef struct {
    uint64_t below, own, above;
} surroundings;

EON_INLINE surroundings surround(const eon_chunk *set, int word, int words) {
    const uint64_t *each = (const uint64_t *)set;
    return (surroundings){word > 0 ? each[word - 1] : 0, each[word],
                          word + 1 < words ? each[word + 1] : 0};
}

EON_INLINE uint64_t run_firsts(surroundings starts) {
    return starts.own & ~(starts.own << 1 | starts.below >> 63);
}

EON_INLINE uint64_t run_lasts(surroundings starts) {
    return starts.own & ~(starts.own >> 1 | starts.above << 63);
}

/* How many of a group's widths fit in the run whose first start is that bit; 0 if none's is. */
EON_INLINE int widths_from(surroundings starts, int bit) {
    const uint64_t ahead = starts.own >> bit | starts.above << 1 << (63 - bit);
    return __builtin_ctzll(~ahead | 1 << WIDTH_LANES) & -(int)(run_firsts(starts) >> bit & 1);
}

EON_INLINE int widths_up_to(surroundings starts, int bit) {
    const uint64_t behind = starts.own << (63 - bit) | starts.below >> 1 >> bit;
    return __builtin_clzll(~behind | (uint64_t)1 << (63 - WIDTH_LANES)) &
           -(int)(run_lasts(starts) >> bit & 1);
}

/* The slots of a word at which an edge could differ between two sets. */
EON_INLINE uint64_t near_changes(surroundings was, surroundings is) {
    uint64_t near = (was.own ^ is.own) | (uint64_t)((was.below ^ is.below) >> 56 != 0) |
                    (uint64_t)((was.above ^ is.above) << 56 != 0) << 63;
    for (int shift = 1; shift < WIDTH_LANES; shift *= 2) {
        near |= near << shift | near >> shift;
    }
    return near;
}

typedef struct {
    by_width rising, falling;
    uint32_t totals[WIDTH_LANES + 1]; /* of the narrowest so many */
} weight_table;

EON_INLINE void tabulate(weight_table *table, const uint32_t *weights) {
    const by_width rising = *(const by_width *)weights;
    table->rising = rising;
    table->falling = __builtin_shufflevector(rising, rising, 7, 6, 5, 4, 3, 2, 1, 0);
    table->totals[0] = 0;
    for (int i = 0; i < WIDTH_LANES; i++) {
        table->totals[i + 1] = table->totals[i] + weights[i];
    }
}

static const uint32_t MASKS[3 * WIDTH_LANES] = {
    [WIDTH_LANES] = ~0U, ~0U, ~0U, ~0U, ~0U, ~0U, ~0U, ~0U};
#define FIRST_LANES(count) (*(const by_width *)(MASKS + 2 * WIDTH_LANES - (count)))
#define LAST_LANES(count) (*(const by_width *)(MASKS + (count)))

/* The two states of a share, in one word. */
typedef struct {
    surroundings was, is;
    const weight_table *old, *new;
    int narrowest;
} change;

/* Lists the edits at the edges among `where`, and returns their end. */
EON_INLINE edit *list_edits(const eon_loss_rows *rows, edit *next, eon_sum_list sums, change own,
                            int word, uint64_t where) {
    const int starts = MARGIN + 64 * word;
    const int ends = row_of_ends(rows) + own.narrowest + 64 * word;
    for (uint64_t each = (run_firsts(own.was) | run_firsts(own.is)) & where; each;
         each &= each - 1) {
        const int bit = __builtin_ctzll(each);
        const int had = widths_from(own.was, bit);
        const int has = widths_from(own.is, bit);
        *next++ = (edit){(own.new->rising &FIRST_LANES(has)) - (own.old->rising & FIRST_LANES(had)),
                         sums.each,
                         sums.count,
                         own.new->totals[has] - own.old->totals[had],
                         ends + bit,
                         starts + bit};
    }
    for (uint64_t each = (run_lasts(own.was) | run_lasts(own.is)) & where; each; each &= each - 1) {
        const int bit = __builtin_ctzll(each);
        const int had = widths_up_to(own.was, bit);
        const int has = widths_up_to(own.is, bit);
        *next++ = (edit){(own.old->falling & LAST_LANES(had)) - (own.new->falling &LAST_LANES(has)),
                         sums.each,
                         sums.count,
                         own.old->totals[had] - own.new->totals[has],
                         starts + bit + 2 - WIDTH_LANES,
                         ends + bit + 1};
    }
    return next;
}

void eon_share_set(eon_loss_rows *rows, eon_share *share, eon_sum_list sums,
                   const eon_chunk *common, const eon_placement_weights *weights,
                   const float *scarcity) {
    const int chunks = eon_slots_chunks(rows->slots);
    const int words = (rows->slots + 63) / 64;
    weight_table old;
    weight_table new;
    tabulate(&old, share->weights);
    eon_chunk starts[EON_MAX_CHUNKS];
    eon_chunk wider[EON_MAX_CHUNKS];
    eon_slots_starts(starts, common, weights->narrowest, chunks);
    eon_slots_copy(wider, starts, chunks);
    bool is_reweighed = false;
    share->total = share->overhang = 0;
    share->narrowest = weights->narrowest;
    for (int i = 0; i < weights->widths; i++) {
        const uint32_t weight = eon_scarce_weight(weights->by_width[i], scarcity,
                                                  scarcity ? eon_slots_count(wider, chunks) : 0);
        is_reweighed |= weight != share->weights[i];
        share->weights[i] = weight;
        share->total += weight;
        share->overhang += (int64_t)weight * (weights->narrowest + i - 1);
        eon_slots_erode(wider, (eon_shift)EON_SHIFT(1), chunks);
    }
    tabulate(&new, share->weights);
    for (int word = 0; word < words; word++) {
        const change own = {surround(share->starts, word, words), surround(starts, word, words),
                            &old, &new, weights->narrowest};
        const edit *end = list_edits(rows, rows->edits + rows->edit_count, sums, own, word,
                                     is_reweighed ? UINT64_MAX : near_changes(own.was, own.is));
        rows->edit_count = (int)(end - rows->edits);
        if (rows->edit_count >= EDITS_AT_ONCE) {
            eon_loss_rows_settle(rows);
        }
    }
    eon_slots_copy(share->starts, starts, chunks);
}

int64_t eon_shares_most_lost(eon_share_list shares, int width) {
    int64_t most = 0;
    for (size_t i = 0; i < shares.count; i++) {
        const eon_share *share = eon_listed_share(shares, i);
        most += width * share->total + share->overhang;
    }
    return most;
}

/* Takes out of a sum the placements of a share that do not start among the `far` slots. */
static void take_away(eon_loss_rows *rows, const eon_share *share, const eon_chunk *far,
                      eon_lanes *sum) {
    static const weight_table NOTHING;
    const int chunks = eon_slots_chunks(rows->slots);
    const int words = (rows->slots + 63) / 64;
    eon_chunk near[EON_MAX_CHUNKS];
    eon_slots_minus(near, share->starts, far, chunks);
    if (!eon_slots_any(near, chunks)) {
        return;
    }
    weight_table old;
    tabulate(&old, share->weights);
    for (int word = 0; word < words; word++) {
        if (((const uint64_t *)far)[word] == UINT64_MAX) {
            continue;
        }
        const change own = {surround(near, word, words), {0}, &old, &NOTHING, share->narrowest};
        const edit *end = list_edits(rows, rows->edits, (eon_sum_list){0}, own, word, UINT64_MAX);
        for (const edit *next = rows->edits; next < end; next++) {
            *(by_width *)((uint32_t *)sum + next->each_at) += next->each;
            ((uint32_t *)sum)[next->total_at] += next->total;
        }
    }
}

void eon_shares_take_away(eon_loss_rows *rows, eon_share_list shares, const eonsim_route *route,
                          int64_t hopeless, eon_lanes *sum) {
    eon_chunk far[EON_MAX_CHUNKS] = {{0}};
    eon_slots_fill(far, eon_slots_chunks(rows->slots));
    for (int word = 0; 64 * word < rows->slots; word++) {
        for (uint64_t each = route->starts[word]; each; each &= each - 1) {
            const int slot = 64 * word + __builtin_ctzll(each);
            if (rows->losses[slot] < hopeless) {
                eon_slots_clear(
                    (uint64_t *)far, EON_MAX(slot + 1 - rows->widest, 0),
                    EON_MIN(slot + route->slots + EON_MOST_WATCHED_WIDTHS - 1, rows->slots));
            }
        }
    }
    for (size_t i = 0; i < shares.count; i++) {
        take_away(rows, eon_listed_share(shares, i), far, sum);
    }
}

eon_least_loss eon_sum_least(eon_loss_rows *rows, const eon_lanes *sum, const eonsim_route *route,
                             const uint32_t *extras) {
    const uint32_t *starting = (const uint32_t *)sum + MARGIN + route->slots - 1;
    const uint32_t *ending = (const uint32_t *)sum + row_of_ends(rows);
    const int last = eon_slots_last(route->starts, rows->slots);
    int64_t *losses = rows->losses;
    uint32_t step = 0;
    int64_t loss = 0;
    for (int slot = 1 - route->slots; slot < 0; slot++) {
        step += starting[slot];
        loss += (int32_t)step;
    }
    for (int slot = 0; slot <= last; slot++) {
        step += starting[slot] - ending[slot];
        loss += (int32_t)step;
        losses[slot] = loss;
    }
    /* The loss in the high bits, and the slot in the low, so that one minimum finds both. */
    enum {
        SLOT_BITS = 14
    };
    int64_t least = INT64_MAX;
    for (int word = 0; word <= last / 64; word++) {
        for (uint64_t each = route->starts[word]; each; each &= each - 1) {
            const int slot = 64 * word + __builtin_ctzll(each);
            losses[slot] += extras ? extras[slot] : 0;
            least = EON_MIN(least, losses[slot] << SLOT_BITS | slot);
        }
    }
    return (eon_least_loss){least >> SLOT_BITS, (int)(least & ((1 << SLOT_BITS) - 1))};
}

#endif
