#include "network/network.h"

#include <math.h>

eon_length eon_path_stretch(const eon_network *network, int source, eonsim_path path) {
    eon_length stretch = 0;
    eon_length travelled = 0;
    for (int hop = 0, node = source; hop < path.hops; hop++) {
        travelled = network->regenerates[node] ? 0 : travelled;
        travelled += eon_fibre_link(network, path.fibres[hop])->length;
        stretch = EON_MAX(stretch, travelled);
        node = eon_fibre_cross(network, path.fibres[hop], node);
    }
    return stretch;
}

void eon_place_regenerators(const eon_graph *graph, double share, bool *regenerates) {
    int left = (int)ceil(share * graph->node_count - 1e-9);
    for (int degree = graph->node_count - 1; degree >= 0 && left > 0; degree--) {
        for (int node = 0; node < graph->node_count && left > 0; node++) {
            if (eon_graph_degree(graph, node) == degree) {
                regenerates[node] = true;
                left--;
            }
        }
    }
}
