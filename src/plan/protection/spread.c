#include "plan/protection/spread.h"

#include <math.h>
#include <string.h>

#define SLACK 1e-12
#define HIGHEST_COST 0x1p40

eon_spreader eon_spreader_create(const eon_protecting *task, const eon_plan *topology,
                                 eon_arena *arena) {
    return (eon_spreader){
        .task = task,
        .topology = topology,
        .shares = EON_NEW(arena, double, topology->count),
        .costs = EON_NEW(arena, int64_t, topology->count),
        .taken = EON_NEW(arena, bool, topology->count),
        .before = EON_NEW(arena, double, topology->count),
        .link_loads = EON_NEW(arena, double, task->problem->network->graph->link_count),
        .model = {.arena = arena},
    };
}

void eon_spreader_free(eon_spreader *spreader) {
    eon_lp_free(&spreader->lp);
}

/* Adds one more path, by Bellman and Ford's algorithm, as it may undo parts of earlier ones.
 * Returns what that adds to the cost, or -1 if there is none. */
static int64_t add_path(eon_spreader *self, const eon_service *demand) {
    const eon_lightpath *all = self->topology->lightpaths;
    int64_t costs[EON_MAX_PROTECTED_NODES];
    int via[EON_MAX_PROTECTED_NODES] = {0};
    for (int node = 0; node < self->task->problem->network->graph->node_count; node++) {
        costs[node] = (int64_t)EON_NO_PATH;
    }
    costs[demand->source] = 0;
    for (bool changed = true; changed;) {
        changed = false;
        for (int i = 0; i < self->topology->count; i++) {
            const int from = self->taken[i] ? all[i].target : all[i].source;
            const int to = all[i].source + all[i].target - from;
            const int64_t cost = costs[from] + (self->taken[i] ? -self->costs[i] : self->costs[i]);
            if (cost < costs[to] && costs[from] != (int64_t)EON_NO_PATH) {
                costs[to] = cost;
                via[to] = i;
                changed = true;
            }
        }
    }
    if (costs[demand->target] == (int64_t)EON_NO_PATH) {
        return -1;
    }
    for (int node = demand->target; node != demand->source;) {
        self->taken[via[node]] = !self->taken[via[node]];
        node = all[via[node]].source + all[via[node]].target - node;
    }
    return costs[demand->target];
}

/* With no more than `limit` on a lightpath, whatever its links. Returns that limit, α + β, or 0 if
 * there is no way. */
static double spread_over_paths(eon_spreader *self, const eon_service *demand, double beta,
                                double least_alpha) {
    const int count = self->topology->count;
    double best_limit = 0;
    double least_cost = INFINITY;
    double cost = 0;
    memset(self->taken, 0, (size_t)count * sizeof *self->taken);
    for (int paths = 1;; paths++) {
        for (int i = 0; i < count; i++) {
            self->before[i] = self->taken[i];
        }
        const int64_t added = add_path(self, demand);
        if (added < 0) {
            return best_limit;
        }
        cost += (double)added;
        const double even_alpha = paths > 1  ? (1 - beta * paths) / (paths - 1)
                                  : beta < 1 ? INFINITY
                                             : 0;
        const double alpha = fmax(even_alpha, least_alpha);
        const double limit = alpha + beta;
        const double spare = fmax(paths - (1 + alpha) / limit, 0); /* of the last path */
        if (alpha <= 1 + SLACK && limit * (cost - spare * (double)added) < least_cost) {
            least_cost = limit * (cost - spare * (double)added);
            best_limit = limit;
            for (int i = 0; i < count; i++) {
                self->shares[i] = limit * ((1 - spare) * self->taken[i] + spare * self->before[i]);
            }
        }
        if (even_alpha <= least_alpha + SLACK) {
            return best_limit;
        }
    }
}

static int link_of(const eon_spreader *self, eon_fibre fibre) {
    return eon_fibre_link_id(self->task->problem->network, fibre);
}

static bool overloads_a_link(eon_spreader *self, double limit) {
    bool overloads = false;
    memset(self->link_loads, 0,
           (size_t)self->task->problem->network->graph->link_count * sizeof *self->link_loads);
    for (int i = 0; i < self->topology->count; i++) {
        const eonsim_path path = self->topology->lightpaths[i].path;
        for (int hop = 0; self->shares[i] > 0 && hop < path.hops; hop++) {
            self->link_loads[link_of(self, path.fibres[hop])] += self->shares[i];
            overloads =
                overloads || self->link_loads[link_of(self, path.fibres[hop])] > limit + SLACK;
        }
    }
    return overloads;
}

/* One model serves all demands. Its constraints are the nodes, the links and the total sent; its
 * variables the lightpaths, α, and what each node sends and receives. */
static void build_model(eon_spreader *self) {
    const eon_graph *graph = self->task->problem->network->graph;
    const int total = graph->node_count + graph->link_count;
    eon_model *model = &self->model;
    for (int row = 0; row <= total; row++) {
        eon_model_add_row(model, row >= graph->node_count && row < total ? EON_AT_MOST : EON_EQUAL,
                          row == total, "row");
    }
    for (int i = 0; i < self->topology->count; i++) {
        const eon_lightpath *own = &self->topology->lightpaths[i];
        eon_model_add(model, own->source, eon_model_real(model, 0, 2, "share"), -1);
        eon_model_add(model, own->target, i, 1);
        for (int hop = 0; hop < own->path.hops; hop++) {
            eon_model_add(model, graph->node_count + link_of(self, own->path.fibres[hop]), i, 1);
        }
    }
    const int alpha = eon_model_real(model, 0, 1, "alpha");
    for (int row = graph->node_count; row <= total; row++) {
        eon_model_add(model, row, alpha, -1);
    }
    for (int node = 0; node < graph->node_count; node++) {
        const int sent = eon_model_real(model, 0, 0, "sent");
        eon_model_add(model, node, sent, 1);
        eon_model_add(model, total, sent, 1);
        eon_model_add(model, node, eon_model_real(model, 0, 0, "received"), -1);
    }
    self->lp.model = model;
}

static bool spread_by_lp(eon_spreader *self, const eon_service *demand, double beta,
                         double least_alpha, bool *found, eon_error *error) {
    const eon_graph *graph = self->task->problem->network->graph;
    const int count = self->topology->count;
    if (!self->lp.model) {
        build_model(self);
    }
    if (self->model.arena->failed) {
        return eon_out_of_memory(error);
    }
    eon_variable *variables = self->model.variables;
    for (int i = 0; i < count; i++) {
        variables[i].cost = (double)self->costs[i] / HIGHEST_COST + 1e-9;
    }
    variables[count].least = least_alpha;
    for (int node = 0; node < graph->node_count; node++) {
        variables[count + 1 + 2 * node].most = node == demand->source ? 2 : 0;
        variables[count + 2 + 2 * node].most = node == demand->target ? 2 : 0;
    }
    for (int link = 0; link < graph->link_count; link++) {
        self->model.constraints[graph->node_count + link].limit = beta;
    }
    if (!eon_lp_solve(&self->lp, (eon_deadline){.end_ns = INT64_MAX}, error)) {
        return false;
    }
    *found = self->lp.status == EON_LP_OPTIMAL;
    for (int i = 0; i < count; i++) {
        self->shares[i] = self->lp.values[i] > 1e-11 ? self->lp.values[i] : 0;
    }
    return true;
}

bool eon_spread(eon_spreader *spreader, int demand, const double *prices, bool *found,
                eon_error *error) {
    const eon_service *own = &spreader->task->protection->demands[demand];
    const double beta = eon_beta_under(spreader->task->scheme, own);
    const double least_alpha = eon_least_alpha(spreader->task, demand);
    double highest = 1e-100;
    for (int i = 0; i < spreader->topology->count; i++) {
        highest = EON_MAX(highest, prices[i]);
    }
    /* In integers no rounding makes a negative cycle, and the hops settle ties. */
    for (int i = 0; i < spreader->topology->count; i++) {
        spreader->costs[i] = (int64_t)(HIGHEST_COST / highest * prices[i]) +
                             spreader->topology->lightpaths[i].path.hops;
    }
    const double limit = spread_over_paths(spreader, own, beta, least_alpha);
    *found = limit > 0;
    return !*found || !overloads_a_link(spreader, limit) ||
           spread_by_lp(spreader, own, beta, least_alpha, found, error);
}
