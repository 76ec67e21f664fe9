/* The model for free routes where the slot model does not serve: with shared-links guards, or a few
 * very wide demands. Each lightpath is a flow, and each pair that meets is ordered. */
#include "plan/rsa/ilp.h"

#include "plan/route_model.h"

#include <math.h>

typedef struct {
    const eon_problem *problem;
    eon_lightpath_variables lightpaths[];
} route_index;

static eon_model_size size(const eon_problem *problem, const eon_plan *start, eon_arena *arena) {
    (void)start;
    (void)arena;
    const double arcs = 2.0 * problem->network->graph->link_count;
    const double count = problem->demand_count;
    const double pairs = count * (count - 1) / 2;
    const bool counts_links = problem->guard_slots == EON_SHARED_LINKS;
    return (eon_model_size){count * arcs + pairs * (counts_links ? 2 + arcs : 2),
                            6 * count * arcs + pairs * arcs * (counts_links ? 9 : 4)};
}

static eon_lightpath_variables add_lightpath(eon_model *model, const eon_problem *problem, int id,
                                             int horizon) {
    const eon_lightpath *demand = &problem->demands[id];
    int first_node = 0;
    const eon_lightpath_variables own = {
        .first_arc = eon_model_flow(model, problem->network->graph, demand->source,
                                    eon_arena_print(model->arena, "demand%d", id), &first_node),
    };
    if (!model->arena->failed) {
        model->constraints[first_node + demand->target].limit = 1;
    }
    for (int hop = 0; hop < demand->path.hops; hop++) {
        const int given = eon_model_add_row(model, EON_EQUAL, 1, "given_%d_%d", id, hop);
        eon_model_add_use(model, given, problem->network, own.first_arc, demand->path.fibres[hop],
                          1);
    }
    const int first_slot =
        eon_model_integer(model, 0, horizon - demand->slots, "first_slot_%d", id);
    return (eon_lightpath_variables){
        own.first_arc, first_slot,
        eon_model_integer(model, demand->slots, demand->slots, "slots_%d", id)};
}

static void add_tops(eon_model *model, const route_index *self, const eon_plan *start,
                     int horizon) {
    const eon_problem *problem = self->problem;
    const eon_network *network = problem->network;
    const bool total = problem->objective == EON_OBJECTIVE_TOTAL;
    const int first_top = total ? eon_model_fibre_tops(model, network, start) : 0;
    for (int fibre = 0; fibre < eon_fibre_count(network); fibre++) {
        const int top = total ? first_top + fibre : model->objective;
        const int load =
            eon_model_add_row(model, EON_AT_MOST, eon_least_guard(problem), "load_%d", fibre);
        eon_model_add(model, load, top, -1);
        for (int i = 0; i < problem->demand_count; i++) {
            const int leeway = total ? horizon : 0; /* for a lightpath that is not on the fibre */
            eon_model_add_use(model, load, network, self->lightpaths[i].first_arc, fibre,
                              eon_padded_slots(problem, i));
            if (total || fibre == 0) {
                const int within =
                    eon_model_add_row(model, EON_AT_MOST, leeway - problem->demands[i].slots,
                                      "within_%d_%d", i, fibre);
                eon_model_add(model, within, self->lightpaths[i].first_slot, 1);
                eon_model_add(model, within, top, -1);
                eon_model_add_use(model, within, network, self->lightpaths[i].first_arc, fibre,
                                  leeway);
            }
        }
    }
}

static void *build(eon_model *model, const eon_problem *problem, const eon_plan *start) {
    const int count = problem->demand_count;
    const int horizon = (int)EON_MIN(eon_plan_objective(start, problem), EON_MAX_PLAN_SLOTS);
    route_index *self = eon_arena_allocate(model->arena, 1,
                                           sizeof *self + (size_t)count * sizeof *self->lightpaths);
    if (!self) {
        return NULL;
    }
    self->problem = problem;
    for (int a = 0; a < count; a++) {
        self->lightpaths[a] = add_lightpath(model, problem, a, horizon);
        for (int b = 0; b < a; b++) {
            eon_model_keep_apart(model, problem, self->lightpaths, b, a, horizon);
        }
    }
    add_tops(model, self, start, horizon);
    return self;
}

static void read_plan(void *index, double *values, eon_plan *plan, eon_arena *arena) {
    const route_index *self = index;
    for (int i = 0; i < plan->count; i++) {
        eon_lightpath *lightpath = &plan->lightpaths[i];
        lightpath->first_slot = (int)lround(values[self->lightpaths[i].first_slot]);
        if (lightpath->path.hops == 0) {
            lightpath->path =
                eon_take_path(self->problem->network, values + self->lightpaths[i].first_arc,
                              lightpath->source, lightpath->target, arena);
        }
    }
}

const eon_formulation eon_routed_order_formulation = {size, build, read_plan};
