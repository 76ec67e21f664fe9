/* The stages of the waveband methods. Throughout, running out of memory shows in the arena. */
#pragma once

#include "features/wavebands/plan/banding.h"
#include "network/slots.h"

/* A demand's route, and its place in a group of routes that are banded together. */
typedef struct {
    int demand;
    eonsim_path path;
    bool starts_band; /* it leads a group, or is the first that shares only the leader's target */
} eon_banded_route;

typedef struct {
    const eon_problem *problem;
    const eon_banding *banding;
    eon_path_finder *finder;
    eon_banded_route *routes; /* one for each demand, group by group */
    int *first_lightpaths;    /* by demand */
    eon_chunk *taken;         /* by arc, a set of EON_MAX_CHUNKS: the slots of working lightpaths */
    eon_banded_plan *plan;
    eon_arena *arena;
} eon_banding_work;

/* Stage 1: routes, the longest first, each on its least loaded candidate that has a disjoint way
 * round, and followed by the demands that can take a part of it. */
void eon_route_in_groups(eon_banding_work *work);

/* Stages 2 and 3: whole bands, and then the wavelengths left over. */
bool eon_assign_by_band(eon_banding_work *work, eon_error *error);

/* Instead, for path protection: every lightpath by first fit. */
bool eon_assign_first_fit(eon_banding_work *work, eon_error *error);

/* Stage 4: a backup for each band segment, or else for each lightpath. Rejects a route that has no
 * disjoint way round. */
bool eon_add_backups(eon_banding_work *work, bool by_segment, eon_error *error);

/* The slots that an arc has so far. */
static inline int eon_banded_slots(const eon_banding_work *work) {
    return work->plan->fibers * work->problem->network->grid.slots;
}

/* Rejects a plan that would pass EON_MAX_SLOTS. */
bool eon_add_fibre(eon_banding_work *work, eon_error *error);

bool eon_is_untaken(const eon_banding_work *work, eonsim_path path, int first_slot, int slots);
