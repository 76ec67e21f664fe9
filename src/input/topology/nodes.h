/* Nodes as users name them, in a file or a key. */
#pragma once

#include "base/error.h"
#include "network/graph.h"

/* The node of that name. Rejects one that the graph lacks, with a suggestion. */
bool eon_read_node(const eon_graph *graph, const char *name, eon_origin origin, int *node,
                   eon_arena *arena, eon_error *error);

/* Rejects a spreadsheet's error in the place of a name. */
bool eon_check_node_name(const char *name, eon_origin origin, eon_error *error);
