#include "network/reach_search.h"

typedef struct eon_reach_label {
    eon_cost cost;
    eon_length travelled;
    eon_arc arc;
    int hops;
    int parent;
    int older; /* at its node */
    bool is_beaten;
} label;

eon_reach_search eon_reach_search_create(const eon_network *network, const eon_cost *costs,
                                         eon_arena *arena) {
    int *newest = EON_NEW(arena, int, network->graph->node_count);
    for (int node = 0; newest && node < network->graph->node_count; node++) {
        newest[node] = -1;
    }
    return (eon_reach_search){network, costs, newest, .frontier = {.arena = arena}};
}

/* For two ways to one node: by cost, by hops, and then by their nodes. */
static bool is_cheaper(const eon_reach_search *self, const label *a, const label *b) {
    if (a->cost != b->cost || a->hops != b->hops) {
        return a->cost != b->cost ? a->cost < b->cost : a->hops < b->hops;
    }
    while (a->parent != b->parent) {
        a = &self->labels[a->parent];
        b = &self->labels[b->parent];
    }
    return a->arc.head < b->arc.head;
}

static void offer(eon_reach_search *self, label next) {
    next.older = self->newest[next.arc.head];
    for (int i = next.older; i >= 0; i = self->labels[i].older) {
        label *other = &self->labels[i];
        const bool wins = is_cheaper(self, &next, other);
        if (!wins && other->travelled <= next.travelled) {
            return;
        }
        other->is_beaten = other->is_beaten || (wins && next.travelled <= other->travelled);
    }
    if (EON_RESERVE(self->frontier.arena, self->labels, self->capacity, self->count + 1)) {
        eon_heap_push(&self->frontier, next.cost, (int)self->count);
        self->newest[next.arc.head] = (int)self->count;
        self->labels[self->count++] = next;
    }
}

static eon_cost trace(eon_reach_search *self, const label *end, int *hops) {
    if (!EON_RESERVE(self->frontier.arena, self->walk, self->walk_capacity, end->hops)) {
        return EON_NO_PATH;
    }
    for (const label *own = end; own->hops > 0; own = &self->labels[own->parent]) {
        self->walk[own->hops - 1] = own->arc;
    }
    *hops = end->hops;
    return end->cost;
}

eon_cost eon_reach_search_find(eon_reach_search *self, const eon_reach_question *question,
                               int *hops) {
    const eon_graph *graph = self->network->graph;
    for (size_t i = 0; i < self->count; i++) {
        self->newest[self->labels[i].arc.head] = -1;
    }
    self->count = self->frontier.count = 0;
    offer(self, (label){0, question->travelled, {.head = question->start}, .parent = -1});
    eon_cost best = EON_NO_PATH;
    while (self->frontier.count > 0) {
        const int index = eon_heap_pop(&self->frontier).item;
        const label own = self->labels[index];
        const int node = own.arc.head;
        if (own.is_beaten ||
            (question->target >= 0 && own.cost + question->to_target[node] > best)) {
            continue;
        }
        if (node == question->target) {
            return trace(self, &own, hops);
        }
        for (const eon_arc *arc = graph->arcs[node]; arc < graph->arcs[node + 1]; arc++) {
            const eon_length travelled = own.travelled + arc->length;
            const eon_cost cost = own.cost + self->costs[arc->id];
            const bool arrives = arc->head == question->target;
            if (travelled <= question->reach && cost < EON_NO_PATH &&
                (question->target < 0 || question->allows(question->subject, node, arc))) {
                offer(self, (label){cost,
                                    arrives || question->reach >= EON_UNLIMITED ||
                                            self->network->regenerates[arc->head]
                                        ? 0
                                        : travelled,
                                    *arc, own.hops + 1, .parent = index});
                best = arrives ? EON_MIN(best, cost) : best;
            }
        }
    }
    return EON_NO_PATH;
}

void eon_reach_search_everywhere(eon_reach_search *self, int start, eon_length reach) {
    int hops = 0;
    eon_reach_search_find(self, &(eon_reach_question){start, -1, .reach = reach}, &hops);
}

eon_cost eon_reach_search_trace(eon_reach_search *self, int target, int *hops) {
    const label *best = NULL;
    for (int i = self->newest[target]; i >= 0; i = self->labels[i].older) {
        best = !best || is_cheaper(self, &self->labels[i], best) ? &self->labels[i] : best;
    }
    return best ? trace(self, best, hops) : EON_NO_PATH;
}
