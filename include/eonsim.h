/* eonsim's interface for C: write a strategy, or run a study. docs/plugins.md is the tutorial.
 *
 * A later version may add functions, and members at the end of a struct; what is here will not
 * change. Nodes, fibres, rates and slots are numbered from 0. */
#ifndef EONSIM_H
#define EONSIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define EONSIM_API_VERSION 1
#define EONSIM_PUBLIC __attribute__((visibility("default")))

/* ---- Strategies ----
 *
 * For each request a router chooses a path, which fixes the block's width and where it could start.
 * An allocator then chooses one of those starts. A strategy may be either, or both. The engine
 * occupies the block and frees it on departure.
 *
 * With bands or cores, a run starts the strategy once for each band and core, and each of those
 * states sees a network of just that band's slots. docs/plugins.md has the rules.
 *
 * Runs go on in several threads at once, so keep everything that changes in the run's state. */

/* One run, as a strategy sees it. */
typedef struct eonsim_context eonsim_context;

typedef struct {
    double arrival;
    double holding; /* infinite if it never departs; a fair strategy does not look */
    uint16_t source;
    uint16_t target;
    int rate;
} eonsim_request;

/* The fibres from a request's source to its target. */
typedef struct {
    const uint16_t *fibres;
    int hops;
} eonsim_path;

typedef struct {
    eonsim_path path;
    int slots;        /* the block's width, with the guard */
    uint64_t *starts; /* a bit for each slot: see eonsim_can_start */
} eonsim_route;

typedef enum {
    EONSIM_ACCEPTED,
    EONSIM_BLOCKED_SPECTRUM,  /* a path was within reach, but no block was free on it */
    EONSIM_BLOCKED_REACH,     /* the router had no path within reach */
    EONSIM_BLOCKED_PORTS,     /* with wavebands: a wavelength was free, but ports were not */
    EONSIM_BLOCKED_CROSSTALK, /* a block was free within reach, but none was admissible */
    EONSIM_BLOCKED_SNR,       /* the same, by the signal-to-noise ratio */
    EONSIM_ABORTED = 255,     /* no decision: the run fails */
} eonsim_outcome;

/* A number that the config may set, in the strategy's section. */
typedef struct {
    const char *name; /* in lower case */
    double fallback;
} eonsim_parameter;

/* Any function may be NULL, but not both `route` and `allocate`. */
typedef struct {
    int api_version;                    /* EONSIM_API_VERSION */
    const eonsim_parameter *parameters; /* ending with a NULL name; or NULL */

    /* Makes the state of one run, or returns NULL to fail it. Without this the state is the
     * context. */
    void *(*start)(const eonsim_context *context);

    /* To accept, leave in `route` a path for which eonsim_try_path has accepted. */
    eonsim_outcome (*route)(void *state, const eonsim_request *request, eonsim_route *route);

    /* The first slot of the block: one of the route's starts. -1 blocks the request. */
    int (*allocate)(void *state, const eonsim_request *request, const eonsim_route *route);

    /* Hears that a block has been taken (`slots_freed` is then negative) or freed. Those that
     * depart between the same two arrivals are freed in no particular order. */
    void (*changed)(void *state, eonsim_path path, int first_slot, int slots_freed);

    void (*stop)(void *state);
} eonsim_strategy;

/* What a plug-in defines. */
EONSIM_PUBLIC extern const eonsim_strategy eonsim_plugin;

static inline bool eonsim_can_start(const eonsim_route *route, int slot) {
    return route->starts[slot / 64] >> slot % 64 & 1;
}

/* Fills in the route for that path, and says whether it has a start. The path must last until the
 * request is decided. An illegal path fails the run. */
EONSIM_PUBLIC eonsim_outcome eonsim_try_path(const eonsim_context *context,
                                             const eonsim_request *request, eonsim_path path,
                                             eonsim_route *route);

/* A pair's candidate paths, by the section's `k` and `path_order`. Past the last, it has no hops.
 */
EONSIM_PUBLIC eonsim_path eonsim_candidate(const eonsim_context *context, int source, int target,
                                           int index);

typedef struct {
    int nodes;
    int fibres;
    int slots; /* in each fibre */
    int rates;
    bool shared_spectrum; /* a fibre then carries both directions */
} eonsim_network;

typedef struct {
    int from;
    int to;
    double km;
} eonsim_fibre;

EONSIM_PUBLIC eonsim_network eonsim_get_network(const eonsim_context *context);
EONSIM_PUBLIC eonsim_fibre eonsim_get_fibre(const eonsim_context *context, int fibre);
EONSIM_PUBLIC const char *eonsim_node_name(const eonsim_context *context, int node);
EONSIM_PUBLIC bool eonsim_regenerates(const eonsim_context *context, int node);
EONSIM_PUBLIC double eonsim_gbps(const eonsim_context *context, int rate);

/* False for a slot outside the spectrum. */
EONSIM_PUBLIC bool eonsim_is_free(const eonsim_context *context, int fibre, int slot);

EONSIM_PUBLIC double eonsim_get_parameter(const eonsim_context *context, const char *name);

/* Uniform between 0 and 1, from a stream that the seed fixes and the traffic does not use. */
EONSIM_PUBLIC double eonsim_random(const eonsim_context *context);

/* ---- Studies ---- */

/* A row of the summary. A half-width is NaN for one replication. */
typedef struct {
    const char *scenario;
    const char *strategy;
    double load;
    int replications;
    double bbp, bbp_ci95;
    double rbp, rbp_ci95;
    double sfr, sfr_ci95;
} eonsim_result;

typedef struct {
    int api_version;    /* EONSIM_API_VERSION */
    const char *config; /* the paths of the INI file and the database */
    const char *database;
    const char *const *overrides; /* each SECTION.KEY=VALUE, ending with NULL; or NULL */
    int threads;                  /* 0 for one for each usable CPU */

    /* Called for each strategy at each load, at the end; or NULL. */
    void (*on_result)(void *user, const eonsim_result *result);
    void *user;
} eonsim_study;

/* Does what `eonsim run` does, silently, and returns its exit status. `message` gets the error or,
 * after 0, any warnings. */
EONSIM_PUBLIC int eonsim_run_study(const eonsim_study *study, char *message, size_t size);

#ifdef __cplusplus
}
#endif

#endif
