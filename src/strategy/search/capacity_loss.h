/* What a block would cost future requests: the placements that it would destroy.
 *
 * A placement is a start slot that is free, for some width, on a watched path: one of the first
 * candidates of a pair. It weighs as much as the chance of a request for that pair and width. Each
 * watched path keeps two rows, of the weight that starts and that ends at each slot, which are
 * rebuilt only when one of its fibres has changed. The loss of every start on a route then comes
 * from adding the rows of the watched paths that it crosses, in vectors, and one running sum:
 * O(paths crossed x slots / lanes) a route. Weights are integers, so equal losses tie exactly. */
#pragma once

#include "strategy/strategy.h"

typedef struct {
    int paths_per_pair;
    double later_path_weight; /* relative to the candidate before it */

    /* A factor up to 1 on the weight of a path's placements of one width, or NULL. Its index is
     * their number, plus that of the widest placements on the pair's other watched paths. */
    const float *scarcity;
} eon_loss_rule;

typedef struct eon_capacity_loss eon_capacity_loss;

/* All requests together weigh this much. */
#define EON_WHOLE_WEIGHT 0x1p30

/* NULL if memory ran out. */
#define eon_capacity_loss_create EON_KERNEL(eon_capacity_loss_create)
eon_capacity_loss *eon_capacity_loss_create(const eonsim_context *context, eon_loss_rule rule);

#define eon_capacity_loss_changed EON_KERNEL(eon_capacity_loss_changed)
void eon_capacity_loss_changed(eon_capacity_loss *placements, eonsim_path path);

/* The least loss of the route's starts, with the lowest start that has it. */
#define eon_capacity_loss_least EON_KERNEL(eon_capacity_loss_least)
int64_t eon_capacity_loss_least(eon_capacity_loss *self, const eonsim_route *route,
                                int *first_slot);
