/* eonsim's interface for C: write a strategy, run a study, or step a run. docs/plugins.md is the
 * tutorial.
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

#define EONSIM_API_VERSION 2
#define EONSIM_PUBLIC __attribute__((visibility("default")))

/* ---- Strategies ----
 *
 * For each request a router chooses a path, which fixes the block's width and where it could start.
 * An allocator then chooses one of those starts. A strategy may be either, or both. The engine
 * occupies the block and frees it on departure.
 *
 * With bands or cores, a run starts the strategy once for each band and core, and each of those
 * states sees a network of just that band's slots. A strategy that wants to choose the band, core
 * and modulation itself has `choose` in place of both roles. docs/plugins.md has the rules.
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
    EONSIM_BLOCKED_BACKUP,    /* with protection: a working block was free, but no backup */
    EONSIM_ABORTED = 255,     /* no decision: the run fails */
} eonsim_outcome;

/* A number that the config may set, in the strategy's section. */
typedef struct {
    const char *name; /* in lower case */
    double fallback;
} eonsim_parameter;

/* The same for a text. A file's path starts from the config's folder, and its contents are part of
 * a run's identity. */
typedef struct {
    const char *name;
    const char *fallback; /* NULL if the config must give it */
    bool is_file;
} eonsim_text_parameter;

/* One way to serve a request: a candidate path and, with bands, cores or SNR, a band, a modulation
 * and a core. A request's combinations are numbered in the order of search. */
typedef struct {
    eonsim_route route; /* no slots if it is out of reach */
    int band;
    int core;               /* -1 with core switching */
    const char *modulation; /* NULL if it is out of reach */
} eonsim_combination;

typedef struct {
    int combination; /* or EONSIM_DECLINE */
    int first_slot;  /* one of its starts, or EONSIM_FIRST_FIT */
} eonsim_choice;

#define EONSIM_DECLINE (-1)
#define EONSIM_FIRST_FIT (-1)

/* Any function may be NULL, but it needs `choose`, or else `route`, `allocate` or both. */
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

    /* From version 2. */
    const eonsim_text_parameter *text_parameters; /* ending with a NULL name; or NULL */

    /* In place of `route` and `allocate`. It has one state, which sees all bands and cores. */
    eonsim_choice (*choose)(void *state, const eonsim_request *request);

    /* For eonsim_copy. `state` has been started, and has heard of each live lightpath; this gives
     * it whatever else `original` remembers. */
    void (*copy)(void *state, const void *original);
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
 * With `within_reach` they are those for the rate of the request that the plug-in was last given;
 * outside a plug-in, for the rate that reaches furthest. */
EONSIM_PUBLIC eonsim_path eonsim_candidate(const eonsim_context *context, int source, int target,
                                           int index);

EONSIM_PUBLIC int eonsim_count_combinations(const eonsim_context *context,
                                            const eonsim_request *request);

/* Describes one, and says whether it has a start. Its starts last until the next call. */
EONSIM_PUBLIC eonsim_outcome eonsim_try_combination(const eonsim_context *context,
                                                    const eonsim_request *request, int index,
                                                    eonsim_combination *combination);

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

typedef struct {
    int bands;
    int cores;
    bool core_switching;
} eonsim_layers;

typedef struct {
    const char *name; /* NULL if the only one has none */
    int slots;
} eonsim_band;

EONSIM_PUBLIC eonsim_layers eonsim_get_layers(const eonsim_context *context);
EONSIM_PUBLIC eonsim_band eonsim_get_band(const eonsim_context *context, int band);
EONSIM_PUBLIC eonsim_network eonsim_get_network(const eonsim_context *context);
EONSIM_PUBLIC eonsim_fibre eonsim_get_fibre(const eonsim_context *context, int fibre);
EONSIM_PUBLIC const char *eonsim_node_name(const eonsim_context *context, int node);
EONSIM_PUBLIC bool eonsim_regenerates(const eonsim_context *context, int node);
EONSIM_PUBLIC double eonsim_gbps(const eonsim_context *context, int rate);

/* False for a slot outside the spectrum. */
EONSIM_PUBLIC bool eonsim_is_free(const eonsim_context *context, int fibre, int slot);

/* The same for all its slots, as bits like a route's starts. They change as the run goes on. A
 * state that sees all bands and cores gets the first of each; it can name others below. */
EONSIM_PUBLIC const uint64_t *eonsim_free_slots(const eonsim_context *context, int fibre);
EONSIM_PUBLIC const uint64_t *eonsim_free_slots_in(const eonsim_context *context, int band,
                                                   int core, int fibre);

typedef struct {
    int64_t sequence; /* of its request: from 0, and negative in the warm-up */
    int source, target, rate;
    double arrival;
    eonsim_path path;
    int first_slot, slots;
    int band;
    int core;             /* on the first hop */
    const uint8_t *cores; /* by hop, with core switching; otherwise NULL */
    const char *modulation;
} eonsim_lightpath;

/* Those that are lit, in all bands and cores, the oldest first. They last until the next call or
 * decision. Not for `start`, `changed`, `copy` or `stop`. */
EONSIM_PUBLIC const eonsim_lightpath *eonsim_lightpaths(const eonsim_context *context, int *count);

/* Moves that lightpath to another first slot at once, if the block there is free, but for its own
 * slots, and every constraint allows it. Returns whether it lies there now. It is for `choose`, and
 * for the caller of a simulation. The list of lightpaths stays as it was. */
EONSIM_PUBLIC bool eonsim_move(const eonsim_context *context, int64_t sequence, int first_slot);

/* The chance that a request is that one, among those that could be served. */
EONSIM_PUBLIC double eonsim_share(const eonsim_context *context, int source, int target, int rate);

EONSIM_PUBLIC double eonsim_get_parameter(const eonsim_context *context, const char *name);
EONSIM_PUBLIC const char *eonsim_get_text(const eonsim_context *context, const char *name);

/* Adds a value to a metric of the strategy's own. The run's figure is the mean of those that come
 * after the warm-up. A name has up to 40 small letters, digits and underscores. It is too late in
 * `stop`. */
EONSIM_PUBLIC void eonsim_record(const eonsim_context *context, const char *name, double value);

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

/* ---- Stepping ----
 *
 * A simulation is one run, in which the caller decides. It meets the requests of the same run of a
 * sweep, after a warm-up that the section's strategy has served. One thread at a time may use it.
 */

typedef struct eonsim_simulation eonsim_simulation;

typedef struct {
    int api_version; /* EONSIM_API_VERSION */
    const char *config;
    const char *const *overrides; /* as for a study */
    const char *scenario;         /* these are the config's first if they are NULL or 0 */
    const char *strategy;
    double load;
    int replication;
} eonsim_setup;

/* NULL on failure. `message` is as for a study. */
EONSIM_PUBLIC eonsim_simulation *eonsim_start(const eonsim_setup *setup, char *message,
                                              size_t size);

/* One that goes on exactly as the original would or, given a seed, with other requests after the
 * present one, `run.requests` of them, and other times of departure. NULL on failure. */
EONSIM_PUBLIC eonsim_simulation *eonsim_copy(eonsim_simulation *simulation, const uint64_t *seed);

/* Starts it again, with that `run.seed` and replication. */
EONSIM_PUBLIC bool eonsim_restart(eonsim_simulation *simulation, uint64_t seed, int replication);

EONSIM_PUBLIC void eonsim_close(eonsim_simulation *simulation);

/* Why its last call failed. */
EONSIM_PUBLIC const char *eonsim_error(const eonsim_simulation *simulation);

/* For the functions that a strategy looks with. It lasts until a restart; NULL if that failed. */
EONSIM_PUBLIC const eonsim_context *eonsim_context_of(const eonsim_simulation *simulation);

/* The one that is waiting; NULL after the last, or after a failure. */
EONSIM_PUBLIC const eonsim_request *eonsim_waiting_request(const eonsim_simulation *simulation);

/* What the section's strategy would do. A path that is no candidate counts as one more combination.
 * `combination` may be NULL, and gets no starts. Returns its outcome, which protection or
 * defragmentation may yet change when it is stepped.
 */
EONSIM_PUBLIC eonsim_outcome eonsim_suggest(eonsim_simulation *simulation, eonsim_choice *choice,
                                            eonsim_combination *combination);

/* Serves the request, and goes on to the next. An illegal choice is aborted, and changes nothing.
 */
EONSIM_PUBLIC eonsim_outcome eonsim_step(eonsim_simulation *simulation, eonsim_choice choice);

/* A column of the table `runs`, after the last request; NaN if the run has none. */
EONSIM_PUBLIC double eonsim_metric(eonsim_simulation *simulation, const char *name);

/* The sizes of what a batch observes of each simulation. docs/python.md defines them. */
typedef struct {
    int combinations; /* the most that any request has */
    int slots;        /* of the widest band */
    int rows;         /* bands times cores times fibres */
    int deeprmsa;
} eonsim_shape;

EONSIM_PUBLIC eonsim_shape eonsim_shape_of(const eonsim_simulation *simulation);

/* Simulations of one shape, each listed once. Every array has an item for each, and those after the
 * second may be NULL. */
typedef struct {
    int api_version; /* EONSIM_API_VERSION */
    int count;
    eonsim_simulation *const *simulations;
    int threads; /* 0 or 1 for the caller's alone */

    /* An illegal one blocks the request. A simulation that has ended goes on to its next
     * replication instead, and its outcome is EONSIM_ABORTED. Without choices, they are only
     * observed. */
    const eonsim_choice *choices;
    eonsim_outcome *outcomes;

    /* Of the request that then waits. One that has just ended shows the request that would have. */
    eonsim_request *requests;
    bool *starts;     /* [combination][slot], and then one that is always true, for declining */
    bool *feasible;   /* [combination], and likewise */
    bool *free_slots; /* [row][slot] */
    float *deeprmsa;
} eonsim_batch;

/* Returns the place of the first simulation that failed, -1 if none did, or -2 for a wrong batch.
 */
EONSIM_PUBLIC int eonsim_step_batch(const eonsim_batch *batch);

#ifdef __cplusplus
}
#endif

#endif
