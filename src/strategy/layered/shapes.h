/* A walk through a request's combinations for code that finds its own starts, with or without
 * layers. It is not for core switching. */
#pragma once

#include "strategy/layered/combinations.h"

/* Is shown a placement that lacks only its first slot. Returns whether the walk is to stop. */
typedef bool eon_shape_visitor(void *state, const eon_placement *shape);

/* Those that are within reach, in the order of search. Returns whether it was stopped. */
static inline bool eon_visit_shapes(const eonsim_context *context, int rate,
                                    const eon_candidate *candidates, eon_shape_visitor *visit,
                                    void *state) {
    eon_views *views = context->scratch->views;
    for (const eon_candidate *own = candidates; own && own->hops > 0; own++) {
        eon_placement shape = {.path = {own->fibres, own->hops}};
        if (!views) {
            shape.slots =
                eon_slots_by_class(&context->network->transmission, rate)[own->reach_class];
            if (shape.slots > 0 && visit(state, &shape)) {
                return true;
            }
            continue;
        }
        for (const eon_option *option = eon_options_of(views, rate, own->reach_class);
             option && option->mode; option++) {
            for (int i = 0; i < views->per_band; i++) {
                shape = (eon_placement){shape.path, .slots = option->slots, .band = option->band,
                                        .core = option->views[i].core, .mode = option->mode};
                if (visit(state, &shape)) {
                    return true;
                }
            }
        }
    }
    return false;
}
