#include "features/wavebands/plan/stages.h"

bool eon_add_fibre(eon_banding_work *work, eon_error *error) {
    work->plan->fibers++;
    return eon_banded_slots(work) <= EON_MAX_SLOTS ||
           eon_reject(
               error, EON_NO_ORIGIN,
               "the demands need more than %d wavelengths on a link, in all its fibres; use fewer",
               EON_MAX_SLOTS);
}

static eon_chunk *taken_on(const eon_banding_work *work, eon_fibre arc) {
    return work->taken + arc * EON_MAX_CHUNKS;
}

bool eon_is_untaken(const eon_banding_work *work, eonsim_path path, int first_slot, int slots) {
    const int end = first_slot + slots;
    for (int hop = 0; hop < path.hops; hop++) {
        if (eon_slots_next((const uint64_t *)taken_on(work, path.fibres[hop]), first_slot, end,
                           true) < end) {
            return false;
        }
    }
    return true;
}

/* The first free block from that slot on, going round at the end; or -1. */
static int next_fit(const eon_banding_work *work, eonsim_path path, int from, int slots) {
    for (int tried = 0; tried < eon_banded_slots(work); tried += slots) {
        const int first_slot = (from + tried) % eon_banded_slots(work);
        if (eon_is_untaken(work, path, first_slot, slots)) {
            return first_slot;
        }
    }
    return -1;
}

static int unassigned(const eon_banding_work *work, const eon_banded_route *route) {
    const int wanted = work->problem->demands[route->demand].slots;
    const eon_lightpath *own = work->plan->plan.lightpaths + work->first_lightpaths[route->demand];
    int left = 0;
    while (left < wanted && own[wanted - 1 - left].slots == 0) {
        left++;
    }
    return left;
}

static void light(eon_banding_work *work, const eon_banded_route *route, int first_slot,
                  int count) {
    const eon_lightpath *demand = &work->problem->demands[route->demand];
    eon_lightpath *next = work->plan->plan.lightpaths + work->first_lightpaths[route->demand] +
                          demand->slots - unassigned(work, route);
    for (int slot = first_slot; slot < first_slot + count; slot++) {
        *next++ = (eon_lightpath){demand->source, demand->target, 1, slot, route->path};
    }
    for (int hop = 0; hop < route->path.hops; hop++) {
        eon_slots_toggle(taken_on(work, route->path.fibres[hop]), first_slot, count);
    }
}

/* Algorithm 6. Moves `from` past the last wavelength taken. */
static bool light_the_rest(eon_banding_work *work, const eon_banded_route *route, int *from,
                           eon_error *error) {
    while (unassigned(work, route) > 0) {
        const int slot = next_fit(work, route->path, *from, 1);
        if (slot >= 0) {
            light(work, route, slot, 1);
            *from = slot + 1;
        } else if (!eon_add_fibre(work, error)) {
            return false;
        }
    }
    return true;
}

bool eon_assign_first_fit(eon_banding_work *work, eon_error *error) {
    bool fits = true;
    for (int i = 0; fits && i < work->problem->demand_count; i++) {
        fits = light_the_rest(work, &work->routes[i], &(int){0}, error);
    }
    return fits;
}

/* Algorithm 5: gives a route bands of its own while it has at least `fewest` lightpaths for one. */
static void light_bands(eon_banding_work *work, const eon_banded_route *route, int fewest,
                        int *from) {
    const int size = work->banding->band_size;
    for (int slot = 0; unassigned(work, route) >= fewest &&
                       (slot = next_fit(work, route->path, *from, size)) >= 0;
         *from = slot + size) {
        light(work, route, slot, EON_MIN(size, unassigned(work, route)));
    }
}

bool eon_assign_by_band(eon_banding_work *work, eon_error *error) {
    const eon_banded_route *end = work->routes + work->problem->demand_count;
    const int size = work->banding->band_size;
    int band_slot = 0;
    int slot = 0;
    bool fits = true;
    for (const eon_banded_route *route = work->routes; route < end; route++) {
        light_bands(work, route, size, &band_slot);
    }
    for (const eon_banded_route *route = work->routes; fits && route < end; route++) {
        if (route->path.hops >= work->banding->min_overlap) {
            slot = route->starts_band ? (slot + size - 1) / size * size : slot;
            fits = light_the_rest(work, route, &slot, error);
        }
    }
    for (const eon_banded_route *route = work->routes; fits && route < end; route++) {
        light_bands(work, route, 1, &band_slot);
        fits = light_the_rest(work, route, &slot, error);
    }
    return fits;
}
