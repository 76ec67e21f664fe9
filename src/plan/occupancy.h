/* Lightpaths as they are placed and lifted, and which of them a further one would conflict with.
 * It serves every kind of guard, and a conflict graph as well as a network. */
#pragma once

#include "plan/plan.h"

enum {
    EON_UNPLACED = -1,            /* as a first slot */
    EON_MAX_CONFLICTS = 20000000, /* pairs, in a conflict graph */
};

typedef struct {
    int *lightpaths;
    int count;
    size_t capacity;
} eon_fibre_users;

typedef struct {
    const eon_problem *problem;
    eon_arena *arena;
    eon_lightpath *lightpaths;
    eon_fibre_users *fibres;
    eon_conflict *found;
    int *places;  /* by lightpath: where it is in `found`, if that entry agrees */
    int *changes; /* by slot, and all 0 between calls */
    size_t change_capacity;
} eon_occupancy;

/* It works on the plan's own lightpaths, and starts by unplacing them all. Throughout, a failure
 * shows in the arena. */
eon_occupancy eon_occupancy_create(const eon_problem *problem, eon_plan *plan, eon_arena *arena);

void eon_occupancy_place(eon_occupancy *occupancy, int lightpath, eonsim_path path, int first_slot);
void eon_occupancy_lift(eon_occupancy *occupancy, int lightpath);

/* Lists in `found` the placed lightpaths that an unplaced one would conflict with on that path, and
 * returns how many there are. O(the lightpaths on its fibres). */
int eon_occupancy_conflicts(eon_occupancy *occupancy, int lightpath, eonsim_path path);

/* The lowest slot at which it could start there. */
int eon_occupancy_first_fit(eon_occupancy *occupancy, int lightpath, eonsim_path path);

/* The conflict graph of a routed problem, or its given one. Rejects one past the limit. */
bool eon_find_conflict_graph(eon_conflict_graph *graph, const eon_problem *problem,
                             eon_arena *arena, eon_error *error);
