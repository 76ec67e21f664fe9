#include "input/config/node_list.h"

#include "base/words.h"
#include "input/text/row.h"
#include "input/topology/nodes.h"

int eon_read_node_list(const eon_value *value, const eon_graph *graph, bool *listed,
                       eon_arena *arena, eon_error *error) {
    eon_row row = {0};
    int count = 0;
    eon_cut_row(&row, eon_arena_print(arena, "%s ", value->text), ',', arena);
    for (int i = 0; i < row.count; i++) {
        int node = 0;
        if (!eon_read_node(graph, eon_unquote(row.fields[i], arena), value->origin, &node, arena,
                           error)) {
            return -1;
        }
        count += !listed[node];
        listed[node] = true;
    }
    return count;
}
