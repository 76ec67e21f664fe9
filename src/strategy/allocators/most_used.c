/* Most used: the block whose slots are taken on the most fibres of the network, and of equals the
 * lowest. O(slots) a request. */
#include "strategy/strategy.h"

typedef struct {
    int slots;
    int *fibres_using; /* by slot */
} most_used;

static void *start(const eonsim_context *context) {
    most_used *self = EON_NEW(context->arena, most_used, 1);
    if (self) {
        self->slots = context->spectrum->slots;
        self->fibres_using = EON_NEW(context->arena, int, self->slots);
    }
    return self;
}

static int allocate(void *state, const eonsim_request *request, const eonsim_route *route) {
    (void)request;
    const most_used *self = state;
    int best = -1;
    int most = -1;
    int use = 0; /* of the block that ends at `last` */
    for (int last = 0; last < self->slots; last++) {
        const int first = last + 1 - route->slots;
        use += self->fibres_using[last];
        if (first >= 0) {
            const int score = eonsim_can_start(route, first) ? use : -1;
            best = score > most ? first : best;
            most = EON_MAX(most, score);
            use -= self->fibres_using[first];
        }
    }
    return best;
}

static void changed(void *state, eonsim_path path, int first_slot, int slots_freed) {
    most_used *self = state;
    for (int slot = first_slot; slot < first_slot + EON_MAX(slots_freed, -slots_freed); slot++) {
        self->fibres_using[slot] += slots_freed > 0 ? -path.hops : path.hops;
    }
}

const eon_algorithm EON_KERNEL(eon_most_used) = {
    .name = "mu",
    .summary = "most used: the block that is most used across the network",
    .calls = {.start = start, .allocate = allocate, .changed = changed},
};
