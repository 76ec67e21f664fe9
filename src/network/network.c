#include "network/network.h"

#include <math.h>

int64_t eon_network_slots(const eon_network *network) {
    int64_t slots = 0;
    for (int fibre = 0; fibre < eon_fibre_count(network); fibre++) {
        slots += eon_fibre_slots(network, fibre);
    }
    return slots;
}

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

const char *eon_path_fault(const eon_network *network, int source, int target, eonsim_path path) {
    if (!path.fibres || path.hops < 1) {
        return "is empty";
    }
    uint64_t visited[EON_MAX_NODES / 64] = {0};
    int node = source;
    for (int hop = 0; hop < path.hops; hop++) {
        const int fibre = path.fibres[hop];
        if (fibre >= eon_fibre_count(network)) {
            return "has a fibre that does not exist";
        }
        if (node != eon_fibre_tail(network, fibre) &&
            !(network->shared_spectrum && node == eon_fibre_head(network, fibre))) {
            return hop == 0 ? "does not leave from the source"
                            : "has a fibre that does not leave from where the last one ends";
        }
        visited[node / 64] |= (uint64_t)1 << node % 64;
        node = eon_fibre_cross(network, fibre, node);
        if (visited[node / 64] >> node % 64 & 1) {
            return "visits a node twice";
        }
    }
    return node == target ? NULL : "does not end at the target";
}

bool eon_has_regenerators(const eon_network *network) {
    bool any = false;
    for (int node = 0; node < network->graph->node_count; node++) {
        any = any || network->regenerates[node];
    }
    return any;
}

bool eon_regenerates_between(const eon_network *network, const eon_fibre *fibres) {
    const int *ends = eon_fibre_link(network, fibres[0])->ends;
    const int *next = eon_fibre_link(network, fibres[1])->ends;
    return network->regenerates[ends[0] == next[0] || ends[0] == next[1] ? ends[0] : ends[1]];
}
