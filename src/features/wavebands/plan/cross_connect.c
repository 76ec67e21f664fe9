#include "features/wavebands/plan/cross_connect.h"

typedef struct {
    int part_slots;
    int parts;
    eon_turn *turns;
    bool (*has_port)[2]; /* as the turns: on arriving, and on leaving */
} layer;

void eon_find_turns(eon_turn *turns, const eon_plan *plan, int arcs, int parts, int part_slots) {
    for (int i = 0; i < arcs * parts; i++) {
        turns[i] = EON_NO_TURN;
    }
    for (const eon_lightpath *own = plan->lightpaths; own < plan->lightpaths + plan->count; own++) {
        for (int part = own->first_slot / part_slots; part * part_slots < eon_end_slot(own);
             part++) {
            for (int hop = 0; hop < own->path.hops; hop++) {
                eon_turn *turn = &turns[part * arcs + own->path.fibres[hop]];
                *turn = eon_merge_turns(*turn, eon_turn_at(own->path, hop));
            }
        }
    }
}

/* `above` is NULL for the fibre layer. */
static int64_t mark_ports(const layer *own, const layer *above, int arcs) {
    int64_t added = 0;
    for (int part = 0; part < own->parts; part++) {
        const eon_turn *turns = own->turns + (ptrdiff_t)part * arcs;
        const eon_turn *whole =
            above ? above->turns + (ptrdiff_t)(part * own->part_slots / above->part_slots) * arcs
                  : NULL;
        for (int arc = 0; arc < arcs; arc++) {
            if (turns[arc].next != EON_UNUSED) {
                bool *has_port = own->has_port[part * arcs + arc];
                const bool arrives = !whole || eon_is_demultiplexed(whole, arc);
                const bool leaves =
                    (!whole || eon_is_multiplexed(whole, arc)) && !eon_bypasses_tail(turns, arc);
                added += (arrives && !has_port[0]) + (leaves && !has_port[1]);
                has_port[0] = has_port[0] || arrives;
                has_port[1] = has_port[1] || leaves;
            }
        }
    }
    return added;
}

eon_port_totals eon_count_ports(const eon_banded_plan *plan, const eon_network *network,
                                int band_size, eon_arena *arena) {
    const int arcs = eon_fibre_count(network);
    const int sizes[EON_LAYERS] = {network->grid.slots, band_size, 1};
    eon_plan lit = {
        .lightpaths = EON_NEW(arena, eon_lightpath, (size_t)plan->plan.count + plan->backup_count)};
    eon_port_totals totals = {0};
    layer layers[EON_LAYERS];
    for (int i = 0; i < EON_LAYERS; i++) {
        const int parts = plan->fibers * network->grid.slots / sizes[i];
        layers[i] = (layer){sizes[i], parts, EON_NEW(arena, eon_turn, parts * arcs),
                            eon_arena_allocate(arena, (size_t)(parts * arcs), sizeof(bool[2]))};
    }
    for (int cut = -1; !arena->failed && cut < (plan->shares ? network->graph->link_count : 0);
         cut++) {
        eon_list_lit(plan, cut, &lit);
        for (int i = 0; i < EON_LAYERS; i++) {
            eon_find_turns(layers[i].turns, &lit, arcs, layers[i].parts, sizes[i]);
            totals.by_layer[i] += mark_ports(&layers[i], i > 0 ? &layers[i - 1] : NULL, arcs);
        }
    }
    return totals;
}
