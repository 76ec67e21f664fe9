/* The requests that cross a cut and need at least w slots can be live only as many at a time as its
 * fibres hold blocks of w. No policy blocks fewer of them than Erlang B says. Groups that share no
 * request have losses that add up, so the best group is taken, and then the best of what is left.
 */
#include "bounds/cuts.h"
#include "bounds/methods.h"

#include <math.h>

enum {
    MOST_GROUPS = 12
};

/* The requests of one pair that have the same narrowest width. */
typedef struct {
    int source, target;
    int width; /* its place among the network's */
    double chance;
    double least_worth[EON_WORTHS];
    bool is_counted;
} flow;

typedef struct {
    const eon_cut *cut;
    bool outwards; /* from the side without node 0; with shared spectrum, both ways */
    int width;     /* and any wider */
    double loss;
} group;

typedef struct {
    const eon_bound_problem *problem;
    double load;
    flow *flows;
    size_t count, capacity;
    double *chances, *least_worths; /* by width */
} reckoning;

static double erlang_b(int64_t circuits, double load) {
    /* Beyond this it is too small to matter, and 0 is a bound too. */
    if ((double)circuits > load + 12 * sqrt(load) + 40) {
        return 0;
    }
    double blocking = 1;
    for (int64_t count = 1; count <= circuits; count++) {
        blocking = load * blocking / ((double)count + load * blocking);
    }
    return blocking;
}

static void list_flows(reckoning *self, eon_arena *arena) {
    const eon_bound_problem *problem = self->problem;
    size_t first_of_pair = 0;
    for (int i = 0; i < problem->nodes * problem->nodes * problem->rates; i++) {
        const int pair = i / problem->rates;
        const int rate = i % problem->rates;
        first_of_pair = rate == 0 ? self->count : first_of_pair;
        if (problem->narrowest[i] == 0 || problem->chances[i] == 0 ||
            !EON_RESERVE(arena, self->flows, self->capacity, self->count + 1)) {
            continue;
        }
        const int width = problem->network->transmission.width_index[problem->narrowest[i]];
        size_t place = first_of_pair;
        while (place < self->count && self->flows[place].width != width) {
            place++;
        }
        flow *own = &self->flows[place];
        if (place == self->count) {
            self->flows[self->count++] = (flow){pair / problem->nodes, pair % problem->nodes, width,
                                                .least_worth = {INFINITY, INFINITY, INFINITY}};
        }
        own->chance += problem->chances[i];
        for (int worth = 0; worth < EON_WORTHS; worth++) {
            own->least_worth[worth] =
                fmin(own->least_worth[worth], eon_worth_of(problem, rate, worth));
        }
    }
}

static bool crosses(const eon_network *network, group way, int tail, int head) {
    return eon_is_beyond(way.cut, tail) != eon_is_beyond(way.cut, head) &&
           (network->shared_spectrum || eon_is_beyond(way.cut, tail) == way.outwards);
}

static int64_t circuits_of(const eon_network *network, group way) {
    int64_t circuits = 0;
    for (int fibre = 0; fibre < eon_fibre_count(network); fibre++) {
        if (crosses(network, way, eon_fibre_tail(network, fibre), eon_fibre_head(network, fibre))) {
            circuits += eon_fibre_slots(network, fibre) / network->transmission.widths[way.width];
        }
    }
    return circuits;
}

/* Tries each least width on one way across a cut. */
static void try_widths(const reckoning *self, group way, int worth, group *best) {
    const eon_network *network = self->problem->network;
    const int widths = network->transmission.width_count;
    for (int width = 0; width < widths; width++) {
        self->chances[width] = 0;
        self->least_worths[width] = INFINITY;
    }
    for (const flow *own = self->flows; own < self->flows + self->count; own++) {
        if (!own->is_counted && crosses(network, way, own->source, own->target)) {
            self->chances[own->width] += own->chance;
            self->least_worths[own->width] =
                fmin(self->least_worths[own->width], own->least_worth[worth]);
        }
    }
    double chance = 0;
    double least_worth = INFINITY;
    for (way.width = widths - 1; way.width >= 0; way.width--) {
        if (self->chances[way.width] > 0) {
            chance += self->chances[way.width];
            least_worth = fmin(least_worth, self->least_worths[way.width]);
            way.loss =
                least_worth * chance * erlang_b(circuits_of(network, way), chance * self->load);
            *best = way.loss > best->loss ? way : *best;
        }
    }
}

static double sum_groups(const reckoning *self, int worth) {
    const eon_bound_problem *problem = self->problem;
    const int ways = problem->network->shared_spectrum ? 1 : 2;
    double loss = 0;
    for (int count = 0; count < MOST_GROUPS && !eon_is_interrupted(problem->deadline); count++) {
        group best = {0};
        for (int i = 0; i < problem->cut_count * ways; i++) {
            try_widths(self, (group){&problem->cuts[i / ways], .outwards = i % ways}, worth, &best);
        }
        if (best.loss <= 1e-6 * loss || !best.cut) {
            break;
        }
        loss += best.loss;
        for (flow *own = self->flows; own < self->flows + self->count; own++) {
            own->is_counted =
                own->is_counted || (own->width >= best.width &&
                                    crosses(problem->network, best, own->source, own->target));
        }
    }
    for (size_t i = 0; i < self->count; i++) {
        self->flows[i].is_counted = false;
    }
    return loss;
}

bool eon_erlang_bound(eon_bound_problem *problem, double load, eon_bound *bound, eon_error *error) {
    const int widths = problem->network->transmission.width_count;
    eon_arena arena = {0};
    reckoning self = {problem, load * problem->real_share,
                      .chances = EON_NEW(&arena, double, widths),
                      .least_worths = EON_NEW(&arena, double, widths)};
    list_flows(&self, &arena);
    const bool is_ready =
        (!arena.failed || eon_out_of_memory(error)) && eon_find_cuts(problem, error);
    for (int worth = 0; is_ready && worth < EON_WORTHS; worth++) {
        bound->value[worth] =
            problem->hopeless[worth] + (self.count > 0 ? sum_groups(&self, worth) : 0);
    }
    bound->is_proved = problem->scenario->holding.kind == EON_HOLDING_EXPONENTIAL;
    eon_arena_free(&arena);
    return is_ready;
}
