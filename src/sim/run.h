/* One run: one strategy at one load, for one replication.
 *
 * A run owns all its state and knows nothing of threads, files or the terminal. Its results depend
 * on the scenario, strategy, load and replication alone: not on the kernel, the logging, or how it
 * is cut into calls of eon_run_advance. */
#pragma once

#include "base/cpu.h"
#include "sim/decision.h"
#include "sim/log.h"
#include "sim/result.h"
#include "sim/scenario.h"
#include "strategy/choice/observation.h"

typedef struct {
    const eon_scenario *scenario; /* precomputed */
    int strategy;
    double load;
    int replication;
    eon_cpu cpu; /* at most eon_cpu_best() */
    eon_log log;
    const char *name;     /* for messages; or NULL */
    const uint64_t *seed; /* NULL for the scenario's; read only at the start */
} eon_run_settings;

typedef struct eon_run eon_run;

/* Unless it is stepped, a run with a plug-in from a file must stay on its thread, and be the only
 * such run there. */
eon_run *eon_run_start(const eon_run_settings *settings, eon_error *error);

/* That of the next request to be carried out: from 0, and negative in the warm-up. */
int64_t eon_run_sequence(const eon_run *run);

/* The requests still to serve, warm-up included; with stop_after_blocks, at most. */
int64_t eon_run_remaining(const eon_run *run);

/* Serves up to that many more. After a failure the run can only be freed. */
bool eon_run_advance(eon_run *run, int64_t requests, eon_error *error);

/* One request can be served in three steps instead, of which the caller may replace the second.
 * Each can fail as eon_run_advance does.
 *
 * The first needs a request remaining, and brings the network to its arrival. The request lasts
 * until it is carried out. */
const eonsim_request *eon_run_next(eon_run *run, eon_error *error);

/* The strategy's decision, completed. It must be carried out next. */
bool eon_run_decide(eon_run *run, eon_decision *decision, eon_error *error);

/* Or that in two parts. A proposal binds nobody, and lasts until the next is made. */
bool eon_run_propose(eon_run *run, eon_decision *decision, eon_error *error);

/* The caller's proposal, checked. An illegal one has the outcome EONSIM_ABORTED, and is no failure.
 */
void eon_run_choose(eon_run *run, eonsim_choice choice, eon_decision *decision);

/* Lets the extensions have their say on a proposal, which must then be carried out. */
void eon_run_complete(eon_run *run, eon_decision *decision);

/* The lightpaths that have been moved, but for those of a rearranger. */
int64_t eon_run_moves(const eon_run *run);

/* Counts, logs and acts on a decision, which is trusted to be legal. */
bool eon_run_carry_out(eon_run *run, const eon_decision *decision, eon_error *error);

/* The network as it is now, for the functions of eonsim.h. */
const eonsim_context *eon_run_context(const eon_run *run);

/* Starts to load into the caches what the waiting request and the next will need. Called
 * `again` a little later, it follows the pointers that have come in. */
void eon_run_prefetch(const eon_run *run, bool again);

const eon_menu_calls *eon_run_menu(const eon_run *run);

/* False if a function of eonsim.h has failed it. */
bool eon_run_is_well(const eon_run *run, eon_error *error);

/* One that goes on as this would. With a seed, which needs a request waiting and no trace, all that
 * is still to come is drawn again. */
eon_run *eon_run_copy(const eon_run *run, const uint64_t *seed, eon_error *error);

/* That of a request, if it is live; otherwise NULL. */
eon_connection *eon_run_find_connection(eon_run *run, int64_t sequence);

/* That which eon_run_next last gave. */
const eonsim_request *eon_run_request(const eon_run *run);

/* Ends a run with none remaining: lets every connection depart, and fails unless all spectrum is
 * then free. The result's arrays come from the arena. */
bool eon_run_finish(eon_run *run, eon_result *result, eon_arena *arena, eon_error *error);

void eon_run_free(eon_run *run);
