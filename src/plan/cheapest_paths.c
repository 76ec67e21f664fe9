#include "plan/cheapest_paths.h"

eon_cheapest_paths eon_cheapest_paths_create(const eon_network *network, eon_arena *arena) {
    const eon_graph *graph = network->graph;
    eon_cost *arc_costs = EON_NEW(arena, eon_cost, 2 * graph->link_count);
    return (eon_cheapest_paths){network, arc_costs, eon_distances_create(graph, arc_costs, arena),
                                EON_NEW(arena, eon_cost, graph->node_count)};
}

void eon_cheapest_paths_find(eon_cheapest_paths *paths, int target) {
    eon_distances_compute(&paths->distances, target, paths->to_target);
}

eonsim_path eon_cheapest_path_from(const eon_cheapest_paths *paths, int source, eon_fibre *fibres) {
    eonsim_path path = {fibres, 0};
    for (const eon_arc *arc = NULL;
         (arc = eon_distances_next_arc(&paths->distances, paths->to_target, source));
         source = arc->head) {
        fibres[path.hops++] = eon_arc_fibre(paths->network, arc->id);
    }
    return path;
}
