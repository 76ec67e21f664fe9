/* Nodes as users name them, in a file or a key. */
#pragma once

#include "input/value.h"
#include "network/graph.h"

/* Marks the nodes that a key lists, and returns how many there are; -1 after a rejection. */
int eon_read_node_list(const eon_value *value, const eon_graph *graph, bool *listed,
                       eon_arena *arena, eon_error *error);

/* The node of that name. Rejects one that the graph lacks, with a suggestion. */
bool eon_read_node(const eon_graph *graph, const char *name, eon_origin origin, int *node,
                   eon_arena *arena, eon_error *error);

/* Rejects a spreadsheet's error in the place of a name. */
bool eon_check_node_name(const char *name, eon_origin origin, eon_error *error);
