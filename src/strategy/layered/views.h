/* A strategy at work where there are layers.
 *
 * A view is what an allocator sees: one band of one core or, with core switching, one band of all
 * cores. Each has a context that shows it as a network without layers, and an allocator of its own.
 * So allocators and plug-ins need not know of bands or cores.
 *
 * A combination is a path, a band, a mode and a core. A router chooses one that has a start, and
 * that view's allocator chooses among its starts. */
#pragma once

#include "network/layered_spectrum.h"
#include "strategy/roles.h"

typedef struct eon_views eon_views;

typedef struct eon_view {
    eonsim_context context;
    eon_roles roles; /* the router only if it has a state in each view */
    eon_views *views;
    int band;
    int core;               /* with core switching, the first in the order */
    eon_spectrum *anywhere; /* with core switching, the slots free in any core, if those are read */
} eon_view;

/* A band and a mode that is within reach there. */
typedef struct {
    const eon_named_mode *mode; /* NULL ends a list */
    int band;
    int slots;
    eon_view *views; /* the band's */
    int rank;        /* among all of its rate */
} eon_option;

typedef struct {
    eon_view *view;
    const eon_option *option;
    eonsim_route route;
} eon_combination;

struct eon_views {
    const eonsim_context *whole;
    const eon_layered_spectrum *spectrum;
    const eon_layer_order *order;
    const eon_constraints
        *constraints; /* that starts must pass: all, but during a search for a detour */
    bool core_switching;
    eon_view *each; /* by band and then by core, in the strategy's order */
    int count;
    int per_band;
    eon_view **by_layer;
    const eon_option **options;     /* [rate][reach class], each list made when first needed */
    const eon_option **all_options; /* [rate], likewise, whatever their reach */

    /* Sets `chosen`, if it accepts. */
    eonsim_outcome (*route)(eon_views *views, const eonsim_request *request);
    const eon_algorithm *router;
    struct eon_layered_search *search; /* if it searches */
    eon_roles chooser;                 /* if it is asked once */
    bool lowest_only;                  /* the allocator takes the lowest start */
    bool is_listening;                 /* something needs to hear of each change */

    eon_combination chosen;
    eon_combination tried;         /* for a router that compares them, and by eonsim_try_path */
    eon_combination answer;        /* a plug-in's, in one view */
    eonsim_outcome furthest_tried; /* by eonsim_try_path, for this request */
    uint8_t *cores;                /* by hop, of the last placement with core switching */
    eon_fibre *padded;             /* the last path of eonsim_try_path */
};
