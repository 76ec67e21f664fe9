/* From a draft to a graph: lengths are settled, and whatever the model cannot represent is
 * reported. */
#pragma once

#include "input/topology/draft.h"

typedef struct {
    double default_km;     /* for a link with no length or coordinates; 0 to reject it */
    bool simplify;         /* drop self-loops, and merge parallel links and unequal directions */
    bool takes_equipment;  /* of each link, so parallel links are further fibres */
    const char *positions; /* a file of them, or NULL */
    eon_origin positions_origin;
} eon_topology_options;

/* The slots that a file gives its links. */
typedef struct {
    const char *file;
    double fewest, most; /* NaN if none has a number */
    const char *other;   /* what some link has in place of one; or NULL */
} eon_stated_slots;

typedef struct {
    const char *name; /* a file's, without its folder and ending */
    const char *format;
    const char *lengths; /* where they came from, in words */
    int demands;
    eon_stated_slots slots;
    eon_graph graph;
    eon_stated_link *stated; /* if it takes equipment: every link of the file, by pair of nodes */
    int stated_count;
    const char **ids;      /* by node: what the file's links call it */
    const int *file_order; /* the nodes, as the file lists or first names them */
    bool has_own_order;    /* which is not theirs */

    /* Only a copy has these. */
    const char *links_text, *positions_text;
} eon_topology;

/* Fills in all but the name. */
bool eon_resolve_draft(eon_topology *topology, eon_draft *draft,
                       const eon_topology_options *options);
