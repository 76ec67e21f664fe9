#include "plan/rsa/cliques.h"

#include "plan/occupancy.h"

#include <string.h>

enum {
    MOST_FOR_EXACT_PATH = 16,
    WORK_BUDGET = 60000000,
};

typedef struct {
    const eon_problem *problem;
    eon_arena *arena;
    eon_cliques found;
    int *members;
    int *paths; /* [set of members][the last of them] */
    int64_t work;
} finder;

static int guard_between(const finder *self, int a, int b) {
    return self->found.guards[a * self->problem->demand_count + b];
}

/* Prim's algorithm. */
static int spanning_tree(finder *self, int count) {
    int nearest[EON_MAX_CLIQUE_VERTICES]; /* -1 once in the tree */
    int total = 0;
    for (int i = 0; i < count; i++) {
        nearest[i] = INT32_MAX;
    }
    for (int last = 0, joined = 1; joined < count; joined++) {
        int next = last;
        nearest[last] = -1;
        for (int i = 0; i < count; i++) {
            nearest[i] =
                EON_MIN(nearest[i], guard_between(self, self->members[last], self->members[i]));
            next = nearest[i] >= 0 && (next == last || nearest[i] < nearest[next]) ? i : next;
        }
        total += nearest[next];
        last = next;
    }
    self->work += count * count;
    return total;
}

/* Held and Karp's algorithm. */
static int shortest_path(finder *self, int count) {
    const int all = (1 << count) - 1;
    int shortest = INT32_MAX;
    for (int set = 1; set <= all; set++) {
        for (int ends = set; ends != 0; ends &= ends - 1) {
            const int last = __builtin_ctz((unsigned)ends);
            const int before = set ^ 1 << last;
            int least = before == 0 ? 0 : INT32_MAX;
            for (int rest = before; rest != 0; rest &= rest - 1) {
                const int previous = __builtin_ctz((unsigned)rest);
                const int length =
                    self->paths[before * count + previous] +
                    guard_between(self, self->members[last], self->members[previous]);
                least = EON_MIN(least, length);
            }
            self->paths[set * count + last] = least;
            shortest = set == all ? EON_MIN(shortest, least) : shortest;
        }
    }
    self->work += (int64_t)all * count * count / 4;
    return shortest;
}

static void weigh(finder *self, int count) {
    eon_cliques *found = &self->found;
    int slots = 0;
    for (int i = 0; i < count; i++) {
        slots += self->problem->demands[self->members[i]].slots;
    }
    const int tree = spanning_tree(self, count);
    const bool may_lead = count <= MOST_FOR_EXACT_PATH && !eon_has_one_guard(self->problem) &&
                          (count < 8 || slots + tree + tree / 2 > found->bound);
    slots += may_lead ? shortest_path(self, count) : tree;
    found->bound = EON_MAX(found->bound, slots);
    eon_clique *weakest = &found->kept[0];
    for (int i = 1; i < EON_KEPT_CLIQUES; i++) {
        weakest = found->kept[i].slots < weakest->slots ? &found->kept[i] : weakest;
    }
    int *members = slots > weakest->slots ? EON_NEW(self->arena, int, count) : NULL;
    if (members) {
        found->count += weakest->count == 0;
        *weakest = (eon_clique){memcpy(members, self->members, (size_t)count * sizeof *members),
                                count, slots};
    }
}

/* Vertices that conflict with all members so far. The first `tried` have had their turn. */
typedef struct {
    int *vertices;
    int tried;
    int count;
} frontier;

static int count_neighbours(const finder *self, frontier open, int vertex) {
    int neighbours = 0;
    for (int i = open.tried; i < open.count; i++) {
        neighbours += guard_between(self, vertex, open.vertices[i]) >= 0;
    }
    return neighbours;
}

static int choose_pivot(finder *self, frontier open) {
    int pivot = 0;
    for (int i = 0, most = -1; i < open.count; i++) {
        const int neighbours = count_neighbours(self, open, open.vertices[i]);
        pivot = neighbours > most ? open.vertices[i] : pivot;
        most = EON_MAX(most, neighbours);
    }
    self->work += open.count * (open.count - open.tried + 4);
    return pivot;
}

/* The next frontier is made just past this one. It is no deeper than a clique is large. */
static void extend(finder *self, int count, frontier open) { // NOLINT(misc-no-recursion)
    if (open.count == 0) {
        weigh(self, count);
        return;
    }
    const int pivot = choose_pivot(self, open);
    for (int i = open.tried; i < open.count && self->work < WORK_BUDGET; i++) {
        const int vertex = open.vertices[i];
        if (guard_between(self, pivot, vertex) >= 0) {
            continue;
        }
        frontier next = {open.vertices + open.count, 0, 0};
        for (int j = 0; j < open.count; j++) {
            if (guard_between(self, vertex, open.vertices[j]) >= 0) {
                next.vertices[next.count++] = open.vertices[j];
                next.tried += j < open.tried;
            }
        }
        self->members[count] = vertex;
        extend(self, count + 1, next);
        open.vertices[i] = open.vertices[open.tried];
        open.vertices[open.tried++] = vertex;
    }
}

/* The lightpaths of a fibre are a clique, and often the best, which the budget might not reach. */
static void weigh_fibres(finder *self) {
    eon_plan plan = eon_plan_create(self->problem, self->arena);
    eon_occupancy occupancy = eon_occupancy_create(self->problem, &plan, self->arena);
    for (int i = 0; !self->arena->failed && i < plan.count; i++) {
        eon_occupancy_place(&occupancy, i, plan.lightpaths[i].path, 0);
    }
    for (int fibre = 0; !self->arena->failed && fibre < eon_fibre_count(self->problem->network);
         fibre++) {
        const eon_fibre_users *users = &occupancy.fibres[fibre];
        if (users->count > 0 && self->work < 4 * WORK_BUDGET) {
            memcpy(self->members, users->lightpaths, (size_t)users->count * sizeof(int));
            weigh(self, users->count);
        }
    }
    self->work = 0;
}

eon_cliques eon_find_cliques(const eon_problem *problem, eon_arena *arena) {
    const int count = problem->demand_count;
    eon_conflict_graph graph;
    eon_error ignored;
    if (count > EON_MAX_CLIQUE_VERTICES ||
        !eon_find_conflict_graph(&graph, problem, arena, &ignored)) {
        return (eon_cliques){0};
    }
    const int exact = EON_MIN(count, MOST_FOR_EXACT_PATH);
    int *guards = EON_NEW(arena, int, count *count);
    frontier all = {EON_NEW(arena, int, count *(count + 1) / 2), 0, count};
    finder self = {.problem = problem,
                   .arena = arena,
                   .found = {.guards = guards},
                   .members = EON_NEW(arena, int, count),
                   .paths = EON_NEW(arena, int, exact << exact)};
    if (arena->failed) {
        return (eon_cliques){0};
    }
    memset(guards, -1, (size_t)(count * count) * sizeof *guards);
    for (int vertex = 0; vertex < count; vertex++) {
        all.vertices[vertex] = vertex;
        for (const eon_conflict *edge = graph.rows[vertex]; edge < graph.rows[vertex + 1]; edge++) {
            guards[vertex * count + edge->other] = edge->guard;
        }
    }
    if (problem->network) {
        weigh_fibres(&self);
    }
    extend(&self, 0, all);
    return self.found;
}
