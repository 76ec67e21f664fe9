/* The model for one guard, indexed by slot. It solves the problem of Section 4.3 of Y. Wang's
 * dissertation, in a tighter form:
 *
 * - A lightpath takes its guard above it, and slots are counted in eon_slot_unit.
 * - A variable says where a block starts, so contiguity needs no constraint.
 * - All blocks of one source, width and start are one flow, which falls apart into their paths. */
#include "plan/rsa/ilp.h"

#include "base/order.h"
#include "plan/route_model.h"

typedef struct {
    const eon_problem *problem;
    int unit;
    int horizon;      /* in units */
    const int *order; /* those with given routes, and then by source, width and target */
    int *first_start; /* by demand: the variable that counts it, and its like, at start 0 */
    int *first_flow;  /* by demand: its flow at start 0 */
    int first_cell;   /* the constraint of fibre 0 at unit 0 */
} slot_index;

static int width_of(const slot_index *self, int demand) {
    return eon_padded_slots(self->problem, demand) / self->unit;
}

static bool is_on(const eon_lightpath *demand, const eon_network *network, eon_distances *hops,
                  int fibre) {
    for (int hop = 0; hop < demand->path.hops; hop++) {
        if (demand->path.fibres[hop] == fibre) {
            return true;
        }
    }
    const eon_cost *to_source = eon_distances_to(hops, demand->source);
    const eon_cost *to_target = eon_distances_to(hops, demand->target);
    const int *ends = eon_fibre_link(network, fibre)->ends;
    bool on = false;
    for (int way = 0; way < 2 && demand->path.hops == 0 && to_source && to_target; way++) {
        on = on ||
             ((network->shared_spectrum || way == fibre % 2) &&
              to_source[ends[way]] + 1 + to_target[ends[1 - way]] == to_target[demand->source]);
    }
    return on;
}

/* A least total may have a higher fibre than the start has. But a fibre's top is at most the
 * start's total less what the other fibres must carry: every demand's fewest hops, but for this
 * one. */
static int64_t highest_top_in_least_total(const eon_problem *problem, const eon_plan *start,
                                          eon_arena *arena) {
    const eon_network *network = problem->network;
    eon_cost *ones = EON_NEW(arena, eon_cost, 2 * network->graph->link_count);
    for (int arc = 0; ones && arc < 2 * network->graph->link_count; arc++) {
        ones[arc] = 1;
    }
    eon_distances hops = eon_distances_create(network->graph, ones, arena);
    int64_t slack = start->total_slots + (int64_t)problem->guard_slots * eon_fibre_count(network);
    int64_t all = 0;
    for (int i = 0; !arena->failed && i < problem->demand_count; i++) {
        const eon_lightpath *demand = &problem->demands[i];
        const eon_cost *row = eon_distances_to(&hops, demand->target);
        const int fewest =
            demand->path.hops > 0 || !row ? demand->path.hops : (int)row[demand->source];
        slack -= (int64_t)fewest * eon_padded_slots(problem, i);
        all += eon_padded_slots(problem, i);
    }
    int64_t highest = 0;
    for (int fibre = 0; !arena->failed && fibre < eon_fibre_count(network) && highest < all;
         fibre++) {
        int64_t top = slack;
        for (int i = 0; i < problem->demand_count; i++) {
            top += is_on(&problem->demands[i], network, &hops, fibre) ? eon_padded_slots(problem, i)
                                                                      : 0;
        }
        highest = EON_MAX(highest, top);
    }
    return EON_MIN(highest, all);
}

static slot_index lay_out(const eon_problem *problem, const eon_plan *start, eon_arena *arena) {
    slot_index self = {.problem = problem, .unit = eon_slot_unit(problem)};
    const int64_t top = problem->objective == EON_OBJECTIVE_MAX
                            ? start->max_slot + problem->guard_slots
                            : highest_top_in_least_total(problem, start, arena);
    self.horizon = (int)(top / self.unit);
    int64_t *keys = EON_NEW(arena, int64_t, problem->demand_count);
    for (int i = 0; keys && i < problem->demand_count; i++) {
        const eon_lightpath *demand = &problem->demands[i];
        keys[i] = demand->path.hops > 0 ? -1
                                        : (int64_t)demand->source << 40 |
                                              (int64_t)demand->slots << 20 | demand->target;
    }
    self.order = keys ? eon_order_by(keys, problem->demand_count, arena) : NULL;
    return self;
}

/* The end of the run in the order that shares a flow with the one at `first`, or its target too. */
static int end_of_like(const slot_index *self, int first, bool same_target) {
    const eon_lightpath *own = &self->problem->demands[self->order[first]];
    int end = first + 1;
    for (; own->path.hops == 0 && end < self->problem->demand_count; end++) {
        const eon_lightpath *other = &self->problem->demands[self->order[end]];
        if (other->source != own->source || other->slots != own->slots ||
            (same_target && other->target != own->target)) {
            break;
        }
    }
    return end;
}

static eon_model_size size(const eon_problem *problem, const eon_plan *start, eon_arena *arena) {
    const slot_index self = lay_out(problem, start, arena);
    const double arcs = 2.0 * problem->network->graph->link_count;
    eon_model_size each = {1, 2 * arcs}; /* for one start */
    for (int at = 0, end = 0; self.order && !arena->failed && at < problem->demand_count;
         at = end) {
        const int hops = problem->demands[self.order[at]].path.hops;
        const double width = width_of(&self, self.order[at]);
        end = end_of_like(&self, at, false);
        const int targets = EON_MIN(end - at, problem->network->graph->node_count);
        each.variables += targets + (hops > 0 ? 0 : arcs);
        each.terms += 2 * targets + (hops > 0 ? hops * width : arcs * (2 + width));
    }
    return (eon_model_size){each.variables * self.horizon, each.terms * self.horizon};
}

/* `top` is a guard less than the units in use, which are the lowest ones, and hold one block in
 * each of those fibres. */
static void add_top(eon_model *model, const slot_index *self, int top, int first_fibre,
                    int fibres) {
    const int sum = eon_model_add_row(model, EON_EQUAL, 0, "height_%d", first_fibre);
    eon_model_add(model, sum, top, -1);
    for (int unit = 0; unit < self->horizon; unit++) {
        const int used = eon_model_integer(model, 0, 1, "used_%d_%d", first_fibre, unit);
        eon_model_add(model, sum, used, self->unit - (unit == 0 ? self->problem->guard_slots : 0));
        if (unit > 0) {
            const int lowest =
                eon_model_add_row(model, EON_AT_MOST, 0, "lowest_%d_%d", first_fibre, unit);
            eon_model_add(model, lowest, used, 1);
            eon_model_add(model, lowest, used - 1, -1);
        }
        for (int fibre = first_fibre; fibre < first_fibre + fibres; fibre++) {
            eon_model_add(model, self->first_cell + fibre * self->horizon + unit, used, -1);
        }
    }
}

static void occupy(eon_model *model, const slot_index *self, int variable, int fibre, int start,
                   int width) {
    for (int unit = start; unit < start + width; unit++) {
        eon_model_add(model, self->first_cell + fibre * self->horizon + unit, variable, 1);
    }
}

/* Returns the constraint of node 0 at start 0. */
static int add_flows(eon_model *model, const slot_index *self, int demand) {
    const eon_network *network = self->problem->network;
    const int source = self->problem->demands[demand].source;
    const int width = width_of(self, demand);
    const int first_node = model->constraint_count;
    for (int start = 0, unused = 0; start + width <= self->horizon; start++) {
        const char *name =
            eon_arena_print(model->arena, "from%d_width%d_at%d", source, width, start);
        const int first_arc = eon_model_flow(model, network->graph, source, name, &unused);
        for (int arc = 0; arc < 2 * network->graph->link_count; arc++) {
            occupy(model, self, first_arc + arc, eon_arc_fibre(network, arc), start, width);
        }
    }
    return first_node;
}

static void add_starts(eon_model *model, const slot_index *self, int demand, int count,
                       int first_node) {
    const eon_lightpath *own = &self->problem->demands[demand];
    const int nodes = self->problem->network->graph->node_count;
    const int width = width_of(self, demand);
    const int served = eon_model_add_row(model, EON_EQUAL, count, "served_%d", demand);
    for (int start = 0; start + width <= self->horizon; start++) {
        const int starts = eon_model_integer(model, 0, count, "demand%d_at%d", demand, start);
        eon_model_add(model, served, starts, 1);
        if (own->path.hops == 0) {
            eon_model_add(model, first_node + start * nodes + own->target, starts, -1);
        }
        for (int hop = 0; hop < own->path.hops; hop++) {
            occupy(model, self, starts, own->path.fibres[hop], start, width);
        }
    }
}

static void add_demands(eon_model *model, const slot_index *self) {
    const eon_problem *problem = self->problem;
    for (int at = 0; self->order && at < problem->demand_count;) {
        const int first_flow = model->variable_count;
        const int first_node = problem->demands[self->order[at]].path.hops > 0
                                   ? 0
                                   : add_flows(model, self, self->order[at]);
        for (const int end = end_of_like(self, at, false); at < end;) {
            const int first_start = model->variable_count;
            const int count = end_of_like(self, at, true) - at;
            add_starts(model, self, self->order[at], count, first_node);
            for (const int last = at + count; at < last; at++) {
                self->first_flow[self->order[at]] = first_flow;
                self->first_start[self->order[at]] = first_start;
            }
        }
    }
}

static void *build(eon_model *model, const eon_problem *problem, const eon_plan *start) {
    const int fibres = eon_fibre_count(problem->network);
    slot_index *self = EON_NEW(model->arena, slot_index, 1);
    if (!self) {
        return NULL;
    }
    *self = lay_out(problem, start, model->arena);
    self->first_start = EON_NEW(model->arena, int, problem->demand_count);
    self->first_flow = EON_NEW(model->arena, int, problem->demand_count);
    self->first_cell = model->constraint_count;
    for (int cell = 0; cell < fibres * self->horizon; cell++) {
        eon_model_add_row(model, EON_AT_MOST, 0, "fibre%d_at%d", cell / self->horizon,
                          cell % self->horizon);
    }
    if (problem->objective == EON_OBJECTIVE_MAX) {
        add_top(model, self, model->objective, 0, fibres);
    } else {
        const int first_top = eon_model_fibre_tops(model, problem->network, start);
        for (int fibre = 0; fibre < fibres; fibre++) {
            add_top(model, self, first_top + fibre, fibre, 1);
        }
    }
    if (!model->arena->failed) {
        add_demands(model, self);
    }
    return self;
}

static void read_plan(void *index, double *values, eon_plan *plan, eon_arena *arena) {
    const slot_index *self = index;
    const eon_network *network = self->problem->network;
    for (int i = 0; i < plan->count; i++) {
        eon_lightpath *lightpath = &plan->lightpaths[i];
        int start = 0;
        while (start + width_of(self, i) < self->horizon &&
               values[self->first_start[i] + start] < 0.5) {
            start++;
        }
        values[self->first_start[i] + start] -= 1;
        lightpath->first_slot = start;
        if (lightpath->path.hops == 0) {
            double *flow =
                values + self->first_flow[i] + (ptrdiff_t)start * 2 * network->graph->link_count;
            lightpath->path =
                eon_take_path(network, flow, lightpath->source, lightpath->target, arena);
        }
    }
}

const eon_formulation eon_slot_formulation = {size, build, read_plan};
