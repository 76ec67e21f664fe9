#include "plan/protection/grooming.h"
#include "plan/protection/methods.h"
#include "plan/protection/virtual_topology.h"

#include <math.h>

enum {
    MOST_TOPOLOGIES_IN_VAIN = 8, /* in a row, once there is a plan; ten times as many before */
};

/* What a slot carries on as many of a node's links, the best, as it may have lightpaths. */
static double slot_gbps_at(const eon_protecting *task, int node, int lightpaths) {
    const eon_graph *graph = task->problem->network->graph;
    double total = 0;
    for (double last = INFINITY; lightpaths > 0 && last > 0;) {
        double best = 0;
        int count = 0;
        for (const eon_arc *arc = graph->arcs[node]; arc < graph->arcs[node + 1]; arc++) {
            const double own =
                task->protection->modulations[eon_best_modulation(task->protection, arc->length)]
                    .slot_gbps;
            count = own >= last || own < best ? count : own == best ? count + 1 : 1;
            best = own < last ? fmax(best, own) : best;
        }
        total += best * EON_MIN(count, lightpaths);
        lightpaths -= count;
        last = best;
    }
    return total;
}

/* All that a node sends must leave on its few lightpaths, and likewise what it receives. */
static int node_bound(const eon_protecting *task) {
    double reserved[2][EON_MAX_PROTECTED_NODES] = {{0}};
    for (int i = 0; i < task->problem->demand_count; i++) {
        const eon_service *demand = &task->protection->demands[i];
        reserved[0][demand->source] += (1 + eon_least_alpha(task, i)) * demand->gbps;
        reserved[1][demand->target] += (1 + eon_least_alpha(task, i)) * demand->gbps;
    }
    double bound = 1;
    for (int node = 0; node < task->problem->network->graph->node_count; node++) {
        for (int side = 0; side < 2; side++) {
            bound = reserved[side][node] > 0
                        ? fmax(bound, reserved[side][node] /
                                          slot_gbps_at(task, node, task->degrees[side][node]))
                        : bound;
        }
    }
    return (int)ceil(bound * (1 - 1e-7));
}

static bool is_limited(const eon_protecting *task) {
    const eon_graph *graph = task->problem->network->graph;
    bool limited = task->protection->virtual_topology.count > 0;
    for (int node = 0; node < graph->node_count; node++) {
        limited = limited || eon_graph_degree(graph, node) > task->degrees[0][node];
    }
    return limited;
}

static bool try_topologies(const eon_protecting *task, int lower_bound, eon_protected_plan *best,
                           eon_arena *arena, eon_error *error) {
    eon_random random = eon_random_create(task->problem->seed, 0, EON_STREAM_STRATEGY);
    bool done = true;
    for (int in_vain = 0;
         done && in_vain < MOST_TOPOLOGIES_IN_VAIN * (best->plan.count > 0 ? 1 : 10); in_vain++) {
        const int to_beat = best->plan.count > 0 ? best->plan.max_slot : INT32_MAX;
        eon_arena scratch = {0};
        eon_protecting brief = *task;
        brief.deadline = eon_share_of(task->deadline, 0.5);
        const eon_plan topology = eon_anneal_topology(&brief, &random, &scratch);
        eon_groomed groomed = {0};
        done = (!scratch.failed || eon_out_of_memory(error)) &&
               (topology.count == 0 || eon_groom(task, &topology, to_beat, &groomed, arena, error));
        eon_arena_free(&scratch);
        if (done && groomed.plan.plan.count > 0 && groomed.plan.plan.max_slot < to_beat) {
            *best = groomed.plan;
            in_vain = -1;
        }
        if (eon_is_past(task->deadline) ||
            (best->plan.count > 0 && best->plan.max_slot <= lower_bound)) {
            break;
        }
    }
    return done;
}

bool eon_protect_in_two_steps(const eon_protecting *task, eon_protected_plan *plan,
                              eon_arena *arena, eon_error *error) {
    const eon_network *network = task->problem->network;
    const eon_plan everywhere = eon_one_on_every_fibre(network, arena);
    const bool limited = is_limited(task);
    eon_protecting first = *task;
    first.deadline = eon_share_of(task->deadline, limited ? 0.3 : 1);
    eon_groomed groomed;
    if (!(!arena->failed || eon_out_of_memory(error)) ||
        !eon_groom(&first, &everywhere, limited ? 0 : INT32_MAX, &groomed, arena, error)) {
        return false;
    }
    /* Another plan might use a shared spectrum in one direction alone, and need no guard in it. */
    const int bound =
        EON_MAX(groomed.lower_bound - (network->shared_spectrum ? task->problem->guard_slots : 0),
                node_bound(task));
    *plan = groomed.plan;
    const bool done = !limited || try_topologies(task, bound, plan, arena, error);
    plan->plan.lower_bound = bound;
    return done;
}
