/* eonsim's own topology format: one link a line as "A B km", with # comments and an optional
 * header. Fields are separated by blanks, or by commas if names have spaces. A comment "# position:
 * A 47.6 -122.3" gives a node's latitude and longitude. */
#pragma once

#include "base/text.h"
#include "network/graph.h"

bool eon_edge_list_read(eon_graph *graph, const eon_text *text, eon_arena *arena, eon_error *error);

const char *eon_edge_list_write_positions(const eon_graph *graph, eon_arena *arena);

/* The links. The same graph gives the same text, whatever file it came from. */
const char *eon_edge_list_write(const eon_graph *graph, eon_arena *arena);
