/* Built-in strategies. Each is an eonsim_strategy, as a plug-in is (eonsim.h), with a name and what
 * it needs precomputed. They differ only in that they may look inside the context, and are trusted:
 * a router fills in its route itself, with a padded path, and nothing checks the answer.
 *
 * A new one is one struct in one file, with a line in registry.c. */
#pragma once

#include "base/once.h"
#include "base/random.h"
#include "network/candidates.h"
#include "network/chances.h"
#include "network/constraint.h"
#include "network/spectrum.h"
#include "strategy/settings.h"

/* Where a plug-in is, for the message if it crashes. */
typedef struct {
    const char *function;          /* that is running, or NULL */
    const eonsim_request *request; /* the last that it was given, or NULL */
} eon_plugin_call;

/* The candidate that a plug-in was last given, which needs no checking when it is tried. */
typedef struct {
    const eon_candidate *candidate;
    int source, target;
    int accepted_rate; /* if that try accepted, and left its starts in the scratch; or -1 */
} eon_trial;

/* What a strategy changes of its context. */
typedef struct {
    eon_path_finder *finder; /* made when first needed */
    eon_random random;       /* the strategy's own stream */
    int64_t draws;           /* from that, by a plug-in */
    eon_plugin_call *call;   /* kept up to date by the guard of a plug-in */
    bool broke_a_rule;       /* a plug-in did, and the error says which */
    int64_t reported_ns;     /* if above 0: what the last decision took, elsewhere */
    struct eon_engine_host *host;
    struct eon_views *views; /* NULL without layers */
    eon_chunk *starts;       /* of the last combination that was tried, without layers */
    eon_trial trial;
} eon_context_scratch;

/* What all the runs of a strategy in a scenario share. */
typedef struct {
    eon_candidates *candidates;      /* if it uses_candidates */
    const eon_cost *arc_costs;       /* if it uses_costs, unless they vary */
    const double *width_shares;      /* if it uses_segments, and none were given */
    eon_request_chances chances;     /* if it uses_chances */
    eon_once *prepared;              /* for whatever else its router works out from those */
    const struct eon_fitted *fitted; /* if it uses_fit; learning/fit.h sets it before any run */
    eon_once *adopted;               /* which keeps that */
} eon_precomputed;

struct eonsim_context {
    const eon_network *network;
    const eon_strategy *settings;
    const eon_spectrum *spectrum;
    const eon_constraints *constraints; /* NULL if there are none */
    eon_precomputed precomputed;
    eon_arena *arena; /* for its state; the engine notices a failure */
    eon_error *error; /* for the reason of EONSIM_ABORTED, or of a NULL state */
    eon_context_scratch *scratch;

    /* Where there are layers, a context is of one view (strategy/layered/views.h). */
    struct eon_view *view;
    const eonsim_context *whole; /* that of the whole network; itself, if it is that */

    /* The kernel's own, for the public functions, which are built once. */
    const struct eon_plugin_services *services;
};

/* How a router goes about a network that has layers. strategy/layered/ has each. */
typedef enum {
    EON_WITHOUT_LAYERS,     /* it is refused there */
    EON_FIRST_COMBINATION,  /* of path, band, mode and core that has a start */
    EON_LOWEST_COMBINATION, /* that whose lowest start is lowest */
    EON_FIRST_ON_DRAWN_PATH,
    EON_CHEAPEST_COMBINATION, /* by its `cost`, with a state in each view */
    EON_SEARCH_EACH_VIEW,     /* with one state, which begins with its eon_search */
    EON_ASK_EACH_VIEW,        /* with a state in each */
    EON_ASK_ONCE,             /* with one state, which sets the chosen combination */
} eon_layered_way;

/* An allocator that has a `route` of its own takes the router's place too. */
typedef struct {
    const char *name;
    const char *summary;
    eonsim_strategy calls;
    eon_layered_way layered;

    /* Or NULL. The least cost of a route's starts, with that start; or any from `to_beat` on. */
    int64_t (*cost)(void *state, const eonsim_route *route, int64_t to_beat, int *first_slot);

    bool is_guard; /* of a plug-in */
    bool uses_candidates;
    bool uses_costs;
    bool uses_segments;
    bool uses_chances;
    bool uses_fit;
    bool uses_split;
    bool uses_budget; /* search_budget bounds its work */
    bool uses_fallback;
    int watched_paths; /* of each pair, if it keeps their capacity loss */
    bool paths_last;   /* its paths outlive the request, so the engine need not copy them */
    bool fixes_slots;  /* it leaves the allocator one start */
    bool takes_lowest; /* start, so no other need be tested */
    double typical_ns; /* a router's, for a request on USNET, roughly: shards are balanced by it */
} eon_algorithm;

/* What the guard of a plug-in allocates after an illegal answer. */
enum {
    EON_ALLOCATION_ABORTED = -2
};

/* A route's starts are one of the kernel's sets of slots. */
EON_INLINE eon_chunk *eon_route_starts(const eonsim_route *route) {
    return (eon_chunk *)route->starts;
}

/* Finds a pair's candidates. NULL, with the error set, on failure. */
EON_COLD const eon_candidate *eon_context_find_candidates(const eonsim_context *context, int source,
                                                          int target, int rate);

EON_INLINE const eon_candidate *eon_context_candidates(const eonsim_context *context, int source,
                                                       int target, int rate) {
    const eon_candidate *list =
        eon_candidates_known(context->precomputed.candidates, source, target, rate);
    return EON_UNLIKELY(!list) ? eon_context_find_candidates(context, source, target, rate) : list;
}

EON_INLINE const eon_candidate *eon_request_candidates(const eonsim_context *context,
                                                       const eonsim_request *request) {
    return eon_context_candidates(context, request->source, request->target, request->rate);
}

/* The chance of a request, if its rate is of that kind (network/candidates.h); otherwise 0. */
static inline double eon_chance_in_kind(const eonsim_context *context, int kind, int rate,
                                        int pair) {
    const eon_precomputed *known = &context->precomputed;
    return eon_are_of_a_kind(known->candidates, kind, rate)
               ? known->chances.rate_chances[rate] * known->chances.pair_chances[rate][pair]
               : 0;
}

/* Whether the pair has any traffic of that kind. */
bool eon_has_traffic(const eonsim_context *context, int kind, int pair);

/* What a path of that reach class would carry of that traffic. */
typedef struct {
    double chance; /* of a request that it can serve */
    double slots;  /* that it would take, on average over all requests */
} eon_carried;

eon_carried eon_carried_of(const eonsim_context *context, int kind, int pair, int reach_class);
