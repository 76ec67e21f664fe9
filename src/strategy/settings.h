/* A strategy as a config describes it: a router and an allocator, with their parameters. */
#pragma once

#include "network/candidates.h"
#include "network/placement.h"

typedef enum {
    EON_COST_MHR, /* 1 */
    EON_COST_LBR, /* 1 / the fibre's free slots */
    EON_COST_MIR, /* the ordered pairs that have the fibre on a candidate path */
    EON_COST_KM,
} eon_cost_rule;

/* For a request that was blocked though a path was within reach: seeks a move that lets it in, and
 * the placement that it can then take. Both must satisfy every constraint, or else its feature must
 * refuse that one, and the path must last as long as the run. It leaves the network as it was. */
typedef eon_move eon_rearranger(const eonsim_context *context, const eonsim_request *request,
                                eon_placement *placement);

/* The bands and cores that a strategy may use, in the order that it tries them. */
typedef struct {
    uint8_t bands[EON_MAX_BANDS];
    int band_count;
    uint8_t cores[EON_MAX_CORES];
    int core_count;
    bool mode_before_band; /* band_choice = efficient */
} eon_layer_order;

enum {
    EON_MAX_EXTENSIONS = 3
};

/* An extension (sim/extension.h), with what its feature has read from the config. */
typedef struct {
    const struct eon_extension *extension;
    void *settings;
    const struct eon_constraint
        *constraint; /* or NULL. It has the extension's state, and needs only `narrow`. */
} eon_attachment;

typedef struct {
    const char *label;
    int router; /* places in the registry */
    int allocator;
    eon_cost_rule cost;
    int k;
    eon_path_order path_order;
    bool within_reach;
    const eon_listed_paths *listed_paths; /* or NULL */
    eon_layer_order layer_order;
    eon_rearranger *rearrange; /* or NULL */
    eon_attachment attachments[EON_MAX_EXTENSIONS];
    int attachment_count;
    bool needs_candidates; /* one of those does, whatever the router */
    const double *split;   /* a share for each of the k candidates, or NULL */
    const int *segments;   /* slots for each block width, or NULL for the default */
    bool fallback;
    int64_t search_budget; /* partial paths for one request */
    int64_t fit_requests;  /* negative to suit the network's size */
    const char *plugin_path;
    const eonsim_strategy *plugin; /* or NULL; it takes the place of either role, or of both */
    const double *parameters;      /* the plug-in's, in the order that it declares them */
    const char *const *texts;      /* likewise */
    bool is_stepped;               /* by a caller, who sees its candidates and its lightpaths */

    /* For a plug-in that the calling program has given, and not a file. */
    void *host_data;
    int combination; /* of the sweep */
} eon_strategy;

static inline eon_candidate_rule eon_candidate_rule_of(const eon_strategy *strategy) {
    return (eon_candidate_rule){strategy->k, strategy->path_order, strategy->within_reach,
                                strategy->listed_paths};
}

static inline void eon_attach(eon_strategy *strategy, eon_attachment attachment) {
    strategy->attachments[strategy->attachment_count++] = attachment;
}

/* NULL if it does not have that extension. */
static inline void *eon_attached_settings(const eon_strategy *strategy,
                                          const struct eon_extension *extension) {
    for (int i = 0; i < strategy->attachment_count; i++) {
        if (strategy->attachments[i].extension == extension) {
            return strategy->attachments[i].settings;
        }
    }
    return NULL;
}
