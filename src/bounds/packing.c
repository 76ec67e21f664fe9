#include "bounds/packing.h"

#include "milp/lp.h"

#include <math.h>

enum {
    MOST_KNOWN = 12, /* paths of a pair */
    MOST_ROUNDS = 200,
};

/* Of a slot, as an integer, for a price of one mean request. */
static const double PRICE_UNIT = 0x1p36;
static const double TOLERANCE = 1e-6;

typedef struct {
    eonsim_path path;
    int reach_class;
} known_path;

typedef struct eon_known_paths {
    known_path each[MOST_KNOWN];
    int count;
} known_paths;

static int width_on(const eon_packer *self, int rate, int reach_class) {
    return eon_slots_by_class(&self->problem->network->transmission, rate)[reach_class];
}

/* The search's walk, in the arena. */
static known_path copy_walk(const eon_packer *self, int source, int hops, eon_arena *arena) {
    const eon_network *network = self->problem->network;
    eon_fibre *fibres = EON_NEW(arena, eon_fibre, hops);
    const eonsim_path path = {fibres, fibres ? hops : 0};
    for (int hop = 0; hop < path.hops; hop++) {
        fibres[hop] = eon_arc_fibre(network, self->search.walk[hop].id);
    }
    return (known_path){
        path, eon_reach_class(&network->transmission, eon_path_stretch(network, source, path))};
}

static void keep(const eon_packer *self, int pair, known_path found) {
    known_paths *known = &self->known[pair];
    const size_t size = (size_t)found.path.hops * sizeof(eon_fibre);
    bool is_new = known->count < MOST_KNOWN && found.path.hops > 0;
    for (int i = 0; is_new && i < known->count; i++) {
        is_new = known->each[i].path.hops != found.path.hops ||
                 memcmp(known->each[i].path.fibres, found.path.fibres, size) != 0;
    }
    if (is_new && (found.path.fibres = EON_COPY(self->arena, found.path.fibres, found.path.hops))) {
        known->each[known->count++] = found;
    }
}

static int common_divisor(int a, int b) {
    while (b > 0) {
        const int rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

eon_packer eon_packer_create(const eon_bound_problem *problem, eon_arena *arena) {
    const eon_network *network = problem->network;
    const int fibres = eon_fibre_count(network);
    eon_cost *prices = EON_NEW(arena, eon_cost, 2 * network->graph->link_count);
    const eon_packer self = {problem,
                             arena,
                             fibres,
                             EON_NEW(arena, double, fibres),
                             EON_NEW(arena, double, fibres),
                             prices,
                             eon_reach_search_create(network, prices, arena),
                             EON_NEW(arena, known_paths, (problem->nodes * problem->nodes))};
    /* What is left over after the last whole multiple of every width is of no use. */
    int divisor = 0;
    for (int i = 0; i < network->transmission.width_count; i++) {
        divisor = common_divisor(network->transmission.widths[i], divisor);
    }
    for (int fibre = 0; !arena->failed && divisor > 0 && fibre < fibres; fibre++) {
        const int slots = eon_fibre_slots(network, fibre);
        self.capacities[fibre] = slots - slots % divisor;
    }
    return self;
}

/* The known path on which a request adds least to the sum of the ninth powers of the loads; or
 * NULL. */
static const known_path *lightest_path(const eon_packer *self, eon_request_group group) {
    const known_paths *known = &self->known[group.pair];
    const known_path *best = NULL;
    double least = INFINITY;
    for (const known_path *own = known->each; own < known->each + known->count; own++) {
        const int width = width_on(self, group.rate, own->reach_class);
        double cost = width > 0 ? 0 : INFINITY;
        for (int hop = 0; hop < own->path.hops; hop++) {
            const int fibre = own->path.fibres[hop];
            const double share =
                (self->loads[fibre] + width) / (self->capacities[fibre] + TOLERANCE);
            const double fourth = share * share * share * share;
            cost += width * (fourth * fourth + 1e-3);
        }
        best = cost < least ? own : best;
        least = fmin(cost, least);
    }
    return best;
}

static void load_path(const eon_packer *self, const known_path *own, int rate, int sign) {
    for (int hop = 0; hop < own->path.hops; hop++) {
        self->loads[own->path.fibres[hop]] += sign * width_on(self, rate, own->reach_class);
    }
}

static bool is_overfull(const eon_packer *self) {
    bool any = false;
    for (int fibre = 0; fibre < self->fibres; fibre++) {
        any = any || self->loads[fibre] > self->capacities[fibre];
    }
    return any;
}

/* Each request takes its lightest path, and then chooses again a few times. */
bool eon_all_fit(const eon_packer *self, const eon_request_group *groups, int count) {
    eon_arena arena = {0};
    size_t requests = 0;
    for (int i = 0; i < count; i++) {
        requests += (size_t)groups[i].count;
    }
    const known_path **taken = EON_NEW(&arena, const known_path *, requests + 1);
    memset(self->loads, 0, (size_t)self->fibres * sizeof *self->loads);
    bool has_paths = taken;
    bool fits = false;
    for (int pass = 0; has_paths && !fits && pass < 3; pass++) {
        const known_path **own = taken;
        for (const eon_request_group *group = groups; group < groups + count; group++) {
            for (int i = 0; has_paths && i < group->count; i++, own++) {
                if (*own) {
                    load_path(self, *own, group->rate, -1);
                }
                *own = lightest_path(self, *group);
                has_paths = *own != NULL;
                if (*own) {
                    load_path(self, *own, group->rate, 1);
                }
            }
        }
        fits = has_paths && !is_overfull(self);
    }
    eon_arena_free(&arena);
    return fits;
}

/* Its constraints are the groups and then the fibres. Its first variables are what each group
 * loses. */
typedef struct {
    const eon_request_group *groups;
    int count;
    eon_model model;
    eon_lp lp;
    double *cheapest; /* by group: the least that carrying a request costs, at the prices */
    known_path *best; /* likewise, if that would improve the programme */
} programme;

static void add_path(const eon_packer *self, programme *task, int group, known_path own) {
    const int variable = eon_model_real(&task->model, 0, INFINITY, "x");
    const int width = width_on(self, task->groups[group].rate, own.reach_class);
    eon_model_add(&task->model, group, variable, 1);
    for (int hop = 0; hop < own.path.hops; hop++) {
        int before = 0;
        int times = 0;
        for (int other = 0; other < own.path.hops; other++) {
            times += own.path.fibres[other] == own.path.fibres[hop];
            before += other < hop && own.path.fibres[other] == own.path.fibres[hop];
        }
        if (before == 0) {
            eon_model_add(&task->model, task->count + own.path.fibres[hop], variable,
                          times * width);
        }
    }
}

static void formulate(const eon_packer *self, programme *task) {
    for (int group = 0; group < task->count; group++) {
        eon_model_add_row(&task->model, EON_EQUAL, task->groups[group].count, "group");
    }
    for (int fibre = 0; fibre < self->fibres; fibre++) {
        eon_model_add_row(&task->model, EON_AT_MOST, self->capacities[fibre], "fibre");
    }
    for (int group = 0; group < task->count; group++) {
        eon_model_add(&task->model, group, eon_model_real(&task->model, 0, INFINITY, "lost"), 1);
    }
    for (int group = 0; group < task->count; group++) {
        const known_paths *known = &self->known[task->groups[group].pair];
        for (const known_path *own = known->each; own < known->each + known->count; own++) {
            if (width_on(self, task->groups[group].rate, own->reach_class) > 0) {
                add_path(self, task, group, *own);
            }
        }
    }
}

/* Finds the cheapest paths of the groups from `first` to `end`, which have one source. */
static void price_groups(eon_packer *self, programme *task, int first, int end) {
    const eon_transmission *transmission = &self->problem->network->transmission;
    const int source = task->groups[first].pair / self->problem->nodes;
    for (int reach_class = 0; reach_class < transmission->reach_count; reach_class++) {
        eon_reach_search_everywhere(&self->search, source, transmission->reaches[reach_class]);
        for (int group = first; group < end; group++) {
            const int width = width_on(self, task->groups[group].rate, reach_class);
            int hops = 0;
            const eon_cost price = eon_reach_search_trace(
                &self->search, task->groups[group].pair % self->problem->nodes, &hops);
            const double cost = (double)price / PRICE_UNIT * width;
            if (width > 0 && price < EON_NO_PATH && cost < task->cheapest[group]) {
                task->cheapest[group] = cost;
                if (cost < task->lp.duals[group] - TOLERANCE) {
                    task->best[group] = copy_walk(self, source, hops, task->model.arena);
                }
            }
        }
    }
}

/* At any prices, each request either is lost or pays for its cheapest path, and all that is paid is
 * no more than the price of all slots. Returns the bound that follows, and adds better paths. */
static double price(eon_packer *self, programme *task, int worth) {
    const eon_network *network = self->problem->network;
    double lost = 0;
    for (int arc = 0; arc < 2 * network->graph->link_count; arc++) {
        const int fibre = eon_arc_fibre(network, arc);
        self->prices[arc] =
            1 + (eon_cost)(fmin(fmax(-task->lp.duals[task->count + fibre], 0), 1e4) * PRICE_UNIT);
        lost -= network->shared_spectrum && arc % 2
                    ? 0
                    : (double)self->prices[arc] / PRICE_UNIT * self->capacities[fibre];
    }
    for (int group = 0; group < task->count; group++) {
        task->cheapest[group] = eon_worth_of(self->problem, task->groups[group].rate, worth);
        task->best[group] = (known_path){0};
    }
    for (int first = 0, end = 0; first < task->count; first = end) {
        while (end < task->count && task->groups[end].pair / self->problem->nodes ==
                                        task->groups[first].pair / self->problem->nodes) {
            end++;
        }
        price_groups(self, task, first, end);
    }
    for (int group = 0; group < task->count; group++) {
        lost += task->groups[group].count * task->cheapest[group];
        if (task->best[group].path.hops > 0) {
            add_path(self, task, group, task->best[group]);
            keep(self, task->groups[group].pair, task->best[group]);
        }
    }
    return lost;
}

static bool solve(eon_packer *self, programme *task, int worth, double *lost, eon_error *error) {
    for (int group = 0; group < task->count; group++) {
        task->model.variables[group].cost =
            eon_worth_of(self->problem, task->groups[group].rate, worth);
    }
    for (int round = 0, variables = 0;
         round < MOST_ROUNDS && variables < task->model.variable_count; round++) {
        variables = task->model.variable_count;
        if (!eon_lp_solve(&task->lp, self->problem->deadline, error) ||
            !eon_check_interruption(self->problem, error)) {
            return false;
        }
        if (task->lp.objective < *lost * (1 + 1e-4) + TOLERANCE) {
            break;
        }
        const double bound = price(self, task, worth);
        *lost = fmax(*lost, bound);
        if (task->model.arena->failed || self->arena->failed) {
            return eon_out_of_memory(error);
        }
    }
    return true;
}

bool eon_least_lost(eon_packer *self, const eon_request_group *groups, int count, double *lost,
                    eon_error *error) {
    eon_arena arena = {0};
    programme task = {groups, count, .model.arena = &arena,
                      .cheapest = EON_NEW(&arena, double, count),
                      .best = EON_NEW(&arena, known_path, count)};
    task.lp.model = &task.model;
    formulate(self, &task);
    bool going = !arena.failed || eon_out_of_memory(error);
    for (int worth = 0; worth < EON_WORTHS; worth++) {
        lost[worth] = 0;
        going = going &&
                ((worth > 0 && lost[0] == 0) || solve(self, &task, worth, &lost[worth], error));
    }
    eon_lp_free(&task.lp);
    eon_arena_free(&arena);
    return going;
}
