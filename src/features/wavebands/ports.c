#include "features/wavebands/ports.h"

#include <math.h>

const eon_wavebands *eon_wavebands_of(const eon_network *network) {
    const eon_constraint_setting *ports = eon_find_constraint(network, EONSIM_BLOCKED_PORTS);
    return ports ? ports->settings : NULL;
}

/* Of each kind. */
static int supply_at(const eon_network *network, const eon_wavebands *wavebands, int node) {
    const int bands = network->grid.slots / wavebands->band_size;
    return (int)(wavebands->beta * bands * eon_graph_degree(network->graph, node) + 1e-9);
}

eon_ports *eon_ports_create(const eon_network *network, const eon_wavebands *wavebands,
                            eon_arena *arena) {
    const int fibres = eon_fibre_count(network);
    const int slots = network->grid.slots;
    const int size = wavebands->band_size;
    const eon_ports made = {network,
                            fibres,
                            size,
                            slots / size,
                            EON_NEW(arena, eon_turn, fibres * slots / size),
                            EON_NEW(arena, eon_turn, fibres * slots),
                            EON_NEW(arena, eon_connection *, (fibres * slots)),
                            EON_NEW(arena, eon_port_count, network->graph->node_count),
                            0};
    eon_ports *ports = EON_NEW(arena, eon_ports, 1);
    if (arena->failed) {
        return NULL;
    }
    for (int i = 0; i < fibres * slots; i++) {
        made.bands[i / size] = made.wavelengths[i] = EON_NO_TURN;
    }
    for (int node = 0; node < network->graph->node_count; node++) {
        made.spare[node] = (eon_port_count){supply_at(network, wavebands, node),
                                            supply_at(network, wavebands, node)};
    }
    *ports = made;
    return ports;
}

static eon_turn *turns_of(const eon_ports *ports, int band) {
    return ports->bands + (ptrdiff_t)band * ports->fibre_count;
}

/* Besides its own two bands, a lightpath can spoil the bypass of each, and so cost its partner a
 * port. */
EON_INLINE eon_port_count find_extra(const eon_turn *turns, eonsim_path path, int place) {
    const eon_fibre in = place > 0 ? path.fibres[place - 1] : EON_LOCAL;
    const eon_fibre out = place < path.hops ? path.fibres[place] : EON_LOCAL;
    const bool in_is_whole = in == EON_LOCAL || eon_merge_ways(turns[in].next, out) == out;
    const bool out_is_whole = out == EON_LOCAL || eon_merge_ways(turns[out].previous, in) == in;
    eon_port_count extra = {0};
    if (in != EON_LOCAL) {
        extra.demultiplexers = !(in_is_whole && out_is_whole) - eon_is_demultiplexed(turns, in);
        extra.multiplexers = !in_is_whole && eon_bypasses_head(turns, in);
    }
    if (out != EON_LOCAL) {
        extra.multiplexers += !(in_is_whole && out_is_whole) - eon_is_multiplexed(turns, out);
        extra.demultiplexers += !out_is_whole && eon_bypasses_tail(turns, out);
    }
    return extra;
}

eon_port_count eon_ports_extra(const eon_ports *ports, eonsim_path path, int place, int band) {
    return find_extra(turns_of(ports, band), path, place);
}

double eon_ports_weight(const eon_ports *ports, eonsim_path path, int band, double limit) {
    double weight = 0;
    for (int place = 0; place <= path.hops; place++) {
        const eon_port_count extra = find_extra(turns_of(ports, band), path, place);
        const eon_port_count spare = ports->spare[eon_node_along(ports->network, path, place)];
        weight += (double)extra.demultiplexers / EON_MAX(spare.demultiplexers, 1) +
                  (double)extra.multiplexers / EON_MAX(spare.multiplexers, 1);
        if (extra.demultiplexers > spare.demultiplexers ||
            extra.multiplexers > spare.multiplexers || weight > limit) {
            return INFINITY;
        }
    }
    return weight;
}

/* The lightpath must not be there. */
static void count_ports(eon_ports *ports, eonsim_path path, int band, int sign) {
    for (int place = 0; place <= path.hops; place++) {
        const eon_port_count extra = find_extra(turns_of(ports, band), path, place);
        eon_port_count *spare = &ports->spare[eon_node_along(ports->network, path, place)];
        spare->demultiplexers -= sign * extra.demultiplexers;
        spare->multiplexers -= sign * extra.multiplexers;
        ports->in_use += sign * (extra.demultiplexers + extra.multiplexers);
    }
}

void eon_ports_add(eon_ports *ports, eonsim_path path, int slot, eon_connection *holder) {
    eon_turn *turns = turns_of(ports, slot / ports->band_size);
    count_ports(ports, path, slot / ports->band_size, 1);
    for (int hop = 0; hop < path.hops; hop++) {
        const int fibre = path.fibres[hop];
        const int at = fibre * ports->network->grid.slots + slot;
        ports->holders[at] = holder;
        ports->wavelengths[at] = eon_turn_at(path, hop);
        turns[fibre] = eon_merge_turns(turns[fibre], ports->wavelengths[at]);
    }
}

void eon_ports_remove(eon_ports *ports, eonsim_path path, int slot) {
    const int band = slot / ports->band_size;
    for (int hop = 0; hop < path.hops; hop++) {
        const int row = path.fibres[hop] * ports->network->grid.slots;
        ports->holders[row + slot] = NULL;
        ports->wavelengths[row + slot] = EON_NO_TURN;
        eon_turn left = EON_NO_TURN;
        for (int i = 0; i < ports->band_size; i++) {
            left = eon_merge_turns(left, ports->wavelengths[row + band * ports->band_size + i]);
        }
        turns_of(ports, band)[path.fibres[hop]] = left;
    }
    count_ports(ports, path, band, -1);
}
