/* What a block would cost future requests: the weight of the placements that it would destroy.
 *
 * A placement is a start that is free, for some width, on a watched path (watch_list.h). Each watch
 * has a share (loss_rows.h) in the sums along its path (loss_sums.h). A share is brought up to date
 * only when its starts or its weights have changed, and a route that crosses it is asked about. The
 * loss of every start on that route then comes from a few sums, less the shares of paths that meet
 * it twice. Weights are integers, so equal losses tie exactly. */
#pragma once

#include "strategy/search/watch_list.h"

typedef struct eon_capacity_loss eon_capacity_loss;

/* `scarcity`, unless NULL, has a factor up to 1 on the weight of a path's placements of one width.
 * Its index is their number, plus that of the widest placements on the other paths of its family.
 * Returns NULL if memory ran out, now or for the list. */
#define eon_capacity_loss_create EON_KERNEL(eon_capacity_loss_create)
eon_capacity_loss *eon_capacity_loss_create(const eon_watch_list *list, const float *scarcity);

#define eon_capacity_loss_changed EON_KERNEL(eon_capacity_loss_changed)
void eon_capacity_loss_changed(eon_capacity_loss *self, eonsim_path path);

/* The least loss of the route's starts, with the lowest start that has it; or, if that is not below
 * `to_beat`, some other loss that is not. `extras`, unless NULL, adds to each start's
 * (loss_rows.h). */
#define eon_capacity_loss_least EON_KERNEL(eon_capacity_loss_least)
int64_t eon_capacity_loss_least(eon_capacity_loss *self, const eonsim_route *route,
                                const uint32_t *extras, int64_t to_beat, int *first_slot);
