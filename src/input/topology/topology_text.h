/* Writes eonsim's own topology format: a header, and then one link a line as "A B km". A comment
 * "# position: A 47.6 -122.3" gives a node's latitude and longitude. draft.h declares the reader.
 */
#pragma once

#include "network/graph.h"

#define EON_POSITION_MARK "# position:"

/* The links. The same graph gives the same text, whatever file it came from. */
const char *eon_edge_list_write(const eon_graph *graph, eon_arena *arena);

const char *eon_edge_list_write_positions(const eon_graph *graph, eon_arena *arena);
