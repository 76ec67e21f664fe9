/* What the searching routers share: a tree of partial paths from the source, the paper's labels.
 *
 * Paths are ranked by cost, then length, then their nodes in order. So the best path is unique,
 * and two exact routers agree on every request. */
#pragma once

#include "strategy/strategy.h"

typedef struct {
    eon_cost cost;
    eon_length length;
    eon_length travelled; /* on leaving the node: since the last regeneration */
    int parent;           /* -1 at the source */
    uint16_t node;
    eon_fibre fibre; /* into the node */
} eon_label;

typedef struct {
    eonsim_context context;
    eon_arc *const *arcs; /* these three are the network's, kept at hand */
    const bool *regenerates;
    int fibre_shift;
    const eon_cost *arc_costs;
    eon_label *labels;
    size_t label_capacity;
    const eon_cost
        *least_to_target; /* by node, for the last request; NULL unless the router knows */

    /* For LBR, and otherwise NULL. */
    int *free_slots; /* by fibre */
    const eon_cost *load_costs;
    eon_cost *varying_costs;
    eon_fibre *fibres; /* of the last path returned */
} eon_search;

/* A failure shows in the context's arena. */
#define eon_search_start EON_KERNEL(eon_search_start)
void eon_search_start(eon_search *search, const eonsim_context *context);

/* A router's `changed`, for a state that begins with its eon_search. It keeps LBR's costs. */
#define eon_search_changed EON_KERNEL(eon_search_changed)
void eon_search_changed(void *state, eonsim_path path, int first_slot, int slots_freed);

/* Whether the nodes of label a come before those of b. Neither may extend the other. */
#define eon_search_nodes_precede EON_KERNEL(eon_search_nodes_precede)
bool eon_search_nodes_precede(const eon_search *search, int a, int b);

/* Makes a label's simple path the route, in the mode that its stretch needs. Returns whether that
 * is feasible. */
#define eon_search_route EON_KERNEL(eon_search_route)
bool eon_search_route(eon_search *search, int label, const eon_rate *rate, eonsim_route *route);

/* Explains that a search ran out of its budget or of memory, and returns EONSIM_ABORTED. */
#define eon_search_abort EON_KERNEL(eon_search_abort)
EON_COLD eonsim_outcome eon_search_abort(const eon_search *search, const eonsim_request *request);

/* Makes room for that many labels; false if the budget or memory does not allow it. */
EON_INLINE bool eon_search_reserve(eon_search *search, int count) {
    return count <= search->context.settings->search_budget &&
           EON_RESERVE(search->context.arena, search->labels, search->label_capacity, count);
}

/* `from` is the label numbered `parent`, or a copy of it. */
EON_INLINE eon_label eon_search_extend(const eon_search *search, const eon_label *from, int parent,
                                       const eon_arc *arc) {

    return (eon_label){
        .cost = from->cost + search->arc_costs[arc->id],
        .length = from->length + arc->length,
        .travelled = (from->travelled + arc->length) * !search->regenerates[arc->head],
        .parent = parent,
        .node = (uint16_t)arc->head,
        .fibre = (eon_fibre)(arc->id >> search->fibre_shift),
    };
}

/* Whether label a's path ranks before b's. */
EON_INLINE bool eon_search_precedes(const eon_search *search, int a, int b) {
    const eon_label *x = &search->labels[a];
    const eon_label *y = &search->labels[b];
    if (x->cost != y->cost) {
        return x->cost < y->cost;
    }
    return x->length != y->length ? x->length < y->length : eon_search_nodes_precede(search, a, b);
}
