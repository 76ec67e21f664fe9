/* A run that a caller steps. eonsim.h has the contracts; the Python package also uses what is here.
 */
#pragma once

#include "api/model.h"
#include "sim/run.h"

struct eonsim_simulation {
    eon_run *run;                  /* NULL after a restart that failed */
    const eonsim_request *request; /* that is waiting, or NULL */
    int64_t served, blocked;       /* of the measured requests */
    double ghz, blocked_ghz;       /* of their narrowest widths */
    eonsim_shape shape;
    bool has_failed;
    bool is_branch;      /* it has another future, and counts all of that as measured */
    bool looks_past_end; /* its run has gone on to a request that is not part of it */

    bool has_suggestion;
    int64_t moves_at_suggestion; /* a later one voids it */
    eonsim_choice suggested;
    eon_decision suggestion;

    eon_model *model;
    eon_run_settings settings;
    uint64_t seed;
    eon_fibre *kept_path; /* of the suggestion, as the two next */
    uint8_t *kept_cores;
    eon_result *result; /* once it has been asked for */
    eon_arena arena;    /* of those three */
    eon_error error;
};

/* One at the very start of its warm-up, with no request yet. It holds the model. NULL on failure.
 */
eonsim_simulation *eon_simulation_create(eon_model *model, int strategy, double load, uint64_t seed,
                                         int replication, eon_error *error);

/* Takes it back to that state. */
bool eon_simulation_rewind(eonsim_simulation *simulation, uint64_t seed, int replication);

/* The requests of the warm-up that are yet to be served. */
int64_t eon_simulation_warmup_left(const eonsim_simulation *simulation);

/* Has the section's strategy serve that many of them. */
bool eon_simulation_warm_up(eonsim_simulation *simulation, int64_t requests);

/* Brings the first request, after which the caller steps. */
bool eon_simulation_begin(eonsim_simulation *simulation);

/* As eonsim_step, but an illegal choice declines. After the last request, the run goes on to one
 * more if it can, to be observed; it then has no metrics. */
eonsim_outcome eon_simulation_step_leniently(eonsim_simulation *simulation, eonsim_choice choice);

/* The request that waits, or that would have. NULL if there is none. */
static inline const eonsim_request *eon_simulation_shown(const eonsim_simulation *simulation) {
    return simulation->looks_past_end ? eon_run_request(simulation->run) : simulation->request;
}

/* The shape is its own, or that with fewer combinations. Returns false if it has failed. */
bool eon_simulation_observe(eonsim_simulation *simulation, const eonsim_shape *shape,
                            const eon_observation *into);

/* That of one that has ended; NULL on failure. */
const eon_result *eon_simulation_result(eonsim_simulation *simulation);
