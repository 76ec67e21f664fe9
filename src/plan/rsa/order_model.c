/* The model for given routes and any guards: that of Wu, Zhou, Zhu and Chen, in which a binary
 * variable orders each conflicting pair. Alone it is weak, so cliques add that a member lies above
 * all those below it put together, and below all those above. */
#include "plan/rsa/ilp.h"

#include "plan/crossings.h"
#include "plan/occupancy.h"
#include "plan/rsa/cliques.h"

#include <math.h>

enum {
    FIRST_START = 1, /* the variables that follow the objective */
    LARGEST_CLIQUE_USED = 50,
};

static eon_model_size size(const eon_problem *problem, const eon_plan *start, eon_arena *arena) {
    double pairs = 0;
    if (problem->network) {
        const eon_crossings crossings = eon_crossings_create(start, NULL, problem->network, arena);
        const int64_t *degrees = eon_crossing_degrees(&crossings);
        for (int i = 0; degrees && i < start->count; i++) {
            pairs += (double)degrees[i] / 2;
        }
    } else {
        pairs = (double)(problem->graph.rows[problem->demand_count] - problem->graph.rows[0]) / 2;
    }
    return (eon_model_size){problem->demand_count + pairs, 2.0 * problem->demand_count + 6 * pairs};
}

/* Returns the variable that is 1 if a lies below b. */
static int add_pair(eon_model *model, const eon_problem *problem, int a, eon_conflict b,
                    int horizon) {
    const int room = horizon + b.guard;
    const int below = eon_model_integer(model, 0, 1, "below_%d_%d", a, b.other);
    const int lower = eon_model_add_row(model, EON_AT_MOST, horizon - problem->demands[a].slots,
                                        "apart_%d_%d", a, b.other);
    eon_model_add(model, lower, FIRST_START + a, 1);
    eon_model_add(model, lower, FIRST_START + b.other, -1);
    eon_model_add(model, lower, below, room);
    const int higher = eon_model_add_row(
        model, EON_AT_MOST, -problem->demands[b.other].slots - b.guard, "apart_%d_%d", b.other, a);
    eon_model_add(model, higher, FIRST_START + b.other, 1);
    eon_model_add(model, higher, FIRST_START + a, -1);
    eon_model_add(model, higher, below, -room);
    return below;
}

/* A member's slots, and the least guard that another member can keep from it. */
static int footprint(const eon_problem *problem, const eon_cliques *cliques,
                     const eon_clique *clique, int member) {
    int guard = INT32_MAX;
    for (int i = 0; i < clique->count; i++) {
        const int own = cliques->guards[member * problem->demand_count + clique->members[i]];
        guard = own >= 0 ? EON_MIN(guard, own) : guard;
    }
    return problem->demands[member].slots + guard;
}

/* `belows` is [a][b] for a < b. */
static void add_clique(eon_model *model, const eon_problem *problem, const eon_cliques *cliques,
                       int number, const int *belows) {
    const eon_clique *clique = &cliques->kept[number];
    for (const int *own = clique->members; own < clique->members + clique->count; own++) {
        /* Each other member counts in one of the two, by a variable or by 1 less it. */
        double higher_numbered = 0;
        double lower_numbered = 0;
        const int floor = model->constraint_count;
        const int ceiling = floor + 1;
        for (const int *other = clique->members; other < clique->members + clique->count; other++) {
            if (other != own) {
                const double slots = footprint(problem, cliques, clique, *other);
                const int below =
                    belows[EON_MIN(*own, *other) * problem->demand_count + EON_MAX(*own, *other)];
                *(*other > *own ? &higher_numbered : &lower_numbered) += slots;
                eon_model_add(model, floor, below, *other > *own ? slots : -slots);
                eon_model_add(model, ceiling, below, *other > *own ? -slots : slots);
            }
        }
        eon_model_add_row(model, EON_AT_LEAST, higher_numbered, "floor_%d_%d", number, *own);
        eon_model_add_row(model, EON_AT_LEAST, lower_numbered + problem->demands[*own].slots,
                          "ceiling_%d_%d", number, *own);
        eon_model_add(model, floor, FIRST_START + *own, 1);
        eon_model_add(model, ceiling, FIRST_START + *own, -1);
        eon_model_add(model, ceiling, model->objective, 1);
    }
}

static void add_tops(eon_model *model, const eon_problem *problem, const eon_plan *start) {
    const bool total = problem->objective == EON_OBJECTIVE_TOTAL;
    const int first_top = total ? eon_model_fibre_tops(model, problem->network, start) : 0;
    for (int i = 0; i < problem->demand_count; i++) {
        const eon_lightpath *demand = &problem->demands[i];
        for (int hop = 0; hop < (total ? demand->path.hops : 1); hop++) {
            const int within =
                eon_model_add_row(model, EON_AT_LEAST, demand->slots, "within_%d_%d", i, hop);
            eon_model_add(model, within,
                          total ? first_top + demand->path.fibres[hop] : model->objective, 1);
            eon_model_add(model, within, FIRST_START + i, -1);
        }
    }
}

static void *build(eon_model *model, const eon_problem *problem, const eon_plan *start) {
    const int count = problem->demand_count;
    const int horizon = (int)EON_MIN(eon_plan_objective(start, problem), EON_MAX_PLAN_SLOTS);
    const eon_cliques cliques = eon_find_cliques(problem, model->arena);
    int *belows = EON_NEW(model->arena, int, cliques.count > 0 ? count * count : 0);
    eon_conflict_graph graph;
    eon_error ignored;
    /* The size has been checked, so only memory can run out. */
    if (!eon_find_conflict_graph(&graph, problem, model->arena, &ignored) || !belows) {
        return NULL;
    }
    for (int i = 0; i < count; i++) {
        eon_model_integer(model, 0, horizon - problem->demands[i].slots, "first_slot_%d", i);
    }
    add_tops(model, problem, start);
    for (int a = 0; a < count; a++) {
        for (const eon_conflict *b = graph.rows[a]; b < graph.rows[a + 1]; b++) {
            const int below = b->other > a ? add_pair(model, problem, a, *b, horizon) : 0;
            belows[cliques.count > 0 ? a * count + b->other : 0] = below;
        }
    }
    for (int i = 0; i < cliques.count; i++) {
        if (cliques.kept[i].count > 2 && cliques.kept[i].count <= LARGEST_CLIQUE_USED) {
            add_clique(model, problem, &cliques, i, belows);
        }
    }
    return NULL;
}

static void read_plan(void *index, double *values, eon_plan *plan, eon_arena *arena) {
    (void)index;
    (void)arena;
    for (int i = 0; i < plan->count; i++) {
        plan->lightpaths[i].first_slot = (int)lround(values[FIRST_START + i]);
    }
}

const eon_formulation eon_order_formulation = {size, build, read_plan};
