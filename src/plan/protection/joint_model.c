/* The joint MILP of Assis et al., whose equations are cited below: virtual topology, grooming,
 * modulation, routes and spectrum at once. Its Eq. 8 lets a demand have one lightpath on each
 * fibre, which leaves a link's two directions to fail together. Here all of a demand's flows across
 * a link, in either direction, are limited instead. */
#include "plan/protection/methods.h"

#include "milp/solve.h"
#include "plan/protection/grooming.h"
#include "plan/route_model.h"

#include <math.h>

typedef struct {
    const eon_protecting *task;
    eon_model *model;
    eon_plan candidates;
    eon_lightpath_variables *variables; /* by candidate */
    int *capacities;                    /* by candidate: its constraint */
    int horizon;
} builder;

bool eon_check_joint_model_size(const eon_problem *problem, const eon_protection *protection,
                                eon_origin origin, eon_error *error) {
    const eon_graph *graph = problem->network->graph;
    const double lightpaths = protection->virtual_topology.count > 0
                                  ? protection->virtual_topology.count
                                  : graph->node_count * (graph->node_count - 1);
    const double crossings = lightpaths * graph->link_count;
    return eon_model_check_size(problem->demand_count * (lightpaths + crossings) +
                                    lightpaths * lightpaths + 4 * crossings,
                                5 * problem->demand_count * crossings + 4 * lightpaths * crossings,
                                "use the method heuristic instead", origin, error);
}

static eon_plan list_candidates(const eon_protecting *task, eon_arena *arena) {
    const int nodes = task->problem->network->graph->node_count;
    if (task->protection->virtual_topology.count > 0) {
        return task->protection->virtual_topology;
    }
    eon_plan all = {.lightpaths = EON_NEW(arena, eon_lightpath, nodes * nodes)};
    for (int pair = 0; all.lightpaths && pair < nodes * nodes; pair++) {
        all.lightpaths[all.count] = (eon_lightpath){.source = pair / nodes, .target = pair % nodes};
        all.count += pair / nodes != pair % nodes;
    }
    return all;
}

/* Enough for every lightpath side by side, with each demand twice over on as many as there are
 * nodes.
 */
static int safe_horizon(const builder *self) {
    const eon_protection *protection = self->task->protection;
    double weakest = INFINITY;
    double gbps = 0;
    for (int i = 0; i < protection->modulation_count; i++) {
        weakest = fmin(weakest, protection->modulations[i].slot_gbps);
    }
    for (int i = 0; i < self->task->problem->demand_count; i++) {
        gbps += 2 * protection->demands[i].gbps * self->task->problem->network->graph->node_count;
    }
    return (int)fmin(gbps / weakest +
                         self->candidates.count * (1.0 + self->task->problem->guard_slots),
                     EON_MAX_PLAN_SLOTS);
}

/* A lightpath has a modulation that reaches (Eqs. 13 to 19). Lengths are counted in the whole
 * network's, which no path passes. */
static void add_modulations(builder *self, int id, int lit) {
    const eon_protection *protection = self->task->protection;
    const eon_graph *graph = self->task->problem->network->graph;
    const double km = eon_graph_total_km(graph);
    eon_model *model = self->model;
    const int one = eon_model_add_row(model, EON_EQUAL, 0, "one_modulation_%d", id);
    const int width = eon_model_add_row(model, EON_EQUAL, 0, "width_%d", id);
    const int reach = eon_model_add_row(model, EON_AT_MOST, 0, "reach_%d", id);
    self->capacities[id] = eon_model_add_row(model, EON_AT_MOST, 0, "capacity_%d", id);
    eon_model_add(model, one, lit, -1);
    eon_model_add(model, width, self->variables[id].slots, -1);
    for (int arc = 0; arc < 2 * graph->link_count; arc++) {
        eon_model_add(model, reach, self->variables[id].first_arc + arc,
                      eon_length_in_km(graph->links[arc / 2].length));
    }
    for (int z = 0; z < protection->modulation_count; z++) {
        const int used = eon_model_integer(model, 0, 1, "modulation_%d_%d", id, z);
        const int slots = eon_model_real(model, 0, self->horizon, "slots_%d_%d", id, z);
        const int only = eon_model_add_row(model, EON_AT_MOST, 0, "if_used_%d_%d", id, z);
        eon_model_add(model, only, slots, 1);
        eon_model_add(model, only, used, -self->horizon);
        eon_model_add(model, one, used, 1);
        eon_model_add(model, width, slots, 1);
        eon_model_add(model, reach, used,
                      -fmin(eon_length_in_km(protection->modulations[z].reach), km));
        eon_model_add(model, self->capacities[id], slots, -protection->modulations[z].slot_gbps);
    }
}

/* A lightpath's route and block (Eqs. 10 to 12 and 20 to 29). The constraints of the degrees are
 * the first. */
static void add_lightpath(builder *self, int id) {
    const eon_problem *problem = self->task->problem;
    const eon_lightpath *own = &self->candidates.lightpaths[id];
    eon_lightpath_variables *variables = &self->variables[id];
    eon_model *model = self->model;
    int first_node = 0;
    const int lit = eon_model_integer(model, 0, 1, "lit_%d", id);
    variables->first_arc =
        eon_model_flow(model, problem->network->graph, own->source,
                       eon_arena_print(model->arena, "lightpath%d", id), &first_node);
    variables->first_slot = eon_model_real(model, 0, self->horizon, "first_slot_%d", id);
    variables->slots = eon_model_integer(model, 0, self->horizon, "slots_%d", id);
    eon_model_add(model, first_node + own->target, lit, -1);
    eon_model_add(model, 2 * own->source, lit, 1);
    eon_model_add(model, 2 * own->target + 1, lit, 1);
    for (int hop = 0; hop < own->path.hops; hop++) {
        const int given = eon_model_add_row(model, EON_EQUAL, 0, "given_%d_%d", id, hop);
        eon_model_add_use(model, given, problem->network, variables->first_arc,
                          own->path.fibres[hop], 1);
        eon_model_add(model, given, lit, -1);
    }
    const int within = eon_model_add_row(model, EON_AT_MOST, 0, "within_%d", id);
    eon_model_add(model, within, variables->first_slot, 1);
    eon_model_add(model, within, variables->slots, 1);
    eon_model_add(model, within, model->objective, -1);
    add_modulations(self, id, lit);
    for (int other = 0; other < id; other++) {
        eon_model_keep_apart(model, problem, self->variables, other, id, self->horizon);
    }
}

/* A fibre's blocks fit below the highest slot (Eq. 21). The order of the lightpaths implies that,
 * but only once that is decided. */
static void add_fibre_load(const builder *self, int fibre) {
    const eon_problem *problem = self->task->problem;
    eon_model *model = self->model;
    const int load = eon_model_add_row(model, EON_AT_MOST, problem->guard_slots, "load_%d", fibre);
    eon_model_add(model, load, model->objective, -1);
    for (int id = 0; id < self->candidates.count; id++) {
        const int taken = eon_model_real(model, 0, self->horizon, "taken_%d_%d", id, fibre);
        const int row =
            eon_model_add_row(model, EON_AT_MOST, self->horizon, "if_on_%d_%d", id, fibre);
        eon_model_add(model, row, self->variables[id].slots, 1);
        eon_model_add(model, row, taken, -1);
        eon_model_add_use(model, row, problem->network, self->variables[id].first_arc, fibre,
                          self->horizon);
        eon_model_add(model, load, taken, 1);
        eon_model_add_use(model, load, problem->network, self->variables[id].first_arc, fibre,
                          problem->guard_slots);
    }
}

/* At most alpha + beta of a demand crosses a link (in place of Eqs. 7, 8 and 30 to 34). The
 * lightpaths' shares follow the variable alpha. */
static void limit_crossings(const builder *self, int demand, int alpha, double beta) {
    eon_model *model = self->model;
    for (int link = 0; link < self->task->problem->network->graph->link_count; link++) {
        const int limit = eon_model_add_row(model, EON_AT_MOST, beta, "lost_%d_%d", demand, link);
        eon_model_add(model, limit, alpha, -1);
        for (int id = 0; id < self->candidates.count; id++) {
            const int crossing = eon_model_real(model, 0, 1, "crossing_%d_%d_%d", demand, id, link);
            const int row =
                eon_model_add_row(model, EON_AT_MOST, 1, "if_crossing_%d_%d_%d", demand, id, link);
            eon_model_add(model, row, alpha + 1 + id, 1);
            eon_model_add(model, row, crossing, -1);
            eon_model_add(model, row, self->variables[id].first_arc + 2 * link, 1);
            eon_model_add(model, row, self->variables[id].first_arc + 2 * link + 1, 1);
            eon_model_add(model, limit, crossing, 1);
        }
    }
}

/* A demand's flows, in shares of it (Eqs. 4 to 6 and 9). A lightpath never needs to carry more than
 * all of it. */
static void add_demand(const builder *self, int demand) {
    const eon_service *own = &self->task->protection->demands[demand];
    const double beta = eon_beta_under(self->task->scheme, own);
    eon_model *model = self->model;
    const int alpha =
        eon_model_real(model, eon_least_alpha(self->task, demand), beta < 1, "alpha_%d", demand);
    const int first_node = model->constraint_count;
    for (int node = 0; node < self->task->problem->network->graph->node_count; node++) {
        const int sign = (node == own->target) - (node == own->source);
        eon_model_add(model,
                      eon_model_add_row(model, EON_EQUAL, sign, "demand%d_node%d", demand, node),
                      alpha, -sign);
    }
    for (int id = 0; id < self->candidates.count; id++) {
        const eon_lightpath *lightpath = &self->candidates.lightpaths[id];
        const int share = eon_model_real(
            model, 0, lightpath->target != own->source && lightpath->source != own->target,
            "share_%d_%d", demand, id);
        const int limit =
            eon_model_add_row(model, EON_AT_MOST, beta, "partition_%d_%d", demand, id);
        const int if_lit = eon_model_add_row(model, EON_AT_MOST, 0, "if_lit_%d_%d", demand, id);
        eon_model_add(model, first_node + lightpath->target, share, 1);
        eon_model_add(model, first_node + lightpath->source, share, -1);
        eon_model_add(model, self->capacities[id], share, own->gbps);
        eon_model_add(model, limit, share, 1);
        eon_model_add(model, limit, alpha, -1);
        eon_model_add(model, if_lit, share, 1);
        eon_model_add(model, if_lit, self->variables[id].first_arc - 1, -1);
    }
    if (beta < 1) {
        limit_crossings(self, demand, alpha, beta);
    }
}

static builder build(const eon_protecting *task, const eon_plan *start, eon_model *model) {
    const eon_network *network = task->problem->network;
    builder self = {
        .task = task, .model = model, .candidates = list_candidates(task, model->arena)};
    self.variables = EON_NEW(model->arena, eon_lightpath_variables, self.candidates.count);
    self.capacities = EON_NEW(model->arena, int, self.candidates.count);
    self.horizon = start->count > 0 ? start->max_slot : safe_horizon(&self);
    if (model->arena->failed) {
        return self;
    }
    model->objective =
        eon_model_integer(model, (double)start->lower_bound, self.horizon, "max_slot");
    for (int node = 0; node < network->graph->node_count; node++) {
        eon_model_add_row(model, EON_AT_MOST, task->degrees[0][node], "leaving_%d", node);
        eon_model_add_row(model, EON_AT_MOST, task->degrees[1][node], "entering_%d", node);
    }
    for (int id = 0; id < self.candidates.count; id++) {
        add_lightpath(&self, id);
    }
    for (int fibre = 0; fibre < eon_fibre_count(network); fibre++) {
        add_fibre_load(&self, fibre);
    }
    for (int demand = 0; demand < task->problem->demand_count; demand++) {
        add_demand(&self, demand);
    }
    return self;
}

void eon_export_joint_model(const eon_protecting *task, const eon_plan *start, eon_model *model) {
    build(task, start, model);
}

static eon_plan read_topology(const builder *self, double *values) {
    eon_arena *arena = self->model->arena;
    eon_plan topology = {.lightpaths = EON_NEW(arena, eon_lightpath, self->candidates.count)};
    for (int id = 0; !arena->failed && id < self->candidates.count; id++) {
        eon_lightpath own = self->candidates.lightpaths[id];
        own.slots = (int)lround(values[self->variables[id].slots]);
        own.first_slot = (int)lround(values[self->variables[id].first_slot]);
        if (own.slots > 0 && own.path.hops == 0) {
            own.path =
                eon_take_path(self->task->problem->network, values + self->variables[id].first_arc,
                              own.source, own.target, arena);
        }
        topology.lightpaths[topology.count] = own;
        topology.count += own.slots > 0 && own.path.hops > 0 && eon_slot_gbps(self->task, &own) > 0;
    }
    return topology;
}

bool eon_protect_by_ilp(const eon_protecting *task, eon_protected_plan *plan, eon_arena *arena,
                        eon_error *error) {
    const bool has_start = plan->plan.count > 0;
    if (eon_is_past(task->deadline) ||
        (has_start && plan->plan.max_slot <= plan->plan.lower_bound)) {
        return true;
    }
    eon_arena scratch = {0};
    eon_model model = {.arena = &scratch};
    eon_model_answer answer = {0};
    const builder self = build(task, &plan->plan, &model);
    bool done = (!scratch.failed || eon_out_of_memory(error)) &&
                eon_model_solve(&model, self.horizon + !has_start, task->deadline, &answer, error);
    if (done && answer.values) {
        /* The model's flows may wander, and hold only to CBC's tolerance, so they are found again.
         */
        const eon_plan topology = read_topology(&self, answer.values);
        eon_protecting unhurried = *task;
        unhurried.deadline = (eon_deadline){.end_ns = eon_clock_ns() + 2000000000};
        eon_groomed groomed = {0};
        done = (!scratch.failed || eon_out_of_memory(error)) &&
               eon_groom(&unhurried, &topology, INT32_MAX, &groomed, arena, error);
        *plan = groomed.plan.plan.count > 0 && groomed.plan.plan.max_slot <= self.horizon
                    ? groomed.plan
                    : *plan;
    }
    plan->plan.lower_bound = answer.lower_bound > self.horizon ? INT32_MAX : answer.lower_bound;
    eon_arena_free(&scratch);
    return done;
}
