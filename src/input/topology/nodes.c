#include "input/topology/nodes.h"

#include "base/words.h"
#include "input/text/dialect.h"
#include "input/text/row.h"

bool eon_check_node_name(const char *name, eon_origin origin, eon_error *error) {
    return !eon_is_error_value(name) ||
           eon_reject(error, origin,
                      "a node is %.30s, where a spreadsheet could not work it out or show it; "
                      "mend that cell, and save the file again",
                      name);
}

bool eon_read_node(const eon_graph *graph, const char *name, eon_origin origin, int *node,
                   eon_arena *arena, eon_error *error) {
    *node = eon_graph_find(graph, name);
    return *node >= 0 ||
           (eon_check_node_name(name, origin, error) &&
            eon_reject(error, origin, "the topology has no node '%.60s'; %s", name,
                       eon_looks_numeric(name)
                           ? eon_arena_print(arena, "its nodes run from %s to %s", graph->names[0],
                                             graph->names[graph->node_count - 1])
                           : eon_suggest(name, graph->names, arena)));
}
