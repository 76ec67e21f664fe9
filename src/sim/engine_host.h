/* What a run, its engine and its extensions share. Failures show in its arena or its error. */
#pragma once

#include "base/cpu.h"
#include "sim/arrivals.h"
#include "sim/log.h"
#include "sim/operations.h"
#include "sim/tally.h"

typedef struct eon_engine_host {
    const eon_scenario *scenario;
    int strategy;
    double load;
    uint64_t seed;
    int replication;
    eon_cpu cpu;

    eon_arena arena;
    eon_error error;
    eon_plugin_call call;

    /* The engine's, once it has started. */
    eon_tally *tally;
    const eon_arrivals *arrivals;
    const eonsim_context *context;
    eon_constraints *constraints; /* NULL if there are none */
    const eon_operations *operations;
    uint64_t **rows; /* by layer: the free slots of fibre 0 */
    int row_words;   /* from one fibre's to the next's */

    bool is_waiting; /* a request has come by eon_run_next, and has not been carried out */

    /* The run's, while it serves a request that is logged; otherwise NULL. */
    const eon_log *log;

    /* These are kept up to date where there are extensions, and the first two also for the log. */
    double now;
    int64_t sequence; /* of the request that arrives next, or has just */
    bool is_between_arrivals;
    eon_extensions extensions;
    eon_connection *oldest, *newest;
    const int64_t *lit_slots; /* in all fibres */
    int64_t dark_slots;       /* that an extension holds in reserve */
    const bool *is_cut;       /* by link; NULL while none is */

    /* Puts each live connection into the list, the oldest first, and returns their number. A
     * failure shows in the arena. */
    size_t (*list_connections)(struct eon_engine_host *host);
    void *engine_state;
    eon_connection **connections;
    size_t connection_capacity;
    eonsim_lightpath *lightpaths; /* for eonsim_lightpaths */
    size_t lightpath_capacity;
    const eonsim_request *listed_for; /* by eonsim_move, with the batch that it is in */
    int64_t listed_batch;
    size_t listed_count;
    uint64_t *move_starts;
} eon_engine_host;

static inline bool eon_has_failed(const eon_engine_host *host) {
    return host->arena.failed || host->error.kind != 0;
}

static inline uint64_t *eon_row_of(const eon_engine_host *host, int layer, int fibre) {
    return host->rows[layer] + (ptrdiff_t)fibre * host->row_words;
}

/* That of a placement on one of its hops; 0 without layers. */
static inline int eon_layer_at(const eon_engine_host *host, const eon_placement *placement,
                               int hop) {
    const eon_layers *layers = host->scenario->network.layers;
    return layers ? eon_layer_of(layers, placement->band, eon_core_at(placement, hop)) : 0;
}

static inline uint64_t *eon_row_at(const eon_engine_host *host, const eon_placement *placement,
                                   int hop) {
    return eon_row_of(host, eon_layer_at(host, placement, hop), placement->path.fibres[hop]);
}

static inline bool eon_crosses_a_cut(const eon_engine_host *host, eonsim_path path) {
    bool any = false;
    for (int hop = 0; host->is_cut && hop < path.hops; hop++) {
        any = any || host->is_cut[eon_fibre_link_id(&host->scenario->network, path.fibres[hop])];
    }
    return any;
}

static inline void eon_append_connection(eon_engine_host *host, eon_connection *connection) {
    connection->older = host->newest;
    connection->newer = NULL;
    *(host->newest ? &host->newest->newer : &host->oldest) = connection;
    host->newest = connection;
}

static inline void eon_tell_log(eon_engine_host *host, eon_event event) {
    if (host->log) {
        eon_log_event(host->log, host->context, host->sequence, host->now, &event, &host->error);
    }
}
