#include "plan/protection/check.h"

#include "plan/check.h"

#include <math.h>

/* Relative, and for rounding alone. */
#define TOLERANCE 1e-8

typedef struct {
    const eon_protected_plan *plan;
    const eon_network *network;
    const eon_flow *flows; /* of one demand */
    int count;
    double *sent;  /* by flow */
    int *tried_by; /* by link: the last demand for which it was cut, plus 1 */

    /* Each node's flows as a list, in order. A flow's two ends are 2 * flow and the next; -1 ends
     * it. */
    int first_end[EON_MAX_PROTECTED_NODES];
    int *next_end;
} reservation;

static int link_at(const eon_network *network, eonsim_path path, int hop) {
    return eon_fibre_link_id(network, path.fibres[hop]);
}

static const eon_lightpath *lightpath_of(const reservation *self, int flow) {
    return &self->plan->plan.lightpaths[self->flows[flow].lightpath];
}

static void list_ends(reservation *self) {
    for (int node = 0; node < self->network->graph->node_count; node++) {
        self->first_end[node] = -1;
    }
    for (int end = 2 * self->count - 1; end >= 0; end--) {
        const eon_lightpath *own = lightpath_of(self, end / 2);
        int *first = &self->first_end[end % 2 ? own->target : own->source];
        self->next_end[end] = *first;
        *first = end;
    }
}

/* Sends what it can along one way with room, forward on a lightpath or back against what is sent.
 * Flows that are cut have sent an infinite negative amount. */
static double augment(const reservation *self, const eon_service *demand) {
    double room[EON_MAX_PROTECTED_NODES] = {0};
    int via[EON_MAX_PROTECTED_NODES];
    int queue[EON_MAX_PROTECTED_NODES] = {demand->source};
    room[demand->source] = INFINITY;
    for (int at = 0, queued = 1; at < queued && room[demand->target] == 0; at++) {
        for (int end = self->first_end[queue[at]]; end >= 0; end = self->next_end[end]) {
            const int i = end / 2;
            const bool forward = end % 2 == 0;
            const int next =
                forward ? lightpath_of(self, i)->target : lightpath_of(self, i)->source;
            const double left = forward ? self->flows[i].gbps - self->sent[i] : self->sent[i];
            if (isfinite(left) && left > 1e-14 * demand->gbps && room[next] == 0) {
                room[next] = fmin(room[queue[at]], left);
                via[next] = i;
                queue[queued++] = next;
            }
        }
    }
    for (int node = demand->target; room[demand->target] > 0 && node != demand->source;) {
        const eon_lightpath *own = lightpath_of(self, via[node]);
        self->sent[via[node]] += own->target == node ? room[demand->target] : -room[demand->target];
        node = own->source + own->target - node;
    }
    return room[demand->target];
}

/* As a share of the demand. A link of -1 cuts nothing. */
static double carried_without(const reservation *self, const eon_service *demand, int link) {
    for (int i = 0; i < self->count; i++) {
        const eonsim_path path = lightpath_of(self, i)->path;
        self->sent[i] = 0;
        for (int hop = 0; hop < path.hops; hop++) {
            self->sent[i] = link_at(self->network, path, hop) == link ? -INFINITY : self->sent[i];
        }
    }
    double total = 0;
    for (double more = 0; (more = augment(self, demand)) > 0;) {
        total += more;
    }
    return total / demand->gbps;
}

static bool check_promise(const reservation *self, int id, const eon_service *demand,
                          eon_scheme scheme, eon_assurance *assurance, eon_error *error) {
    const eon_graph *graph = self->network->graph;
    const char *source = graph->names[demand->source];
    const char *target = graph->names[demand->target];
    *assurance = (eon_assurance){carried_without(self, demand, -1) - 1, 1};
    if (assurance->alpha < (scheme == EON_SCHEME_DPP) - TOLERANCE) {
        return eon_fail(error, "the demand from %s to %s has too little reserved", source, target);
    }
    for (int i = 0; i < self->count; i++) {
        const eonsim_path path = lightpath_of(self, i)->path;
        for (int hop = 0; hop < path.hops; hop++) {
            const int link = link_at(self->network, path, hop);
            if (self->tried_by[link] != id + 1) {
                self->tried_by[link] = id + 1;
                assurance->surviving =
                    fmin(assurance->surviving, carried_without(self, demand, link));
            }
            if (assurance->surviving < 1 - eon_beta_under(scheme, demand) - TOLERANCE) {
                return eon_fail(
                    error, "a cut of the link %s - %s leaves the demand from %s to %s only %.4g%%",
                    graph->names[graph->links[link].ends[0]],
                    graph->names[graph->links[link].ends[1]], source, target,
                    100 * assurance->surviving);
            }
        }
    }
    return true;
}

static bool is_allowed(const eon_lightpath *lightpath, const eon_plan *given) {
    for (int i = 0; i < given->count; i++) {
        const eon_lightpath *at = &given->lightpaths[i];
        if (at->source == lightpath->source && at->target == lightpath->target) {
            return eon_keeps_route(lightpath->path, at->path);
        }
    }
    return given->count == 0;
}

static bool check_lightpaths(const eon_protected_plan *plan, const eon_network *network,
                             const eon_protection *protection, const double *loads,
                             eon_error *error) {
    int leaving[EON_MAX_PROTECTED_NODES] = {0};
    int entering[EON_MAX_PROTECTED_NODES] = {0};
    for (int id = 0; id < plan->plan.count; id++) {
        const eon_lightpath *own = &plan->plan.lightpaths[id];
        const eon_modulation *modulation = &protection->modulations[plan->modulations[id]];
        eon_length length = 0;
        for (int hop = 0; hop < own->path.hops; hop++) {
            length += eon_fibre_link(network, own->path.fibres[hop])->length;
        }
        if (length > modulation->reach) {
            return eon_fail(error, "lightpath %d is beyond the reach of %s", id, modulation->name);
        }
        if (!(loads[id] <= own->slots * modulation->slot_gbps * (1 + TOLERANCE))) {
            return eon_fail(error, "lightpath %d carries more than its slots can", id);
        }
        leaving[own->source]++;
        entering[own->target]++;
        if (!is_allowed(own, &protection->virtual_topology) ||
            (protection->virtual_degree > 0 &&
             EON_MAX(leaving[own->source], entering[own->target]) > protection->virtual_degree)) {
            return eon_fail(error, "lightpath %d breaks the limits on the virtual topology", id);
        }
    }
    return true;
}

bool eon_check_protection(const eon_protected_plan *plan, const eon_problem *problem,
                          const eon_protection *protection, eon_scheme scheme,
                          eon_assurance *assurances, eon_error *error) {
    eon_arena arena = {0};
    double *loads = EON_NEW(&arena, double, plan->plan.count);
    reservation own = {plan,
                       problem->network,
                       plan->flows,
                       0,
                       EON_NEW(&arena, double, plan->flow_count),
                       EON_NEW(&arena, int, problem->network->graph->link_count),
                       .next_end = EON_NEW(&arena, int, 2 * plan->flow_count)};
    bool sound = (!arena.failed || eon_out_of_memory(error)) &&
                 eon_check_spectrum(&plan->plan, problem, error);
    for (size_t i = 0; sound && i < plan->flow_count; i++) {
        loads[plan->flows[i].lightpath] += fabs(plan->flows[i].gbps);
    }
    sound = sound && check_lightpaths(plan, problem->network, protection, loads, error);
    for (int id = 0; sound && id < problem->demand_count; id++, own.flows += own.count) {
        for (own.count = 0; own.flows + own.count < plan->flows + plan->flow_count &&
                            own.flows[own.count].demand == id;) {
            own.count++;
        }
        list_ends(&own);
        sound = check_promise(&own, id, &protection->demands[id], scheme, &assurances[id], error);
    }
    eon_arena_free(&arena);
    return sound;
}
