/* A static problem: all demands are known, none may be blocked, and the spectrum has no end.
 *
 * A guard lies only between two lightpaths that share a fibre, not at the spectrum's edges. */
#pragma once

#include "base/error.h"
#include "network/k_shortest.h"

enum {
    EON_MAX_DEMANDS = 250000,
    EON_MAX_PLAN_SLOTS = 100000000, /* of all demands and their guards together */
    EON_SHARED_LINKS = -1, /* a guard of as many slots as two paths have fibres in common */
};

typedef enum {
    EON_PROBLEM_RSA,
    EON_PROBLEM_DSA,        /* the routes are given, or else the shortest */
    EON_PROBLEM_PROTECTION, /* its demands are in plan/protection/protection.h */
    EON_PROBLEM_WAVEBAND,   /* a demand's slots are so many lightpaths */
} eon_problem_kind;

typedef enum {
    EON_OBJECTIVE_MAX,   /* the slots of the fullest fibre, up to its highest in use */
    EON_OBJECTIVE_TOTAL, /* the sum of that over all fibres */
    EON_OBJECTIVE_PORTS, /* of a waveband plan */
} eon_objective;

/* As a demand it has no first slot yet, and no hops if its route is free. */
typedef struct {
    int source;
    int target;
    int slots; /* without the guard */
    int first_slot;
    eonsim_path path;
} eon_lightpath;

static inline int eon_end_slot(const eon_lightpath *lightpath) {
    return lightpath->first_slot + lightpath->slots;
}

/* The same links from the other end. A failure shows in the arena. */
eon_lightpath eon_reversed(const eon_lightpath *lightpath, const eon_network *network,
                           eon_arena *arena);

/* Another lightpath, and the guard to keep from it. */
typedef struct {
    int other;
    int guard;
} eon_conflict;

/* The conflicts of vertex v are rows[v] up to rows[v + 1]. Each is listed at both ends. */
typedef struct {
    eon_conflict **rows;
} eon_conflict_graph;

typedef struct {
    eon_problem_kind kind;
    eon_objective objective;
    const eon_network *network; /* NULL if a conflict graph is given instead */
    eon_conflict_graph graph;
    int guard_slots; /* or EON_SHARED_LINKS */
    const eon_lightpath *demands;
    int demand_count;
    int k;
    eon_path_order path_order;
    uint64_t seed;
} eon_problem;

static inline bool eon_has_one_guard(const eon_problem *problem) {
    return problem->network && problem->guard_slots != EON_SHARED_LINKS;
}

/* The least guard between two lightpaths on a fibre. */
static inline int eon_least_guard(const eon_problem *problem) {
    return problem->guard_slots == EON_SHARED_LINKS ? 1 : problem->guard_slots;
}

/* A fibre's load is the sum of these, and it needs that many slots, less one guard. */
static inline int eon_padded_slots(const eon_problem *problem, int demand) {
    return problem->demands[demand].slots + eon_least_guard(problem);
}

/* The greatest common divisor of the padded sizes. With one guard, any plan can be moved down until
 * every lightpath starts at a multiple of it. */
int eon_slot_unit(const eon_problem *problem);

bool eon_has_free_routes(const eon_problem *problem);

/* Rejects demands that, with their guards, pass EON_MAX_PLAN_SLOTS. */
bool eon_check_total_slots(double slots, eon_origin origin, eon_error *error);
