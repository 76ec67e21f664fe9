/* A topology by name: a built-in one, a generated ring, or else a file. */
#pragma once

#include "base/warnings.h"
#include "network/graph.h"

typedef struct {
    const char *name; /* a file's, without its folder and ending */
    eon_graph graph;
} eon_topology;

/* `path` is where the file would be. Allocates from the arena of the warnings, and warns of a
 * network that is not connected. */
bool eon_topology_load(eon_topology *topology, const char *name, const char *path,
                       eon_origin named_at, eon_buffer *warnings, eon_error *error);
