/* An example plug-in: a joint policy that prefers a short path, and a block that lies snugly
 * against used slots. docs/plugins.md walks through it. */
#include "eonsim.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    const eonsim_context *context;
    double hop_cost;
    int first_slot; /* chosen with the path */
} snug;

static void *start(const eonsim_context *context) {
    snug *self = malloc(sizeof *self);
    if (self) {
        *self = (snug){context, eonsim_get_parameter(context, "hop_cost"), 0};
    }
    return self;
}

/* Each fibre costs hop_cost, and 1 more for each side of the block that is left open. */
static double cost_of(const snug *self, const eonsim_route *route, int slot) {
    double cost = 0;
    for (int hop = 0; hop < route->path.hops; hop++) {
        const int fibre = route->path.fibres[hop];
        cost += self->hop_cost + eonsim_is_free(self->context, fibre, slot - 1) +
                eonsim_is_free(self->context, fibre, slot + route->slots);
    }
    return cost;
}

static eonsim_outcome choose_route(void *state, const eonsim_request *request,
                                   eonsim_route *route) {
    snug *self = state;
    const int slots = eonsim_get_network(self->context).slots;
    eonsim_outcome cause = EONSIM_BLOCKED_REACH;
    eonsim_path best = {0};
    double least = INFINITY;
    for (int i = 0;; i++) {
        const eonsim_path path =
            eonsim_candidate(self->context, request->source, request->target, i);
        if (path.hops == 0) {
            return best.hops > 0 ? eonsim_try_path(self->context, request, best, route) : cause;
        }
        const eonsim_outcome outcome = eonsim_try_path(self->context, request, path, route);
        if (outcome != EONSIM_ACCEPTED && outcome != EONSIM_BLOCKED_REACH) {
            cause = cause == EONSIM_BLOCKED_REACH || outcome > cause ? outcome : cause;
        }
        for (int slot = 0; outcome == EONSIM_ACCEPTED && slot < slots; slot++) {
            const double cost =
                eonsim_can_start(route, slot) ? cost_of(self, route, slot) : INFINITY;
            if (cost < least) {
                least = cost;
                best = path;
                self->first_slot = slot;
            }
        }
    }
}

static int allocate(void *state, const eonsim_request *request, const eonsim_route *route) {
    (void)request;
    (void)route;
    return ((const snug *)state)->first_slot;
}

static const eonsim_parameter PARAMETERS[] = {{"hop_cost", 2}, {NULL, 0}};

const eonsim_strategy eonsim_plugin = {
    .api_version = EONSIM_API_VERSION,
    .parameters = PARAMETERS,
    .start = start,
    .route = choose_route,
    .allocate = allocate,
    .stop = free,
};
