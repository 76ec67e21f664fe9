#include "strategy/layered/detours.h"

#include "strategy/layered/combinations.h"

struct eon_detours {
    eon_views *views;
    eon_constraints constant;
    eon_search search; /* with labels of its own, and the router's costs */
    int label_count;
    eon_heap queue;
    eon_distances costs, lengths;
    eon_cost *cost_to_target;
    eon_cost *length_to_rest; /* to the target, or to a regenerator if that is nearer */
    uint64_t *starts;
};

eon_detours *eon_detours_create(eon_views *views, eon_constraints constant) {
    const eonsim_context *whole = views->whole;
    const eon_graph *graph = whole->network->graph;
    eon_arena *arena = whole->arena;
    eon_detours made = {
        views,
        constant,
        .queue = {.arena = arena},
        .costs = eon_distances_create(graph, NULL, arena),
        .lengths = eon_distances_create(graph, eon_length_costs(graph, arena), arena),
        .cost_to_target = EON_NEW(arena, eon_cost, graph->node_count),
        .length_to_rest = EON_NEW(arena, eon_cost, graph->node_count),
        .starts = (uint64_t *)EON_NEW(arena, eon_chunk, eon_spectrum_chunks(whole->spectrum)),
    };
    eon_search_start(&made.search, whole);
    return EON_COPY(arena, &made, 1);
}

static bool is_admitted(const eon_detours *self, const eon_detour_goal *goal, eonsim_path path) {
    const eon_combination own = {
        goal->view, &goal->option, {path, goal->option.slots, self->starts}};
    self->views->constraints = &self->constant;
    const eonsim_outcome outcome = eon_find_starts(self->views, &own, true);
    self->views->constraints = self->views->whole->constraints;
    return outcome == EONSIM_ACCEPTED;
}

static eonsim_path path_of(const eon_search *search, int label) {
    eon_fibre *const end = search->fibres + search->context.network->graph->node_count;
    eon_fibre *first = end;
    for (; search->labels[label].parent >= 0; label = search->labels[label].parent) {
        *--first = search->labels[label].fibre;
    }
    return (eonsim_path){first, (int)(end - first)};
}

static bool has_visited(const eon_search *search, int label, int node) {
    while (label >= 0 && search->labels[label].node != node) {
        label = search->labels[label].parent;
    }
    return label >= 0;
}

static bool offer(eon_detours *self, eon_label label) {
    if (!eon_search_reserve(&self->search, self->label_count + 1)) {
        return false;
    }
    self->search.labels[self->label_count] = label;
    eon_heap_push(&self->queue, label.cost + self->cost_to_target[label.node], self->label_count++);
    return true;
}

static bool extend(eon_detours *self, int label, eon_length reach) {
    const eon_search *search = &self->search;
    const eon_label from = search->labels[label];
    bool within_budget = true;
    for (const eon_arc *arc = search->arcs[from.node];
         within_budget && arc < search->arcs[from.node + 1]; arc++) {
        if (from.travelled + arc->length + (eon_length)self->length_to_rest[arc->head] <= reach &&
            self->cost_to_target[arc->head] < EON_NO_PATH &&
            !has_visited(search, label, arc->head)) {
            within_budget = offer(self, eon_search_extend(search, &from, label, arc));
        }
    }
    return within_budget;
}

eonsim_outcome eon_find_detour(eon_detours *detours, const eon_search *router,
                               const eonsim_request *request, const eon_detour_goal *goal,
                               eon_cost most, eonsim_path *path) {
    if (is_admitted(detours, goal, *path)) {
        return EONSIM_ACCEPTED;
    }
    eon_search *search = &detours->search;
    search->arc_costs = detours->costs.arc_costs = router->arc_costs;
    eon_distances_compute(&detours->costs, request->target, detours->cost_to_target);
    eon_distances_to_nearest(&detours->lengths, request->target, search->regenerates,
                             detours->length_to_rest);
    detours->queue.count = 0;
    detours->label_count = 0;
    int best = -1;
    bool within_budget = offer(detours, (eon_label){.parent = -1, .node = request->source});
    while (within_budget && detours->queue.count > 0 && detours->queue.entries->key <= most) {
        const int label = eon_heap_pop(&detours->queue).item;
        if (label > 0 && !is_admitted(detours, goal, path_of(search, label))) {
            continue;
        }
        if (search->labels[label].node != request->target) {
            within_budget = extend(detours, label, goal->reach);
        } else if (best < 0 || eon_search_precedes(search, label, best)) {
            best = label;
            most = search->labels[label].cost;
        }
    }
    if (!within_budget) {
        return eon_search_abort(search, request);
    }
    *path = best < 0 ? *path : path_of(search, best);
    return best < 0 ? EONSIM_BLOCKED_SPECTRUM : EONSIM_ACCEPTED;
}
