#include "bounds/cuts.h"

#include <string.h>

enum {
    MOST_NODES_TRIED_IN_FULL = 16
};

typedef struct {
    const eon_bound_problem *problem;
    const eon_graph *graph;
    double *offered; /* [node][node]: slots, in both directions together */
    eon_cut *best;
    int count;
} search;

static void flip(eon_cut *cut, int node) {
    cut->side[node / 64] ^= (uint64_t)1 << node % 64;
}

/* What moving that node across would add to the slots offered. */
static double gain_of(const search *self, const eon_cut *cut, int node) {
    const int nodes = self->graph->node_count;
    double gain = 0;
    for (int other = 0; other < nodes; other++) {
        gain += self->offered[node * nodes + other] *
                (eon_is_beyond(cut, other) == eon_is_beyond(cut, node) ? 1 : -1);
    }
    return gain;
}

static double offered_to(const search *self, const eon_cut *cut) {
    eon_cut grown = {0};
    double offered = 0;
    for (int node = 0; node < self->graph->node_count; node++) {
        if (eon_is_beyond(cut, node)) {
            offered += gain_of(self, &grown, node);
            flip(&grown, node);
        }
    }
    return offered;
}

static bool has_two_parts(const eon_graph *graph, const eon_cut *cut) {
    bool is_reached[EON_MAX_BOUND_NODES] = {false};
    int queue[EON_MAX_BOUND_NODES];
    int parts = 0;
    for (int first = 0; first < graph->node_count; first++) {
        int end = 0;
        if (!is_reached[first]) {
            is_reached[queue[end++] = first] = true;
            parts++;
        }
        for (int next = 0; next < end; next++) {
            for (const eon_arc *arc = graph->arcs[queue[next]]; arc < graph->arcs[queue[next] + 1];
                 arc++) {
                if (!is_reached[arc->head] &&
                    eon_is_beyond(cut, arc->head) == eon_is_beyond(cut, first)) {
                    is_reached[queue[end++] = arc->head] = true;
                }
            }
        }
    }
    return parts == 2;
}

static void consider(search *self, eon_cut cut, double offered) {
    const eon_network *network = self->problem->network;
    const bool is_reversed = eon_is_beyond(&cut, 0);
    for (int node = 0; is_reversed && node < self->graph->node_count; node++) {
        flip(&cut, node);
    }
    double slots = 0;
    cut.links = 0;
    for (int link = 0; link < self->graph->link_count; link++) {
        const int *ends = self->graph->links[link].ends;
        if (eon_is_beyond(&cut, ends[0]) != eon_is_beyond(&cut, ends[1])) {
            cut.links++;
            slots += eon_fibre_slots(network, eon_arc_fibre(network, 2 * link)) +
                     eon_fibre_slots(network, eon_arc_fibre(network, 2 * link + 1));
        }
    }
    cut.pressure = offered / EON_MAX(slots, 1);
    cut.is_explored = false;
    if (self->count == EON_KEPT_CUTS &&
        cut.pressure <= self->best[self->count - 1].pressure * (1 + 1e-9)) {
        return;
    }
    for (int i = 0; i < self->count; i++) {
        if (memcmp(self->best[i].side, cut.side, sizeof cut.side) == 0) {
            return;
        }
    }
    if (has_two_parts(self->graph, &cut)) {
        int place = self->count < EON_KEPT_CUTS ? self->count++ : self->count - 1;
        for (; place > 0 && self->best[place - 1].pressure < cut.pressure; place--) {
            self->best[place] = self->best[place - 1];
        }
        self->best[place] = cut;
    }
}

/* In the order of a Gray code, in which one node moves at a time. */
static void try_all(search *self) {
    eon_cut cut = {0};
    double offered = 0;
    for (unsigned code = 1; code < 1U << (self->graph->node_count - 1); code++) {
        const int node = 1 + __builtin_ctz(code);
        offered += gain_of(self, &cut, node);
        flip(&cut, node);
        consider(self, cut, offered);
    }
}

static void grow_from(search *self, int centre) {
    eon_cut cut = {0};
    int queue[EON_MAX_BOUND_NODES] = {centre};
    double offered = gain_of(self, &cut, centre);
    flip(&cut, centre);
    consider(self, cut, offered);
    for (int next = 0, end = 1; next < end; next++) {
        for (const eon_arc *arc = self->graph->arcs[queue[next]];
             arc < self->graph->arcs[queue[next] + 1]; arc++) {
            if (!eon_is_beyond(&cut, arc->head)) {
                offered += gain_of(self, &cut, arc->head);
                flip(&cut, queue[end++] = arc->head);
                consider(self, cut, offered);
            }
        }
    }
}

static void explore(search *self) {
    for (int i = 0; i < self->count && !eon_is_interrupted(self->problem->deadline); i++) {
        if (self->best[i].is_explored) {
            continue;
        }
        self->best[i].is_explored = true;
        const eon_cut cut = self->best[i];
        const double offered = offered_to(self, &cut);
        for (int node = 0; node < self->graph->node_count; node++) {
            eon_cut moved = cut;
            flip(&moved, node);
            consider(self, moved, offered + gain_of(self, &cut, node));
        }
        i = -1;
    }
}

bool eon_find_cuts(eon_bound_problem *problem, eon_error *error) {
    const int nodes = problem->nodes;
    if (problem->cuts) {
        return true;
    }
    search self = {problem, problem->network->graph,
                   EON_NEW(problem->arena, double, (nodes * nodes)),
                   .best = EON_NEW(problem->arena, eon_cut, EON_KEPT_CUTS)};
    if (problem->arena->failed) {
        return eon_out_of_memory(error);
    }
    for (int i = 0; i < nodes * nodes * problem->rates; i++) {
        const int pair = i / problem->rates;
        const double slots = problem->chances[i] * problem->narrowest[i];
        self.offered[pair] += slots;
        self.offered[pair % nodes * nodes + pair / nodes] += slots;
    }
    if (nodes <= MOST_NODES_TRIED_IN_FULL) {
        try_all(&self);
    } else {
        for (int node = 0; node < nodes; node++) {
            grow_from(&self, node);
        }
        explore(&self);
    }
    problem->cuts = self.best;
    problem->cut_count = self.count;
    return true;
}
