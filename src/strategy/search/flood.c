#include "strategy/search/flood.h"

eon_flood eon_flood_create(const eonsim_context *context) {
    const int node_count = context->network->graph->node_count;
    return (eon_flood){
        .network = context->network,
        .spectrum = context->spectrum,
        .viable =
            EON_NEW(context->arena, eon_chunk, node_count * eon_spectrum_chunks(context->spectrum)),
        .pending = EON_NEW(context->arena, int, node_count),
        .is_pending = EON_NEW(context->arena, bool, node_count),
    };
}

/* Lets a node's slots flow back over the reverse of one of its arcs. Returns whether that added
 * any at the far end. */
EON_INLINE bool flow_back(const eon_flood *flood, int node, const eon_arc *arc, int slots) {
    const int chunks = eon_spectrum_chunks(flood->spectrum);
    const eon_fibre inward = eon_arc_fibre(flood->network, arc->id ^ 1);
    eon_chunk *far = eon_flood_viable(flood, arc->head);
    eon_chunk added[EON_MAX_CHUNKS];
    eon_slots_starts(added, eon_spectrum_row(flood->spectrum, inward), slots, chunks);
    eon_slots_and(added, added, eon_flood_viable(flood, node), chunks);
    eon_slots_minus(added, added, far, chunks);
    eon_slots_or(far, far, added, chunks);
    return eon_slots_any(added, chunks);
}

void eon_flood_fill(eon_flood *flood, int target, eon_mode mode, const eon_cost *from_stop,
                    const eon_cost *to_stop) {
    const eon_graph *graph = flood->network->graph;
    const size_t set_size = (size_t)eon_spectrum_chunks(flood->spectrum) * sizeof(eon_chunk);
    memset(flood->viable, 0, (size_t)graph->node_count * set_size);
    eon_slots_fill(eon_flood_viable(flood, target), eon_spectrum_chunks(flood->spectrum));
    flood->pending[0] = target;
    for (int next = 0, end = 1; next < end; next++) {
        const int node = flood->pending[next % graph->node_count];
        flood->is_pending[node] = false;
        for (const eon_arc *arc = graph->arcs[node]; arc < graph->arcs[node + 1]; arc++) {
            const eon_cost stretch = from_stop[arc->head] + (eon_cost)arc->length + to_stop[node];
            if (stretch <= (eon_cost)mode.reach && flow_back(flood, node, arc, mode.slots) &&
                !flood->is_pending[arc->head]) {
                flood->is_pending[arc->head] = true;
                flood->pending[end++ % graph->node_count] = arc->head;
            }
        }
    }
}
