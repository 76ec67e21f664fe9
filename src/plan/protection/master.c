#include "plan/protection/master.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum {
    MOST_GROUPS = 200,
    BALANCING_PASSES = 10,
    PASSES_KEPT = 4, /* the last ones, as ways */
};

/* The lightpaths' constraints come first. */
static int fibre_row(const eon_master *self, int fibre) {
    return self->topology->count + fibre;
}

static int group_row(const eon_master *self, int group) {
    return fibre_row(self, eon_fibre_count(self->task->problem->network)) + group;
}

static int group_count(const eon_master *self) {
    return (self->task->problem->demand_count + self->group_size - 1) / self->group_size;
}

static void build_model(eon_master *self, const int *users) {
    const eon_problem *problem = self->task->problem;
    const int count = self->topology->count;
    eon_model *model = &self->model;
    for (int i = 0; i < count; i++) {
        eon_model_add_row(model, EON_AT_MOST, 0, "load");
    }
    for (int fibre = 0; fibre < eon_fibre_count(problem->network); fibre++) {
        eon_model_add_row(model, EON_AT_MOST, problem->guard_slots * (1 - users[fibre]), "fibre");
    }
    for (int group = 0; group < group_count(self); group++) {
        eon_model_add_row(model, EON_EQUAL, 1, "group");
    }
    eon_model_real(model, 0, DBL_MAX, "peak");
    for (int fibre = 0; fibre < eon_fibre_count(problem->network); fibre++) {
        eon_model_add(model, fibre_row(self, fibre), EON_MASTER_PEAK, -1);
    }
    eon_model_real(model, 0, DBL_MAX, "overload");
    for (int i = 0; i < count; i++) {
        eon_model_add(model, i, EON_MASTER_OVERLOAD, -1);
    }
    for (int i = 0; i < count; i++) {
        const eonsim_path path = self->topology->lightpaths[i].path;
        eon_model_add(model, i, eon_model_real(model, 0, DBL_MAX, "width"), -1);
        for (int hop = 0; hop < path.hops; hop++) {
            eon_model_add(model, fibre_row(self, path.fibres[hop]), EON_MASTER_WIDTHS + i, 1);
            self->shares_a_fibre[i] = self->shares_a_fibre[i] || users[path.fibres[hop]] > 1;
        }
    }
}

/* Makes the draft the group's cheapest way, or sets `stranded` to a demand that has none. */
static bool draft_way(eon_master *self, int group, int *stranded, eon_error *error) {
    eon_protected_plan *draft = &self->draft;
    const int end = EON_MIN((group + 1) * self->group_size, self->task->problem->demand_count);
    draft->flow_count = 0;
    memset(self->draft_slots, 0, (size_t)self->topology->count * sizeof *self->draft_slots);
    for (int demand = group * self->group_size; demand < end && *stranded < 0; demand++) {
        bool found = false;
        if (!eon_spread(&self->spreader, demand, self->prices, &found, error) ||
            !(EON_RESERVE(self->model.arena, draft->flows, draft->flow_capacity,
                          draft->flow_count + (size_t)self->topology->count) ||
              eon_out_of_memory(error))) {
            return false;
        }
        *stranded = found ? -1 : demand;
        for (int i = 0; found && i < self->topology->count; i++) {
            const double gbps =
                self->spreader.shares[i] * self->task->protection->demands[demand].gbps;
            draft->flows[draft->flow_count] = (eon_flow){demand, i, gbps};
            draft->flow_count += self->spreader.shares[i] > 1e-11;
            self->draft_slots[i] +=
                self->spreader.shares[i] > 1e-11 ? gbps / self->slot_gbps[i] : 0;
        }
    }
    return true;
}

static void keep_draft(eon_master *self, int group, double weight) {
    eon_arena *arena = self->model.arena;
    const eon_way way = {group, EON_NEW(arena, eon_flow, self->draft.flow_count),
                         (int)self->draft.flow_count, weight};
    if (!way.flows || !EON_RESERVE(arena, self->ways, self->way_capacity, self->way_count + 1)) {
        return;
    }
    memcpy(way.flows, self->draft.flows, self->draft.flow_count * sizeof *way.flows);
    self->ways[self->way_count++] = way;
    const int variable = eon_model_real(&self->model, 0, DBL_MAX, "way");
    eon_model_add(&self->model, group_row(self, group), variable, 1);
    for (int i = 0; i < self->topology->count; i++) {
        eon_model_add(&self->model, i, variable, self->draft_slots[i]);
    }
}

/* A fibre's price grows exponentially with its recent load. */
static void price_by_load(eon_master *self, const double *loads, double steepness) {
    double peak = 1e-100;
    for (int fibre = 0; fibre < eon_fibre_count(self->task->problem->network); fibre++) {
        peak = fmax(peak, loads[fibre]);
    }
    for (int i = 0; i < self->topology->count; i++) {
        const eonsim_path path = self->topology->lightpaths[i].path;
        self->prices[i] = 0;
        for (int hop = 0; hop < path.hops; hop++) {
            self->prices[i] +=
                (1e-3 + exp(steepness * (loads[path.fibres[hop]] / peak - 1))) / self->slot_gbps[i];
        }
    }
}

/* Groups in turn take their cheapest ways, pass after pass, so the programme starts near its end.
 * An interruption leaves a demand stranded, as there is no plan yet to return. */
static bool seed_ways(eon_master *self, double *loads, int *stranded, eon_error *error) {
    for (int pass = 1; pass <= BALANCING_PASSES && *stranded < 0; pass++) {
        pass = eon_is_past(self->task->deadline) ? BALANCING_PASSES : pass;
        for (int group = 0; group < group_count(self) && *stranded < 0; group++) {
            if (eon_is_interrupted(self->task->deadline)) {
                *stranded = group * self->group_size;
                return true;
            }
            price_by_load(self, loads, 6.0 * pass);
            if (!draft_way(self, group, stranded, error)) {
                return false;
            }
            for (int i = 0; i < self->topology->count; i++) {
                const eonsim_path path = self->topology->lightpaths[i].path;
                for (int hop = 0; hop < path.hops; hop++) {
                    loads[path.fibres[hop]] += self->draft_slots[i];
                }
            }
            if (pass > BALANCING_PASSES - PASSES_KEPT) {
                keep_draft(self, group, 1);
            }
        }
    }
    return !self->model.arena->failed || eon_out_of_memory(error);
}

bool eon_master_start(eon_master *master, const eon_protecting *task, const eon_plan *topology,
                      int *stranded, eon_arena *arena, eon_error *error) {
    const int fibres = eon_fibre_count(task->problem->network);
    *master =
        (eon_master){.task = task,
                     .topology = topology,
                     .slot_gbps = EON_NEW(arena, double, topology->count),
                     .shares_a_fibre = EON_NEW(arena, bool, topology->count),
                     .prices = EON_NEW(arena, double, topology->count),
                     .group_size = (task->problem->demand_count + MOST_GROUPS - 1) / MOST_GROUPS,
                     .draft_slots = EON_NEW(arena, double, topology->count),
                     .spreader = eon_spreader_create(task, topology, arena),
                     .model = {.arena = arena},
                     .lp = {.model = &master->model}};
    int *users = EON_NEW(arena, int, fibres);
    double *loads = EON_NEW(arena, double, fibres);
    if (arena->failed) {
        return eon_out_of_memory(error);
    }
    for (int i = 0; i < topology->count; i++) {
        const eon_lightpath *own = &topology->lightpaths[i];
        master->slot_gbps[i] = eon_slot_gbps(task, own);
        for (int hop = 0; hop < own->path.hops; hop++) {
            users[own->path.fibres[hop]]++;
        }
    }
    build_model(master, users);
    return seed_ways(master, loads, stranded, error);
}

void eon_master_free(eon_master *master) {
    eon_lp_free(&master->lp);
    eon_spreader_free(&master->spreader);
}

/* Adds each group's best way, if it helps. Were all of them taken whole, the objective would fall
 * by `gain`, and it can fall no further. */
static bool add_better_ways(eon_master *self, double *gain, eon_error *error) {
    const eon_lp *lp = &self->lp;
    for (int i = 0; i < self->topology->count; i++) {
        self->prices[i] = fmax(-lp->duals[i], 0) / self->slot_gbps[i];
    }
    *gain = 0;
    for (int group = 0, stranded = -1; group < group_count(self); group++) {
        if (!draft_way(self, group, &stranded, error)) {
            return false;
        }
        if (stranded >= 0 || eon_is_past(self->task->deadline)) {
            *gain = INFINITY;
            return true;
        }
        double own_gain = lp->duals[group_row(self, group)];
        for (int i = 0; i < self->topology->count; i++) {
            own_gain -= fmax(-lp->duals[i], 0) * self->draft_slots[i];
        }
        *gain += fmax(own_gain, 0);
        if (own_gain > 2e-7) { /* Clp would not take one that gains less. */
            keep_draft(self, group, 0);
        }
    }
    return true;
}

bool eon_master_minimise(eon_master *master, eon_master_aim aim,
                         bool (*is_enough)(const eon_master *master, int detail), int detail,
                         eon_error *error) {
    eon_variable *variables = master->model.variables;
    variables[EON_MASTER_PEAK].cost = aim == EON_AIM_PEAK;
    variables[EON_MASTER_OVERLOAD].cost = aim == EON_AIM_OVERLOAD;
    for (int i = 0; aim == EON_AIM_TOTAL && i < master->topology->count; i++) {
        variables[EON_MASTER_WIDTHS + i].cost = master->topology->lightpaths[i].path.hops;
        variables[EON_MASTER_WIDTHS + i].least = 0;
    }
    master->bound = 0;
    for (int known = 0; known < master->model.variable_count;) {
        double gain = 0;
        known = master->model.variable_count;
        if (!eon_lp_solve(&master->lp, master->task->deadline, error)) {
            return false;
        }
        if (master->lp.status != EON_LP_OPTIMAL) {
            break;
        }
        for (size_t way = 0; way < master->way_count; way++) {
            master->ways[way].weight =
                master->lp.values[(size_t)(EON_MASTER_WIDTHS + master->topology->count) + way];
        }
        if (is_enough(master, detail)) {
            break;
        }
        if (!add_better_ways(master, &gain, error)) {
            return false;
        }
        master->bound = fmax(master->bound, master->lp.objective - gain);
        if (is_enough(master, detail) || eon_is_past(master->task->deadline)) {
            break;
        }
    }
    return true;
}

void eon_master_fix_width(eon_master *master, int lightpath, int slots) {
    const eonsim_path path = master->topology->lightpaths[lightpath].path;
    eon_variable *width = &master->model.variables[EON_MASTER_WIDTHS + lightpath];
    width->least = width->most = slots;
    for (int hop = 0; slots == 0 && hop < path.hops; hop++) {
        master->model.constraints[fibre_row(master, path.fibres[hop])].limit +=
            master->task->problem->guard_slots;
    }
}

/* The weights of a group's ways are scaled to add up to exactly 1. */
void eon_master_read_flows(const eon_master *master, eon_protected_plan *plan, eon_arena *arena) {
    const int count = master->topology->count;
    double *sums = EON_NEW(master->model.arena, double, master->group_size *count);
    arena->failed = arena->failed || !sums;
    for (int group = 0; !arena->failed && group < group_count(master); group++) {
        const int first = group * master->group_size;
        double weight = 0;
        for (const eon_way *way = master->ways; way < master->ways + master->way_count; way++) {
            if (way->group == group && way->weight > 1e-9) {
                weight += way->weight;
                for (const eon_flow *flow = way->flows; flow < way->flows + way->count; flow++) {
                    sums[(flow->demand - first) * count + flow->lightpath] +=
                        way->weight * flow->gbps;
                }
            }
        }
        for (int i = 0; i < master->group_size * count; i++) {
            if (sums[i] > 0 &&
                EON_RESERVE(arena, plan->flows, plan->flow_capacity, plan->flow_count + 1)) {
                plan->flows[plan->flow_count++] =
                    (eon_flow){first + i / count, i % count, sums[i] / weight};
            }
            sums[i] = 0;
        }
    }
}
