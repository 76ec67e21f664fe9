#include "plan/rsa/bounds.h"

#include "base/order.h"
#include "plan/crossings.h"
#include "plan/routes.h"
#include "plan/rsa/cliques.h"
#include "plan/rsa/cut_set.h"
#include "plan/rsa/flow_bound.h"
#include "plan/rsa/mrsa.h"

/* Of the routes that the lightpaths have. */
typedef struct {
    int peak;      /* the highest load of a fibre, less one guard */
    int64_t total; /* the sum of that */
    int most_users;
    int most_hops;
} congestion;

static congestion find_congestion(const eon_lightpath *lightpaths, const eon_problem *problem,
                                  eon_arena *arena) {
    const int guard = eon_least_guard(problem);
    int *loads = EON_NEW(arena, int, eon_fibre_count(problem->network));
    int *users = EON_NEW(arena, int, eon_fibre_count(problem->network));
    congestion found = {0};
    for (int i = 0; !arena->failed && i < problem->demand_count; i++) {
        const eonsim_path path = lightpaths[i].path;
        found.most_hops = EON_MAX(found.most_hops, path.hops);
        for (int hop = 0; hop < path.hops; hop++) {
            const int fibre = path.fibres[hop];
            const int added = lightpaths[i].slots + (users[fibre]++ > 0 ? guard : 0);
            loads[fibre] += added;
            found.total += added;
            found.peak = EON_MAX(found.peak, loads[fibre]);
            found.most_users = EON_MAX(found.most_users, users[fibre]);
        }
    }
    return found;
}

static int ring_optimum(const eon_problem *problem, eon_arena *arena) {
    const eon_graph *graph = problem->network->graph;
    const int nodes = graph->node_count;
    bool applies = eon_has_one_guard(problem) && !problem->network->shared_spectrum &&
                   problem->demand_count == nodes * (nodes - 1);
    for (int node = 0; applies && node < nodes; node++) {
        applies = eon_graph_degree(graph, node) == 2;
    }
    bool *seen = EON_NEW(arena, bool, applies ? nodes *nodes : 0);
    for (int i = 0; applies && seen && i < problem->demand_count; i++) {
        const eon_lightpath *demand = &problem->demands[i];
        applies = demand->slots == problem->demands->slots && demand->path.hops == 0 &&
                  !seen[demand->source * nodes + demand->target];
        seen[demand->source * nodes + demand->target] = true;
    }
    const int colours = (nodes * nodes - nodes % 2 + 7) / 8;
    return applies ? colours * eon_padded_slots(problem, 0) - problem->guard_slots : 0;
}

/* Sets even_load, and returns a bound on total_slots. */
static int64_t spread_evenly(eon_bounds *bounds, const eon_problem *problem, eon_arena *arena) {
    eon_problem by_hops = *problem;
    by_hops.path_order = EON_ORDER_HOPS;
    const eon_plan shortest = eon_route_shortest(&by_hops, arena);
    const int fibres = eon_fibre_count(problem->network);
    const int guard = eon_least_guard(problem);
    int64_t load = 0;
    int64_t hops = 0;
    for (int i = 0; i < shortest.count; i++) {
        load += (int64_t)eon_padded_slots(problem, i) * shortest.lightpaths[i].path.hops;
        hops += shortest.lightpaths[i].path.hops;
    }
    bounds->even_load = (int)EON_MAX((load + fibres - 1) / fibres - guard, 1);
    /* Each fibre in use saves one guard, and a longer route adds more than it saves. */
    return load - guard * EON_MIN(hops, fibres);
}

eon_bounds eon_find_bounds(const eon_problem *problem, eon_arena *arena) {
    eon_bounds bounds = {
        .clique = eon_has_free_routes(problem) ? 0 : eon_find_cliques(problem, arena).bound};
    int64_t total = 0;
    int best = bounds.clique;
    for (int i = 0; i < problem->demand_count; i++) {
        best = EON_MAX(best, problem->demands[i].slots);
    }
    if (problem->network) {
        const congestion given = find_congestion(problem->demands, problem, arena);
        best = EON_MAX(best, given.peak);
        total = given.total;
    }
    if (problem->network && eon_has_free_routes(problem)) {
        const int64_t spread = spread_evenly(&bounds, problem, arena);
        total = EON_MAX(total, spread);
        bounds.cut_set = eon_cut_set_bound(problem, arena);
        bounds.flow = eon_flow_bound(problem, &bounds.prices, arena);
        bounds.ring = ring_optimum(problem, arena);
    }
    best = EON_MAX(EON_MAX(best, bounds.even_load), EON_MAX(bounds.cut_set, bounds.flow));
    bounds.objective = EON_MAX(best, problem->objective == EON_OBJECTIVE_TOTAL ? total : 0);
    return bounds;
}

int64_t eon_side_by_side(const eon_plan *plan, int count, bool largest, int guard,
                         eon_arena *arena) {
    const int *order = eon_order_by_size(plan, arena);
    int64_t slots = -guard;
    for (int i = 0; order && i < count; i++) {
        slots += plan->lightpaths[order[largest ? i : plan->count - 1 - i]].slots + guard;
    }
    return slots;
}

/* As many colours as a greedy colouring by falling degree can need. */
static int welsh_powell_colours(const int64_t *degrees, int count, eon_arena *arena) {
    const int *order = arena->failed ? NULL : eon_order_by(degrees, count, arena);
    int colours = 0;
    while (order && colours < count && degrees[order[count - 1 - colours]] >= colours) {
        colours++;
    }
    return colours;
}

eon_route_bounds eon_find_route_bounds(const eon_plan *plan, const eon_problem *problem,
                                       eon_arena *arena) {
    eon_route_bounds bounds = {0};
    int64_t *degrees = NULL;
    int guard = 0; /* the widest */
    if (problem->network) {
        const congestion found = find_congestion(plan->lightpaths, problem, arena);
        const eon_crossings crossings = eon_crossings_create(plan, NULL, problem->network, arena);
        guard = eon_has_one_guard(problem) ? problem->guard_slots : found.most_hops;
        degrees = eon_crossing_degrees(&crossings);
        bounds.congestion = found.peak;
        bounds.worst_case = ((int64_t)(found.most_users - 1) * found.most_hops + 1) *
                                (eon_side_by_side(plan, 1, true, 0, arena) + guard) -
                            guard;
    } else {
        eon_conflict *const *rows = problem->graph.rows;
        degrees = EON_NEW(arena, int64_t, plan->count);
        for (int i = 0; degrees && i < plan->count; i++) {
            degrees[i] = rows[i + 1] - rows[i];
        }
        for (const eon_conflict *edge = rows[0]; edge < rows[plan->count]; edge++) {
            guard = EON_MAX(guard, edge->guard);
        }
    }
    bounds.welsh_powell = eon_side_by_side(plan, welsh_powell_colours(degrees, plan->count, arena),
                                           true, guard, arena);
    return bounds;
}
