/* How the placements of watched paths are written down, so that they can be added up.
 *
 * A sum has two rows: the weight of the placements that start at each slot, and of those that end
 * there. A block destroys those that start before its end, but for those that have ended by its
 * start. Each watch has a share in some sums. Vector kernels of up to 128 slots work on whole rows
 * (slot_rows.c), and the others on the edges of free runs (edge_rows.c).
 *
 * Arithmetic wraps, and is exact as long as the true weight at each slot fits in 31 bits. */
#pragma once

#include "strategy/search/watch_list.h"

#if defined(__AVX2__) && EON_CHUNK_WORDS * EON_FIXED_CHUNKS == 2
#define EON_HAS_SLOT_ROWS 1
#else
#define EON_HAS_SLOT_ROWS 0
#endif

enum {
#if defined(__AVX512F__)
    EON_LANES = 16,
#elif defined(__AVX2__)
    EON_LANES = 8,
#else
    EON_LANES = 4,
#endif
};

typedef uint32_t eon_lanes __attribute__((vector_size(4 * EON_LANES), may_alias));

typedef struct {
    eon_lanes **each; /* padded with spares, as a path is */
    int count;
} eon_sum_list;

/* One that is all zero bytes is empty. */
typedef struct eon_share eon_share;

/* Some of an array of shares. */
typedef struct {
    const char *first;
    size_t stride;
    const int *places;
    size_t count;
} eon_share_list;

EON_INLINE const eon_share *eon_listed_share(eon_share_list list, size_t item) {
    return (const eon_share *)(list.first + list.stride * (size_t)list.places[item]);
}

typedef struct {
    int slots;
    int widest;  /* of any placement */
    int vectors; /* in a sum; an even number */
    size_t share_bytes;

    /* For edge_rows.c. */
    struct eon_edit *edits; /* that are still to be made */
    int edit_count;
    int64_t *losses; /* by start, from the last eon_sum_least */
} eon_loss_rows;

typedef struct {
    int64_t loss;
    int first_slot;
} eon_least_loss;

/* `scarcity`, unless NULL, has a factor for each number of placements that a width has. */
EON_INLINE uint32_t eon_scarce_weight(int32_t weight, const float *scarcity, int placements) {
    return (uint32_t)(scarcity ? (weight > 0) + (int32_t)((float)weight * scarcity[placements])
                               : weight);
}

/* A failure shows in the arena. */
#define eon_loss_rows_create EON_KERNEL(eon_loss_rows_create)
eon_loss_rows eon_loss_rows_create(int slots, int widest, eon_arena *arena);

/* Makes a share that of a path with these free slots. Its sums follow, by the next
 * eon_loss_rows_settle. */
#define eon_share_set EON_KERNEL(eon_share_set)
void eon_share_set(eon_loss_rows *rows, eon_share *share, eon_sum_list sums,
                   const eon_chunk *common, const eon_placement_weights *weights,
                   const float *scarcity);

#define eon_loss_rows_settle EON_KERNEL(eon_loss_rows_settle)
void eon_loss_rows_settle(eon_loss_rows *rows);

/* Of the route's starts, the lowest that destroys least, with its extra cost unless those are NULL.
 * They must be below 2^28. They and the sum need a vector after them. */
#define eon_sum_least EON_KERNEL(eon_sum_least)
eon_least_loss eon_sum_least(eon_loss_rows *rows, const eon_lanes *sum, const eonsim_route *route,
                             const uint32_t *extras);

/* No less than a block of that width could destroy of those shares. */
#define eon_shares_most_lost EON_KERNEL(eon_shares_most_lost)
int64_t eon_shares_most_lost(eon_share_list shares, int width);

/* Takes shares out of the sum that eon_sum_least has just seen. It may leave in what matters only
 * to starts whose loss was then `hopeless` or more. */
#define eon_shares_take_away EON_KERNEL(eon_shares_take_away)
void eon_shares_take_away(eon_loss_rows *rows, eon_share_list shares, const eonsim_route *route,
                          int64_t hopeless, eon_lanes *sum);

/* Makes their sum. Only slot rows have this. */
#define eon_shares_add_up EON_KERNEL(eon_shares_add_up)
void eon_shares_add_up(const eon_loss_rows *rows, eon_share_list shares, eon_lanes *sum);
