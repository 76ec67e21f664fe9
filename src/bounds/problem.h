/* A scenario as the methods of bounds.h see it, and what they answer. */
#pragma once

#include "base/cpu.h"
#include "base/deadline.h"
#include "sim/scenario.h"

enum {
    EON_MAX_BOUND_NODES = 256
};

/* What a request is worth, in each metric of blocking. */
typedef enum {
    EON_WORTH_REQUEST,
    EON_WORTH_BANDWIDTH,
    EON_WORTH_BITRATE,
    EON_WORTHS,
} eon_worth;

/* Their columns, and then NULL. */
extern const char *const eon_worth_metrics[];

typedef struct {
    double value[EON_WORTHS];
    double ci95[EON_WORTHS]; /* 0 if it is exact */
    bool is_proved;
} eon_bound;

/* What the methods know of a scenario, whatever the load. */
typedef struct {
    const eon_scenario *scenario;
    const eon_network *network;
    int nodes, rates;
    int strategy; /* that repacks */
    eon_cpu cpu;
    eon_deadline deadline; /* only for its interruption */
    eon_arena *arena;

    double *chances;     /* [pair][rate]: of a request */
    uint16_t *narrowest; /* [pair][rate]: its block on any path; 0 if it can never be served */
    int *fewest_hops;    /* by pair */
    double *worths;      /* [rate][worth]; a mean request has 1 of each */
    double hopeless[EON_WORTHS]; /* the share of each that no path can serve */
    double real_share;           /* of the stated load */
    struct eon_cut *cuts;        /* when first needed */
    int cut_count;
} eon_bound_problem;

/* For a problem that has its scenario, strategy, cpu, deadline and arena. The scenario must have
 * steady Poisson traffic that departs, no failures, and up to EON_MAX_BOUND_NODES. */
bool eon_bound_problem_prepare(eon_bound_problem *problem, eon_error *error);

static inline double eon_worth_of(const eon_bound_problem *problem, int rate, int worth) {
    return problem->worths[rate * EON_WORTHS + worth];
}

static inline bool eon_check_interruption(const eon_bound_problem *problem, eon_error *error) {
    return !eon_is_interrupted(problem->deadline) ||
           eon_fail(error, "interrupted; finished bounds are kept, so give the same command again");
}
