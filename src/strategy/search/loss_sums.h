/* The shares of many watched paths, added up so that a route need not visit those that it crosses.
 *
 * There is a sum for each passage through a node: from one fibre to the next, or to a path's end. A
 * watched path counts in the passages along it. Wherever it shares a stretch of fibres with a
 * route, it leaves the route again by one passage. So the O(hops x degree) passages that leave a
 * route count each watched path once for each such stretch. */
#pragma once

#include "strategy/search/loss_rows.h"

typedef struct {
    const eonsim_context *context;
    struct eon_passages *leaving; /* by arc: those at its head */
    int vectors;                  /* in a sum */
    eon_lanes *spares[EON_HOP_GROUP];
} eon_loss_sums;

/* A failure shows in the arena, as for the next. */
#define eon_loss_sums_create EON_KERNEL(eon_loss_sums_create)
eon_loss_sums eon_loss_sums_create(const eonsim_context *context, int vectors);

/* The sums in which that path is to count. */
#define eon_loss_sums_along EON_KERNEL(eon_loss_sums_along)
eon_sum_list eon_loss_sums_along(eon_loss_sums *self, eonsim_path path);

/* Adds up the passages that leave a route. */
#define eon_loss_sums_leaving EON_KERNEL(eon_loss_sums_leaving)
void eon_loss_sums_leaving(const eon_loss_sums *self, eonsim_path path, eon_lanes *total);
