#include "network/bridges.h"

eon_bridges eon_find_bridges(const eon_graph *graph, eon_arena *arena) {
    eon_bridges found = {0};
    int parts[EON_MAX_NODES];
    bool *is_cut = EON_NEW(arena, bool, graph->link_count);
    for (int i = 0; is_cut && i < graph->link_count; i++) {
        const eon_link *link = &graph->links[i];
        is_cut[i] = true;
        eon_graph_span(graph, is_cut, parts, NULL);
        is_cut[i] = false;
        bool *is_beyond = parts[link->ends[0]] != parts[link->ends[1]]
                              ? EON_NEW(arena, bool, graph->node_count)
                              : NULL;
        if (is_beyond && EON_RESERVE(arena, found.items, found.capacity, found.count + 1)) {
            for (int node = 0; node < graph->node_count; node++) {
                is_beyond[node] = parts[node] == parts[link->ends[1]];
            }
            found.items[found.count++] = (eon_bridge){link, is_beyond};
        }
    }
    return found;
}

const eon_link *eon_bridge_between(const eon_bridges *bridges, int source, int target) {
    for (size_t i = 0; i < bridges->count; i++) {
        if (bridges->items[i].is_beyond[source] != bridges->items[i].is_beyond[target]) {
            return bridges->items[i].link;
        }
    }
    return NULL;
}
