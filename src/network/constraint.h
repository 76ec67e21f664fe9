/* Constraints: whatever, besides reach and free slots, can refuse a placement.
 *
 * A constraint narrows the starts that a route allows, hears of every placement that is taken or
 * freed, and names its cause of blocking. Its feature imposes it on the network. Every router that
 * walks candidate paths then heeds it, and so does every plug-in. Where there are layers it also
 * applies to the path that a searching router finds; elsewhere those are refused. */
#pragma once

#include "base/cpu.h"
#include "network/margins.h"
#include "network/network.h"
#include "network/placement.h"

typedef struct eon_constraint {
    const char *name;     /* in messages, after "does not know of" */
    const char *refusal;  /* what is wrong with a plug-in's path that it leaves no start on */
    eonsim_outcome cause; /* its own row of network/causes.h */

    /* Makes the state of one run, on an empty network. A failure shows in the arena. */
    void *(*start)(const eon_network *network, const void *settings, eon_cpu cpu, eon_arena *arena);

    /* Clears those of the starts at which it refuses such a placement, and returns whether any is
     * left. The path need not be padded. With `lowest_only`, those above the lowest that is left
     * may go untested. */
    bool (*narrow)(const void *state, const eon_placement *shape, uint64_t *starts,
                   bool lowest_only);

    /* These come in order of time. */
    void (*taken)(void *state, eon_connection *holder, const eon_placement *placement);
    void (*freed)(void *state, const eon_placement *placement);

    /* Whether it holds nothing, as it must after the last departure. */
    bool (*is_idle)(const void *state);

    /* The rest may be NULL. */

    /* If its cause has a figure: that of a placement that is about to be taken, or NaN. */
    double (*figure)(const void *state, const eon_placement *placement);

    /* Whether it decides the same whatever else is lit. It then admits a placement just if the
     * burdens of each stretch's links add up to at most 1, and searching routers go around what it
     * refuses. */
    bool (*is_constant)(const void *state);
    double (*burden)(const void *state, const eon_placement *one_link);

    /* A stretch beyond which it refuses that mode in that band and core, on any path and whatever
     * else is lit. Searching routers take it as a reach. */
    eon_length (*reach)(const void *state, const eon_named_mode *mode, int band, int core);

    /* For a state that has taken every live placement of the original: takes over its counts. */
    void (*copy)(void *state, const void *original);

    /* The sum of what eon_note_violation has returned to it. */
    int64_t (*violations)(const void *state);

    /* By modulation, of the measured lightpaths as they were admitted. One constraint has this. */
    const eon_margin_counts *(*margins)(const void *state);
} eon_constraint;

/* For a connection that has passed its threshold. Returns whether it is one more to count. */
static inline bool eon_note_violation(eon_connection *connection) {
    const bool counts = !connection->is_violated && connection->sequence >= 0;
    connection->is_violated = true;
    return counts;
}

/* The settings must outlive the network. */
void eon_impose(eon_network *network, const eon_constraint *constraint, const void *settings,
                eon_check check);

/* The first whose verdicts depend on what else is lit, or NULL. */
const eon_constraint *eon_find_varying_constraint(const eon_network *network);

/* The network's constraint of that cause, or NULL. */
const eon_constraint_setting *eon_find_constraint(const eon_network *network, eonsim_outcome cause);

/* The constraints of one run: the network's, and then any of its extensions, which judge the path
 * alone. */
typedef struct {
    int count;
    int imposed; /* the network's */
    const eon_constraint *each[EON_OUTCOME_COUNT];
    void *states[EON_OUTCOME_COUNT];
} eon_constraints;

/* The network's. A failure shows in the arena. */
eon_constraints *eon_constraints_start(const eon_network *network, eon_cpu cpu, eon_arena *arena);

/* That of that cause; NULL if there is none, or they are NULL. */
const eon_constraint *eon_constraint_of_cause(const eon_constraints *constraints,
                                              eonsim_outcome cause);

/* The state of that constraint; NULL if it is not among them, or they are NULL. */
void *eon_constraint_state(const eon_constraints *constraints, const eon_constraint *constraint);

static inline eonsim_outcome eon_narrow_by_first(const eon_constraints *constraints, int count,
                                                 const eon_placement *shape, uint64_t *starts,
                                                 bool lowest_only) {
    for (int i = 0; i < count; i++) {
        if (!constraints->each[i]->narrow(constraints->states[i], shape, starts,
                                          lowest_only && i >= constraints->imposed - 1)) {
            return constraints->each[i]->cause;
        }
    }
    return EONSIM_ACCEPTED;
}

/* Narrows the starts by each in turn. Returns the cause of the one that leaves none, if one
 * does. */
static inline eonsim_outcome eon_constraints_narrow(const eon_constraints *constraints,
                                                    const eon_placement *shape, uint64_t *starts,
                                                    bool lowest_only) {
    return eon_narrow_by_first(constraints, constraints ? constraints->count : 0, shape, starts,
                               lowest_only);
}

/* The same by the network's alone. */
static inline eonsim_outcome eon_narrow_by_imposed(const eon_constraints *constraints,
                                                   const eon_placement *shape, uint64_t *starts,
                                                   bool lowest_only) {
    return eon_narrow_by_first(constraints, constraints ? constraints->imposed : 0, shape, starts,
                               lowest_only);
}

/* The same for a route, where there are no layers. */
static inline eonsim_outcome eon_constraints_narrow_route(const eon_constraints *constraints,
                                                          const eonsim_route *route) {
    return constraints
               ? eon_constraints_narrow(
                     constraints,
                     &(eon_placement){.path = eon_fresh_path(&route->path), .slots = route->slots},
                     route->starts, false)
               : EONSIM_ACCEPTED;
}

static inline void eon_constraints_taken(const eon_constraints *constraints, eon_connection *holder,
                                         const eon_placement *placement) {
    for (int i = 0; constraints && i < constraints->imposed; i++) {
        constraints->each[i]->taken(constraints->states[i], holder, placement);
    }
    holder->is_admitted = true;
}

static inline void eon_constraints_freed(const eon_constraints *constraints,
                                         const eon_placement *placement) {
    for (int i = 0; constraints && i < constraints->imposed; i++) {
        constraints->each[i]->freed(constraints->states[i], placement);
    }
}

bool eon_constraints_are_idle(const eon_constraints *constraints);

/* The measured connections that have passed some threshold; -1 if no constraint has any. */
int64_t eon_constraints_violations(const eon_constraints *constraints);

/* NULL if no constraint counts them. */
const eon_margin_counts *eon_constraints_margins(const eon_constraints *constraints);

/* Those that are constant; none if they are NULL. */
eon_constraints eon_constant_constraints(const eon_constraints *constraints);
