#include "network/k_shortest.h"

#include "network/reach_search.h"
#include "network/slot_order.h"

#include <string.h>

enum {
    MOST_WALKS = 200000 /* for one pair */
};

/* The paths that follow an accepted path for `spur` hops and then leave it. */
typedef struct {
    int parent; /* that path's deviation; -1 for the set of all paths */
    int spur;
    eon_cost root_cost; /* of the hops followed */
    int hops;           /* of the set's best path; 0 until it has been searched */
    size_t start;       /* where that path's arcs lie in the pool */
    bool is_walk;       /* that path ends early, at a node that it has passed */
} deviation;

typedef struct {
    eon_cost cost;        /* to the target */
    uint64_t reached_in;  /* the search that set `cost` */
    uint64_t on_root_in;  /* the search in which the node is already on the path */
    uint64_t excluded_in; /* the search in which it may not follow the spur node */
} node_state;

struct eon_path_finder {
    const eon_network *network;
    eon_arena *arena;
    int k;
    const eon_cost *costs;
    eon_distances distances;
    bool *avoided; /* by link */
    eon_length limit;
    eon_reach_search within_reach;
    eon_slot_order by_slots; /* no steps in another order */

    int source;
    int target;
    eon_length reach;
    int spur_node;
    int walks;

    node_state *nodes;
    uint64_t search;
    eon_heap frontier;

    deviation *deviations;
    size_t deviation_count, deviation_capacity;
    eon_heap waiting; /* deviations, by their bound or their best path's cost */
    int *tied;
    size_t tied_capacity;
    eon_arc *pool;
    size_t pool_count, pool_capacity;

    int *accepted;
    eonsim_path *paths;
    eon_fibre *fibres;
    size_t fibre_capacity;
};

eon_cost *eon_order_costs(const eon_graph *graph, eon_path_order order, eon_arena *arena) {
    /* A simple path has fewer than 2^12 hops and 2^49 mm, so the fields never carry. */
    eon_cost *costs = eon_length_costs(graph, arena);
    for (int id = 0; costs && id < 2 * graph->link_count; id++) {
        costs[id] = order == EON_ORDER_KM ? costs[id] << 13 | 1 : (eon_cost)1 << 50 | costs[id];
    }
    return costs;
}

eon_path_finder *eon_path_finder_create(const eon_network *network, int k, eon_path_order order,
                                        eon_arena *arena) {
    eon_path_finder *finder = EON_NEW(arena, eon_path_finder, 1);
    if (!finder) {
        return NULL;
    }
    const eon_cost *costs = eon_order_costs(network->graph, order, arena);
    *finder = (eon_path_finder){
        .network = network,
        .arena = arena,
        .k = k,
        .costs = costs,
        .distances = eon_distances_create(network->graph, costs, arena),
        .nodes = EON_NEW(arena, node_state, network->graph->node_count),
        .avoided = EON_NEW(arena, bool, network->graph->link_count),
        .limit = EON_UNLIMITED,
        .within_reach = eon_reach_search_create(network, costs, arena),
        .by_slots =
            order == EON_ORDER_SLOTS ? eon_slot_order_create(network, arena) : (eon_slot_order){0},
        .frontier = {.arena = arena},
        .waiting = {.arena = arena},
        .accepted = EON_NEW(arena, int, k),
        .paths = EON_NEW(arena, eonsim_path, k),
    };
    return arena->failed ? NULL : finder;
}

void eon_path_finder_avoid(eon_path_finder *finder, eonsim_path path) {
    memset(finder->avoided, 0,
           (size_t)finder->network->graph->link_count * sizeof *finder->avoided);
    for (int hop = 0; hop < path.hops; hop++) {
        finder->avoided[eon_fibre_link_id(finder->network, path.fibres[hop])] = true;
    }
}

void eon_path_finder_limit(eon_path_finder *finder, eon_length reach) {
    finder->limit = reach;
}

static const eon_arc *arcs_of(const eon_path_finder *finder, int index) {
    return finder->pool + finder->deviations[index].start;
}

static void add_deviation(eon_path_finder *finder, deviation added, eon_cost bound) {
    if (bound < EON_NO_PATH &&
        EON_RESERVE(finder->arena, finder->deviations, finder->deviation_capacity,
                    finder->deviation_count + 1)) {
        eon_heap_push(&finder->waiting, added.root_cost + bound, (int)finder->deviation_count);
        finder->deviations[finder->deviation_count++] = added;
    }
}

/* Marks what a deviation may not use, and returns its spur node. */
static int restrict_to(eon_path_finder *finder, const deviation *set) {
    const uint64_t search = ++finder->search;
    int node = finder->source;
    finder->nodes[node].on_root_in = search;
    for (int hop = 0; hop < set->spur; hop++) {
        node = arcs_of(finder, set->parent)[hop].head;
        finder->nodes[node].on_root_in = search;
    }
    for (int taken = set->parent; taken >= 0;) {
        finder->nodes[arcs_of(finder, taken)[set->spur].head].excluded_in = search;
        const deviation *earlier = &finder->deviations[taken];
        taken = earlier->spur == set->spur ? earlier->parent : -1;
    }
    return node;
}

static void reach_node(eon_path_finder *finder, int node, eon_cost cost, eon_cost to_spur) {
    node_state *state = &finder->nodes[node];
    if (state->reached_in != finder->search || cost < state->cost) {
        state->reached_in = finder->search;
        state->cost = cost;
        eon_heap_push(&finder->frontier, cost + to_spur, node);
    }
}

/* Searches back from the target until every best way from the spur node is known. Returns their
 * cost, or EON_NO_PATH. */
static eon_cost search_back(eon_path_finder *finder, int spur_node, const eon_cost *to_spur) {
    const eon_graph *graph = finder->network->graph;
    eon_cost best = EON_NO_PATH;
    finder->frontier.count = 0;
    reach_node(finder, finder->target, 0, to_spur[finder->target]);
    while (finder->frontier.count > 0 && finder->frontier.entries[0].key <= best) {
        const eon_heap_entry entry = eon_heap_pop(&finder->frontier);
        const int node = entry.item;
        const node_state *state = &finder->nodes[node];
        if (entry.key > state->cost + to_spur[node]) {
            continue;
        }
        for (const eon_arc *arc = graph->arcs[node]; arc < graph->arcs[node + 1]; arc++) {
            const eon_cost cost = state->cost + finder->costs[arc->id];
            if (finder->avoided[arc->id / 2]) {
                continue;
            }
            if (finder->nodes[arc->head].on_root_in != finder->search) {
                reach_node(finder, arc->head, cost, to_spur[arc->head]);
            } else if (arc->head == spur_node && state->excluded_in != finder->search) {
                best = EON_MIN(best, cost);
            }
        }
    }
    return best;
}

/* Appends to the pool the way of that cost whose nodes come first. */
static void follow_best(eon_path_finder *finder, int spur_node, eon_cost cost) {
    for (int node = spur_node; node != finder->target;) {
        const eon_arc *arc = finder->network->graph->arcs[node];
        for (;; arc++) {
            const node_state *next = &finder->nodes[arc->head];
            const bool excluded = finder->avoided[arc->id / 2] ||
                                  (node == spur_node && next->excluded_in == finder->search);
            if (!excluded && next->reached_in == finder->search &&
                next->cost + finder->costs[arc->id] == cost) {
                break;
            }
        }
        finder->pool[finder->pool_count++] = *arc;
        cost -= finder->costs[arc->id];
        node = arc->head;
    }
}

/* The distance since regeneration after those arcs, or -1 if they go out of reach. */
static eon_length travel(const eon_path_finder *finder, const eon_arc *arcs, int hops) {
    eon_length travelled = 0;
    for (int hop = 0; hop < hops; hop++) {
        if ((travelled += arcs[hop].length) > finder->reach) {
            return -1;
        }
        travelled = finder->network->regenerates[arcs[hop].head] ? 0 : travelled;
    }
    return travelled;
}

static bool allows(const void *subject, int tail, const eon_arc *arc) {
    const eon_path_finder *finder = subject;
    const node_state *next = &finder->nodes[arc->head];
    return !finder->avoided[arc->id / 2] && next->on_root_in != finder->search &&
           !(tail == finder->spur_node && next->excluded_in == finder->search);
}

/* Puts the best way that is within reach in the place of the deviation's spur, and returns its
 * cost. */
static eon_cost keep_within_reach(eon_path_finder *finder, deviation *set, int spur_node) {
    finder->spur_node = spur_node;
    const eon_reach_question question = {spur_node,
                                         finder->target,
                                         travel(finder, finder->pool + set->start, set->spur),
                                         finder->reach,
                                         eon_distances_to(&finder->distances, finder->target),
                                         allows,
                                         finder};
    int hops = 0;
    const eon_cost cost = eon_reach_search_find(&finder->within_reach, &question, &hops);
    finder->pool_count = set->start + (size_t)set->spur;
    for (int hop = 0; hop < hops && !set->is_walk; hop++) {
        const eon_arc arc = finder->within_reach.walk[hop];
        set->is_walk = finder->nodes[arc.head].on_root_in == finder->search;
        finder->nodes[arc.head].on_root_in = finder->search;
        finder->pool[finder->pool_count++] = arc;
    }
    return cost;
}

/* Finds a deviation's best path, if it has one, and queues it again under its true cost. */
static void search_deviation(eon_path_finder *finder, int index) {
    deviation *set = &finder->deviations[index];
    const int spur_node = restrict_to(finder, set);
    const eon_cost *to_spur = eon_distances_to(&finder->distances, spur_node);
    const size_t needed = finder->pool_count + (size_t)finder->network->graph->node_count;
    if (!to_spur || !EON_RESERVE(finder->arena, finder->pool, finder->pool_capacity, needed)) {
        return;
    }
    eon_cost cost = search_back(finder, spur_node, to_spur);
    if (cost == EON_NO_PATH || finder->arena->failed) {
        return;
    }
    set->start = finder->pool_count;
    for (int hop = 0; hop < set->spur; hop++) {
        finder->pool[finder->pool_count++] = arcs_of(finder, set->parent)[hop];
    }
    follow_best(finder, spur_node, cost);
    if (finder->reach < EON_UNLIMITED &&
        travel(finder, finder->pool + set->start, (int)(finder->pool_count - set->start)) < 0 &&
        (cost = keep_within_reach(finder, set, spur_node)) == EON_NO_PATH) {
        finder->pool_count = set->start;
        return;
    }
    set->hops = (int)(finder->pool_count - set->start);
    eon_heap_push(&finder->waiting, set->root_cost + cost, index);
}

/* Whether path a's nodes come before those of b, a different path of as many hops. */
static bool comes_first(const eon_arc *a, const eon_arc *b) {
    while (a->head == b->head) {
        a++;
        b++;
    }
    return a->head < b->head;
}

/* Takes the deviation that holds the next best path; -1 if there is none. */
static int take_best(eon_path_finder *finder) {
    eon_heap *waiting = &finder->waiting;
    eon_cost cost = EON_NO_PATH;
    size_t tied = 0;
    int best = -1;
    while (waiting->count > 0 && waiting->entries[0].key <= cost) {
        const eon_heap_entry entry = eon_heap_pop(waiting);
        if (finder->deviations[entry.item].hops == 0) {
            search_deviation(finder, entry.item);
        } else if (EON_RESERVE(finder->arena, finder->tied, finder->tied_capacity, tied + 1)) {
            finder->tied[tied++] = entry.item;
            cost = entry.key;
            if (best < 0 || comes_first(arcs_of(finder, entry.item), arcs_of(finder, best))) {
                best = entry.item;
            }
        }
    }
    for (size_t i = 0; i < tied; i++) {
        if (finder->tied[i] != best) {
            eon_heap_push(waiting, cost, finder->tied[i]);
        }
    }
    return best;
}

/* Divides the rest of an accepted path's set by the hop at which they leave it. */
static void branch(eon_path_finder *finder, int index, const eon_cost *to_target) {
    const eon_graph *graph = finder->network->graph;
    const deviation path = finder->deviations[index];
    int node = restrict_to(finder, &path);
    eon_cost root_cost = path.root_cost;
    for (int hop = path.spur; hop < path.hops; hop++) {
        const eon_arc taken = arcs_of(finder, index)[hop];
        eon_cost bound = EON_NO_PATH;
        finder->nodes[taken.head].on_root_in = finder->search;
        for (const eon_arc *arc = graph->arcs[node]; arc < graph->arcs[node + 1]; arc++) {
            if (finder->nodes[arc->head].on_root_in != finder->search) {
                bound = EON_MIN(bound, finder->costs[arc->id] + to_target[arc->head]);
            }
        }
        add_deviation(finder, (deviation){.parent = index, .spur = hop, .root_cost = root_cost},
                      bound);
        root_cost += finder->costs[taken.id];
        node = taken.head;
    }
}

static bool list_paths(eon_path_finder *finder, int count) {
    if (!EON_RESERVE(finder->arena, finder->fibres, finder->fibre_capacity, finder->pool_count)) {
        return false;
    }
    for (int i = 0; i < count; i++) {
        const deviation *path = &finder->deviations[finder->accepted[i]];
        for (size_t at = path->start; at < path->start + (size_t)path->hops; at++) {
            finder->fibres[at] = eon_arc_fibre(finder->network, finder->pool[at].id);
        }
        finder->paths[i] = (eonsim_path){finder->fibres + path->start, path->hops};
    }
    return true;
}

static int find_within(eon_path_finder *finder, eon_length reach) {
    const eon_cost *to_target = eon_distances_to(&finder->distances, finder->target);
    if (!to_target) {
        return -1;
    }
    finder->reach = reach;
    finder->deviation_count = finder->pool_count = finder->waiting.count = 0;
    add_deviation(finder, (deviation){.parent = -1}, to_target[finder->source]);
    int count = 0;
    for (int best = 0; count < finder->k && (best = take_best(finder)) >= 0;) {
        if (!finder->deviations[best].is_walk) {
            finder->accepted[count++] = best;
        } else if (++finder->walks > MOST_WALKS) {
            return -1;
        }
        if (count < finder->k) {
            branch(finder, best, to_target);
        }
    }
    return !finder->arena->failed && list_paths(finder, count) ? count : -1;
}

int eon_path_finder_find(eon_path_finder *finder, int source, int target,
                         const eonsim_path **paths) {
    eon_slot_order *by_slots = &finder->by_slots;
    finder->source = source;
    finder->target = target;
    finder->walks = 0;
    *paths = finder->paths;
    if (by_slots->step_count == 0) {
        return find_within(finder, finder->limit);
    }
    int count = 0;
    for (int step = 0; count >= 0 && step < by_slots->step_count &&
                       (step == 0 || by_slots->steps[step - 1].reach < finder->limit);
         step++) {
        count = find_within(finder, EON_MIN(by_slots->steps[step].reach, finder->limit));
        eon_slot_order_add(by_slots, step, source, finder->paths, EON_MAX(count, 0));
    }
    const int taken = eon_slot_order_take(by_slots, finder->k, finder->paths);
    return count < 0 || finder->arena->failed ? -1 : taken;
}

bool eon_path_finder_explain(const eon_path_finder *finder, eon_error *error) {
    if (!finder || finder->walks <= MOST_WALKS) {
        return eon_out_of_memory(error);
    }
    const char *const *names = finder->network->graph->names;
    return eon_fail(error,
                    "gave up the search for %d paths from %s to %s within a reach of %g km, as too "
                    "many ways to a regenerator lead back through a node; lower k, or do without "
                    "within_reach and path_order = slots",
                    finder->k, names[finder->source], names[finder->target],
                    eon_length_in_km(finder->reach));
}
