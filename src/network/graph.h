/* The topology: named nodes and undirected links with lengths.
 *
 * Nodes are numbered in the natural order of their names, and links and arcs in the order of
 * their nodes, so nothing depends on the order of a file's lines. Lengths are whole millimetres:
 * sums are exact, so equal paths tie and a path of exactly the reach is within it. */
#pragma once

#include "base/error.h"
#include "base/memory.h"

#include <stdint.h>

enum {
    EON_MAX_NODES = 4096,
    EON_MAX_LINKS = 32000,
    EON_MAX_LINK_KM = 100000,
    EON_HALF_THE_GLOBE_KM = 20000,
};

typedef int64_t eon_length;

/* Longer than any path, and safe to add to one. */
#define EON_UNLIMITED ((eon_length)1 << 60)

eon_length eon_length_from_km(double km);
double eon_length_in_km(eon_length length);

typedef struct {
    int ends[2]; /* the lower node first */
    eon_length length;
} eon_link;

/* A link in one direction. */
typedef struct {
    eon_length length;
    int head;
    int id; /* 2 * link from its lower node, 2 * link + 1 from its higher */
} eon_arc;

/* In degrees. */
typedef struct {
    double latitude;
    double longitude;
    bool is_known;
} eon_position;

typedef struct {
    int node_count;
    int link_count;
    const char **names;      /* NULL-terminated */
    eon_position *positions; /* for pictures */
    eon_link *links;
    eon_arc **arcs; /* those out of node v are arcs[v] up to arcs[v + 1] */
} eon_graph;

/* A link as a file gives it. */
typedef struct {
    const char *names[2];
    eon_length length;
    eon_origin origin;
} eon_named_link;

/* There must be a link, and no self-loop or second link between two nodes. Rejects a graph past the
 * limits. The names must outlive the graph. */
bool eon_graph_build(eon_graph *graph, const eon_named_link *links, int count, eon_arena *arena,
                     eon_error *error);

/* With its own names. Returns false if memory ran out. */
bool eon_graph_copy(eon_graph *copy, const eon_graph *graph, eon_arena *arena);

double eon_graph_total_km(const eon_graph *graph);

/* The node's number, or -1. */
int eon_graph_find(const eon_graph *graph, const char *name);

static inline int eon_graph_degree(const eon_graph *graph, int node) {
    return (int)(graph->arcs[node + 1] - graph->arcs[node]);
}

/* The arc from one node to another, or NULL. */
const eon_arc *eon_graph_arc(const eon_graph *graph, int tail, int head);

/* Sets, for each node, the lowest node that a path joins it to without the links that are cut.
 * Marks in `is_in_tree` those that it took, which span each part. Both are by link, and may be
 * NULL. */
void eon_graph_span(const eon_graph *graph, const bool *is_cut, int *parts, bool *is_in_tree);

static inline void eon_graph_label_parts(const eon_graph *graph, int *parts) {
    eon_graph_span(graph, NULL, parts, NULL);
}

/* The first node with no path to node 0, or -1 if the graph is connected. */
int eon_graph_cut_off_node(const eon_graph *graph);
