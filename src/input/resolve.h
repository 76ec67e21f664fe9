/* From a draft to a graph: lengths are settled, and whatever the model cannot represent is
 * reported. */
#pragma once

#include "input/draft.h"

typedef struct {
    double default_km; /* for a link with no length or coordinates; 0 to reject it */
    bool simplify;     /* drop self-loops, and merge parallel links and unequal directions */
    int slots;         /* of the study, to check a file's own against; or 0 */
} eon_topology_options;

typedef struct {
    const char *name; /* a file's, without its folder and ending */
    const char *format;
    const char *lengths; /* where they came from, in words */
    int demands;
    eon_graph graph;
} eon_topology;

/* Fills in all but the name. */
bool eon_resolve_draft(eon_topology *topology, eon_draft *draft,
                       const eon_topology_options *options);
