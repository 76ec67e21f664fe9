/* The equipment, which no run changes: a graph, its fibres, regenerators, transmission modes and
 * constraints.
 *
 * A fibre is one spectrum. With shared spectrum it is a link, numbered as the link; otherwise it
 * is one direction of a link, numbered as the arc. */
#pragma once

#include "network/causes.h"
#include "network/layers.h"
#include "network/transmission.h"

typedef uint16_t eon_fibre;

/* How a constraint that holds each lightpath to a threshold admits another. */
typedef enum {
    EON_CHECK_ALL,        /* if it passes, and those that it touches still do */
    EON_CHECK_NEW,        /* if it passes */
    EON_CHECK_WORST_CASE, /* if it would pass with all else lit */
} eon_check;

/* A constraint (network/constraint.h), with what its feature has read from the config. */
typedef struct {
    const struct eon_constraint *constraint;
    const void *settings;
    eon_check check;
} eon_constraint_setting;

typedef struct {
    const eon_graph *graph;
    eon_grid grid;
    bool shared_spectrum;
    const bool *regenerates; /* by node */
    eon_transmission transmission;
    const eon_layers *layers; /* NULL for one band and one core, the same on every link */
    eon_constraint_setting constraints[EON_OUTCOME_COUNT]; /* each has its own cause */
    int constraint_count;
} eon_network;

/* A network without bands or cores is one layer. */
static inline int eon_network_layer_count(const eon_network *network) {
    return network->layers ? eon_layer_count(network->layers) : 1;
}

static inline int eon_fibre_count(const eon_network *network) {
    return 2 * network->graph->link_count >> network->shared_spectrum;
}

/* The slots that can be used, in all its bands and cores. */
static inline int eon_fibre_slots(const eon_network *network, int fibre) {
    return network->layers ? eon_usable_in_fibre(network->layers, fibre) : network->grid.slots;
}

/* The same in all fibres. */
int64_t eon_network_slots(const eon_network *network);

static inline eon_fibre eon_arc_fibre(const eon_network *network, int arc_id) {
    return (eon_fibre)(arc_id >> network->shared_spectrum);
}

static inline int eon_fibre_link_id(const eon_network *network, int fibre) {
    return fibre >> !network->shared_spectrum;
}

static inline const eon_link *eon_fibre_link(const eon_network *network, int fibre) {
    return &network->graph->links[eon_fibre_link_id(network, fibre)];
}

/* The node that the fibre leaves; its link's lower node if the spectrum is shared. */
static inline int eon_fibre_tail(const eon_network *network, int fibre) {
    return eon_fibre_link(network, fibre)->ends[network->shared_spectrum ? 0 : fibre % 2];
}

/* The node at the fibre's other end. */
static inline int eon_fibre_cross(const eon_network *network, int fibre, int node) {
    const eon_link *link = eon_fibre_link(network, fibre);
    return link->ends[0] + link->ends[1] - node;
}

static inline int eon_fibre_head(const eon_network *network, int fibre) {
    return eon_fibre_cross(network, fibre, eon_fibre_tail(network, fibre));
}

/* The spectrum walks a path in groups of this many hops. A padded path fills its last group with
 * the spare fibre. */
enum {
    EON_HOP_GROUP = 4
};

/* One number is skipped, which leaves a gap between its row and the last real one. */
static inline eon_fibre eon_spare_fibre(const eon_network *network) {
    return (eon_fibre)(eon_fibre_count(network) + 1);
}

static inline int eon_padded_hops(int hops) {
    return (hops + EON_HOP_GROUP - 1) / EON_HOP_GROUP * EON_HOP_GROUP;
}

/* Why it is not a simple path between those nodes, in words that follow "the path"; or NULL. */
const char *eon_path_fault(const eon_network *network, int source, int target, eonsim_path path);

bool eon_has_regenerators(const eon_network *network);

/* Whether the node between two consecutive fibres of a path has a regenerator. */
bool eon_regenerates_between(const eon_network *network, const eon_fibre *fibres);

/* The longest distance that the path runs without regeneration. */
eon_length eon_path_stretch(const eon_network *network, int source, eonsim_path path);

/* Marks that share of the nodes, rounded up: those of highest degree, ties by node order. */
void eon_place_regenerators(const eon_graph *graph, double share, bool *regenerates);
