/* A key whose value is a list of nodes. */
#pragma once

#include "input/config/value.h"
#include "network/graph.h"

/* Marks the nodes that a key lists, and returns how many there are; -1 after a rejection. */
int eon_read_node_list(const eon_value *value, const eon_graph *graph, bool *listed,
                       eon_arena *arena, eon_error *error);
