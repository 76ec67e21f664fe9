#include "strategy/layered/detours.h"

#include "strategy/layered/combinations.h"

enum {
    MOST_BURDENS = EON_OUTCOME_COUNT - (EONSIM_BLOCKED_REACH + 1),
    STARTS_FOR_A_LABEL = 4, /* in the budget */
};

typedef struct {
    int slot; /* -1 once it is lost */
    double burdens[MOST_BURDENS];
} burdened_start;

/* Beside each label. */
typedef struct {
    size_t first, end; /* its starts, ascending */
    uint64_t visited;  /* the bits of its visit-once nodes */
    int next_settled;  /* at the same node */
} walk;

struct eon_detours {
    eon_views *views;
    eon_constraints constant;
    const eon_detour_goal *goal;
    eon_search search; /* with labels of its own, and the router's costs */
    walk *walks;
    size_t walk_count, walk_capacity;
    burdened_start *starts;
    size_t start_count, start_capacity;
    eon_heap queue;
    eon_distances costs;
    eon_cost *cost_to_target;
    int *settled;       /* by node: its latest settled walk, or -1 */
    uint64_t *once_bit; /* by node: 0 unless it may be visited only once */
    eon_chunk *free_starts;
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
        .cost_to_target = EON_NEW(arena, eon_cost, graph->node_count),
        .settled = EON_NEW(arena, int, graph->node_count),
        .once_bit = EON_NEW(arena, uint64_t, graph->node_count),
        .free_starts = EON_NEW(arena, eon_chunk, eon_spectrum_chunks(whole->spectrum)),
    };
    eon_search_start(&made.search, whole);
    return EON_COPY(arena, &made, 1);
}

static bool is_admitted(const eon_detours *self, eonsim_path path) {
    const eon_detour_goal *goal = self->goal;
    const eon_combination own = {
        goal->view, &goal->option, {path, goal->option.slots, (uint64_t *)self->free_starts}};
    self->views->constraints = &self->constant;
    const eonsim_outcome outcome = eon_find_starts(self->views, &own, true);
    self->views->constraints = self->views->whole->constraints;
    return outcome == EONSIM_ACCEPTED;
}

static bool make_room(eon_detours *self, size_t starts) {
    eon_arena *arena = self->queue.arena;
    return eon_search_reserve(&self->search, (int)self->walk_count + 1) &&
           (int64_t)self->start_count <=
               STARTS_FOR_A_LABEL * self->views->whole->settings->search_budget &&
           EON_RESERVE(arena, self->walks, self->walk_capacity, self->walk_count + 1) &&
           EON_RESERVE(arena, self->starts, self->start_capacity, self->start_count + starts);
}

/* Its starts are those added since `first`. */
static void offer(eon_detours *self, eon_label label, size_t first, uint64_t visited) {
    if (self->start_count > first) {
        self->search.labels[self->walk_count] = label;
        self->walks[self->walk_count] = (walk){first, self->start_count, .visited = visited};
        eon_heap_push(&self->queue, label.cost + self->cost_to_target[label.node],
                      (int)self->walk_count++);
    }
}

/* Adds a link's burdens to a start that is free there. Returns whether it can bear them. */
static bool can_cross(const eon_detours *self, const eon_fibre *fibre, burdened_start *start) {
    const eon_combination own = {self->goal->view, &self->goal->option,
                                 .route = {{fibre, 1}, .slots = self->goal->option.slots}};
    eon_placement one_link = eon_shape_of(&own);
    one_link.first_slot = start->slot;
    if (self->views->core_switching) {
        eon_switch_cores(self->views, &one_link);
    }
    bool can = true;
    for (int i = 0; can && i < self->constant.count; i++) {
        start->burdens[i] += self->constant.each[i]->burden(self->constant.states[i], &one_link);
        can = start->burdens[i] <= 1 + 1e-12;
    }
    return can;
}

static void cross(eon_detours *self, int label, const eon_arc *arc) {
    const eon_view *view = self->goal->view;
    const eon_label next =
        eon_search_extend(&self->search, &self->search.labels[label], label, arc);
    const walk from = self->walks[label];
    const size_t first = self->start_count;
    if (self->views->core_switching) {
        eon_starts_in_any_core(self->views, view->band, next.fibre, self->goal->option.slots,
                               self->free_starts);
    } else {
        eon_slots_starts(self->free_starts, eon_spectrum_row(view->context.spectrum, next.fibre),
                         self->goal->option.slots, eon_spectrum_chunks(view->context.spectrum));
    }
    for (size_t i = from.first; i < from.end; i++) {
        burdened_start own = self->starts[i];
        if (own.slot >= 0 && eon_slots_have(self->free_starts, own.slot) &&
            can_cross(self, &next.fibre, &own)) {
            self->starts[self->start_count++] =
                self->search.regenerates[arc->head] ? (burdened_start){.slot = own.slot} : own;
        }
    }
    offer(self, next, first, from.visited | self->once_bit[arc->head]);
}

static bool extend(eon_detours *self, int label) {
    const eon_label from = self->search.labels[label];
    const eon_length reach = self->goal->option.mode->by_band[self->goal->view->band].reach;
    for (const eon_arc *arc = self->search.arcs[from.node]; arc < self->search.arcs[from.node + 1];
         arc++) {
        if (!make_room(self, self->walks[label].end - self->walks[label].first)) {
            return false;
        }
        if (from.travelled + arc->length <= reach &&
            self->cost_to_target[arc->head] < EON_NO_PATH &&
            (self->walks[label].visited & self->once_bit[arc->head]) == 0) {
            cross(self, label, arc);
        }
    }
    return true;
}

static void lose_starts_to(const eon_detours *self, const walk *own, const walk *better) {
    const burdened_start *other = self->starts + better->first;
    for (burdened_start *start = self->starts + own->first; start < self->starts + own->end;
         start++) {
        while (other < self->starts + better->end - 1 && other->slot < start->slot) {
            other++;
        }
        bool is_lost = other->slot == start->slot;
        for (int i = 0; i < self->constant.count; i++) {
            is_lost = is_lost && other->burdens[i] <= start->burdens[i];
        }
        start->slot = is_lost ? -1 : start->slot;
    }
}

/* Returns whether it keeps a start. */
static bool settle(eon_detours *self, int label) {
    const eon_label *labels = self->search.labels;
    const bool has_reach =
        self->goal->option.mode->by_band[self->goal->view->band].reach < EON_UNLIMITED;
    walk *own = &self->walks[label];
    int *latest = &self->settled[labels[label].node];
    for (int other = *latest; other >= 0; other = self->walks[other].next_settled) {
        if ((self->walks[other].visited & ~own->visited) == 0 &&
            (!has_reach || labels[other].travelled <= labels[label].travelled) &&
            eon_search_precedes(&self->search, other, label)) {
            lose_starts_to(self, own, &self->walks[other]);
        }
    }
    for (size_t i = own->first; i < own->end; i++) {
        if (self->starts[i].slot >= 0) {
            own->next_settled = *latest;
            *latest = label;
            return true;
        }
    }
    return false;
}

enum {
    NO_WALK = -1,
    PAST_BUDGET = -2,
};

/* The label of the best walk. */
static int find_walk(eon_detours *self, const eonsim_request *request, eon_cost most) {
    const int slots = self->goal->view->context.network->grid.slots;
    memset(self->settled, -1, (size_t)self->costs.graph->node_count * sizeof *self->settled);
    self->queue.count = self->walk_count = self->start_count = 0;
    if (!make_room(self, (size_t)slots)) {
        return PAST_BUDGET;
    }
    for (int slot = 0; slot < slots; slot++) {
        self->starts[self->start_count++] = (burdened_start){.slot = slot};
    }
    offer(self, (eon_label){.parent = -1, .node = request->source}, 0,
          self->once_bit[request->source]);
    int best = NO_WALK;
    while (self->queue.count > 0 && self->queue.entries->key <= most) {
        const int label = eon_heap_pop(&self->queue).item;
        if (self->search.labels[label].node == request->target) {
            best = best < 0 || eon_search_precedes(&self->search, label, best) ? label : best;
            most = self->search.labels[best].cost;
        } else if (settle(self, label) && !extend(self, label)) {
            return PAST_BUDGET;
        }
    }
    return best;
}

/* A node that the walk visits twice, or -1. */
static int repeated_node(const eon_label *labels, int label) {
    for (; label >= 0; label = labels[label].parent) {
        for (int earlier = labels[label].parent; earlier >= 0; earlier = labels[earlier].parent) {
            if (labels[earlier].node == labels[label].node) {
                return labels[label].node;
            }
        }
    }
    return -1;
}

static eonsim_path path_of(const eon_search *search, int label) {
    eon_fibre *const end = search->fibres + search->context.network->graph->node_count;
    eon_fibre *first = end;
    for (; search->labels[label].parent >= 0; label = search->labels[label].parent) {
        *--first = search->labels[label].fibre;
    }
    return (eonsim_path){first, (int)(end - first)};
}

eonsim_outcome eon_find_detour(eon_detours *detours, const eon_search *router,
                               const eonsim_request *request, const eon_detour_goal *goal,
                               eon_cost most, eonsim_path *path) {
    detours->goal = goal;
    if (is_admitted(detours, *path)) {
        return EONSIM_ACCEPTED;
    }
    eon_search *search = &detours->search;
    search->arc_costs = detours->costs.arc_costs = router->arc_costs;
    eon_distances_compute(&detours->costs, request->target, detours->cost_to_target);
    memset(detours->once_bit, 0,
           (size_t)detours->costs.graph->node_count * sizeof *detours->once_bit);
    for (uint64_t bit = 1; bit != 0; bit <<= 1) {
        const int best = find_walk(detours, request, most);
        if (best == PAST_BUDGET) {
            break;
        }
        if (best == NO_WALK) {
            return EONSIM_BLOCKED_SPECTRUM;
        }
        const int node = repeated_node(search->labels, best);
        if (node < 0) {
            *path = path_of(search, best);
            return EONSIM_ACCEPTED;
        }
        detours->once_bit[node] = bit;
    }
    return eon_search_abort(search, request);
}
