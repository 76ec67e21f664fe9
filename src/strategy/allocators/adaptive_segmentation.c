/* Adaptive segmentation (Wang et al., Algorithm 3). Every slot starts blank, joins the set of the
 * width that first takes it, and is blank again once it is free on every fibre: the paper's text
 * says so, though its pseudocode omits it. O(widths + slots taken) a request. */
#include "strategy/allocators/segmentation.h"

typedef struct {
    int lightpaths; /* that hold the slot; it is blank when there are none */
    int set;
} slot_state;

typedef struct {
    eon_segmentation segmentation;
    slot_state *slots;
} adaptive;

static void *start(const eonsim_context *context) {
    adaptive *self = EON_NEW(context->arena, adaptive, 1);
    if (!self) {
        return NULL;
    }
    self->segmentation = eon_segmentation_create(context);
    self->slots = EON_NEW(context->arena, slot_state, self->segmentation.slots);
    if (!context->arena->failed) {
        eon_slots_toggle(eon_segmentation_blank(&self->segmentation), 0, self->segmentation.slots);
    }
    return self;
}

/* Moves a slot from the blank set to its own, or back. */
static void move_slot(adaptive *self, int slot) {
    eon_slots_toggle(eon_segmentation_blank(&self->segmentation), slot, 1);
    eon_slots_toggle(eon_segmentation_set(&self->segmentation, self->slots[slot].set), slot, 1);
}

static int allocate(void *state, const eonsim_request *request, const eonsim_route *route) {
    (void)request;
    adaptive *self = state;
    return eon_segmentation_fit(&self->segmentation, route);
}

static void changed(void *state, eonsim_path path, int first_slot, int slots_freed) {
    (void)path;
    adaptive *self = state;
    for (int slot = first_slot; slot < first_slot - slots_freed; slot++) {
        if (self->slots[slot].lightpaths++ == 0) {
            self->slots[slot].set = self->segmentation.transmission->width_index[-slots_freed];
            move_slot(self, slot);
        }
    }
    for (int slot = first_slot; slot < first_slot + slots_freed; slot++) {
        if (--self->slots[slot].lightpaths == 0) {
            move_slot(self, slot);
        }
    }
}

/* A slot stays in its set when the lightpath that brought it there has left. */
static void copy(void *state, const void *original) {
    adaptive *self = state;
    const adaptive *other = original;
    const int slots = self->segmentation.slots;
    const int sets = self->segmentation.transmission->width_count + 1;
    memcpy(self->slots, other->slots, (size_t)slots * sizeof *self->slots);
    eon_slots_copy(self->segmentation.sets, other->segmentation.sets,
                   sets * eon_slots_chunks(slots));
}

const eon_algorithm EON_KERNEL(eon_adaptive_segmentation) = {
    .name = "as",
    .summary = "adaptive segmentation: each block width prefers the slots that it took first",
    .uses_fallback = true,
    .calls = {.start = start, .allocate = allocate, .changed = changed, .copy = copy},
};
