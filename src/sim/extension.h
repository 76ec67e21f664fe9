/* Extensions: features that act on a run as it goes, where a constraint only refuses.
 *
 * A feature attaches one to a strategy. It then hears of all that happens, in order of time, may
 * have events of its own, and changes the network through the host's operations. A run without
 * one pays nothing. At one instant departures go first, then its events, and then the arrival. */
#pragma once

#include "base/table.h"
#include "sim/decision.h"
#include "sim/result.h"
#include "strategy/settings.h"

struct eon_engine_host;

/* A failure shows in the host's arena or error. All but `start` may be NULL. */
typedef struct eon_extension {
    /* On the empty network, with the strategy started. */
    void *(*start)(struct eon_engine_host *host, const void *settings);

    /* Time passes, and nothing changes meanwhile. */
    void (*elapse)(void *state, double from, double to);

    /* The time of its next event, which `happen` is then called at; infinite if there is none. */
    double (*next_event)(const void *state);
    void (*happen)(void *state);

    /* Before the strategy sees the request. */
    void (*arrived)(void *state, const eonsim_request *request);

    /* May change what the strategy or a caller has decided. That is then sure to be carried out. */
    void (*complete)(void *state, const eonsim_request *request, eon_decision *decision);

    /* The connection is NULL if the request was blocked. The backup is the decision's. */
    void (*served)(void *state, const eonsim_request *request, eon_connection *connection,
                   const eon_placement *backup);

    /* Its placement has been freed. */
    void (*departed)(void *state, eon_connection *connection);

    /* The warm-up has ended. */
    void (*reset)(void *state);

    /* For a state that has just started, in a run that has the original's connections, whose
     * records are still the original's. With a seed, its own events are drawn again. */
    void (*copy)(void *state, const void *original, const uint64_t *seed);

    /* After the last arrival: draws and frees whatever spectrum it holds. */
    void (*finish)(void *state, eon_final_spectrum drawn);

    /* The run's rows of a table in the database. */
    eon_run_table (*tabulate)(const void *state, eon_arena *arena);

    void (*stop)(void *state);
} eon_extension;

/* Those of one run. */
typedef struct {
    int count;
    const eon_extension *each[EON_MAX_EXTENSIONS];
    void *states[EON_MAX_EXTENSIONS];
} eon_extensions;

/* NULL if it is not among them. */
static inline void *eon_extension_state(const eon_extensions *all, const eon_extension *extension) {
    for (int i = 0; i < all->count; i++) {
        if (all->each[i] == extension) {
            return all->states[i];
        }
    }
    return NULL;
}

/* Calls that function, with its state and any further arguments, in each that has it. */
#define EON_TELL_EXTENSIONS(all, function, ...)                                                    \
    for (int place_ = 0; place_ < (all)->count; place_++)                                          \
        if ((all)->each[place_]->function)                                                         \
    (all)->each[place_]->function((all)->states[place_], ##__VA_ARGS__)
