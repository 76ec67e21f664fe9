#include "plan/first_fit.h"

#include "network/slots.h"
#include "plan/occupancy.h"

/* The free slots of every fibre. Unlike a simulation's, they grow as they are needed. Each
 * lightpath takes its guard above it. */
typedef struct {
    eon_arena *arena;
    int fibre_count;
    int chunks;
    eon_chunk *rows; /* and one more, to work in */
    int *open;       /* by fibre: its first chunk that is not full */
    int top;         /* all is free from this slot on */
} open_spectrum;

static eon_chunk *row_of(const open_spectrum *spectrum, int fibre) {
    return spectrum->rows + (ptrdiff_t)fibre * spectrum->chunks;
}

static bool make_room(open_spectrum *spectrum, int chunks) {
    if (chunks <= spectrum->chunks) {
        return true;
    }
    open_spectrum grown = *spectrum;
    grown.chunks = 2 * chunks;
    grown.rows =
        EON_NEW(grown.arena, eon_chunk, (size_t)(grown.fibre_count + 1) * (size_t)grown.chunks);
    for (int fibre = 0; grown.rows && fibre < grown.fibre_count; fibre++) {
        eon_slots_fill(row_of(&grown, fibre), grown.chunks);
        if (spectrum->rows) {
            eon_slots_copy(row_of(&grown, fibre), row_of(spectrum, fibre), spectrum->chunks);
        }
    }
    *spectrum = grown;
    return grown.rows != NULL;
}

static bool take_lowest(open_spectrum *spectrum, eon_lightpath *lightpath, int width) {
    const eonsim_path path = lightpath->path;
    const int end = eon_slots_chunks(spectrum->top + width + 1);
    if (!make_room(spectrum, end) || !spectrum->rows) {
        return false;
    }
    int low = 0;
    for (int hop = 0; hop < path.hops; hop++) {
        low = EON_MAX(low, spectrum->open[path.fibres[hop]]);
    }
    eon_chunk *common = row_of(spectrum, spectrum->fibre_count);
    eon_slots_fill(common, end - low);
    for (int hop = 0; hop < path.hops; hop++) {
        eon_slots_and(common, common, row_of(spectrum, path.fibres[hop]) + low, end - low);
    }
    eon_slots_starts(common, common, width, end - low);
    lightpath->first_slot = low * EON_CHUNK_SLOTS + eon_slots_first(common, end - low);
    spectrum->top = EON_MAX(spectrum->top, lightpath->first_slot + width);
    for (int hop = 0; hop < path.hops; hop++) {
        eon_chunk *row = row_of(spectrum, path.fibres[hop]);
        eon_slots_toggle(row, lightpath->first_slot, width);
        for (int *open = &spectrum->open[path.fibres[hop]]; !eon_slots_any(row + *open, 1);) {
            ++*open;
        }
    }
    return true;
}

static void fit_with_one_guard(eon_plan *plan, const int *order, const eon_problem *problem,
                               eon_arena *arena) {
    open_spectrum spectrum = {.arena = arena, .fibre_count = eon_fibre_count(problem->network)};
    spectrum.open = EON_NEW(arena, int, spectrum.fibre_count);
    bool fits = spectrum.open != NULL;
    for (int i = 0; fits && i < plan->count; i++) {
        eon_lightpath *lightpath = &plan->lightpaths[order[i]];
        fits = take_lowest(&spectrum, lightpath, lightpath->slots + problem->guard_slots);
    }
}

static void fit_by_conflicts(eon_plan *plan, const int *order, const eon_problem *problem,
                             eon_arena *arena) {
    eon_occupancy occupancy = eon_occupancy_create(problem, plan, arena);
    for (int i = 0; !arena->failed && i < plan->count; i++) {
        const eonsim_path path = plan->lightpaths[order[i]].path;
        eon_occupancy_place(&occupancy, order[i], path,
                            eon_occupancy_first_fit(&occupancy, order[i], path));
    }
}

bool eon_first_fit(eon_plan *plan, const int *order, const eon_problem *problem) {
    eon_arena arena = {0};
    (eon_has_one_guard(problem) ? fit_with_one_guard : fit_by_conflicts)(plan, order, problem,
                                                                         &arena);
    eon_plan_measure(plan, problem);
    const bool fitted = !arena.failed;
    eon_arena_free(&arena);
    return fitted;
}

void eon_compact(eon_plan *plan, const eon_problem *problem, eon_arena *arena) {
    const int *order = eon_order_by_first_slot(plan, arena);
    for (int i = 0; !arena->failed && i < plan->count; i++) {
        plan->lightpaths[i].slots = problem->demands[i].slots;
    }
    arena->failed = arena->failed || !eon_first_fit(plan, order, problem);
}
