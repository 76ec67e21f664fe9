/* Doherty and Beghelli's repacking estimate. When a request would be blocked, the strategy places
 * it and every live connection afresh, and that layout is kept if all of them fit.
 *
 * The strategy works in a run that is never advanced, whose lightpaths are lit from outside. */
#include "bounds/methods.h"
#include "bounds/relaxation.h"
#include "learning/fit.h"
#include "sim/engine_host.h"
#include "sim/extension.h"
#include "strategy/registry.h"

#include <stdlib.h>

typedef struct {
    eonsim_request request;
    int slot_hops;
    int number;
    bool is_live;
    eon_connection *lightpath; /* NULL while it is dark */
    eon_placement before;      /* a repacking */
} connection;

typedef struct {
    const eon_bound_problem *problem;
    eon_arena *arena;
    eon_error *error;
    eon_run *run;
    eon_engine_host *host;
    connection *connections;
    size_t count, capacity;
} repacker;

static bool light(const repacker *self, connection *own) {
    eon_engine_host *host = self->host;
    eon_decision decision;
    host->operations->place(host, &own->request, &decision);
    own->lightpath = decision.outcome == EONSIM_ACCEPTED
                         ? host->operations->light(host, &decision.placement, 0)
                         : NULL;
    host->call.request = NULL;
    return own->lightpath;
}

static void darken(const repacker *self, connection *own) {
    if (own->lightpath) {
        self->host->operations->darken(self->host, own->lightpath);
        own->lightpath = NULL;
    }
}

static int hardest_first(const void *first, const void *second) {
    const connection *a = *(connection *const *)first;
    const connection *b = *(connection *const *)second;
    if (a->request.rate != b->request.rate) {
        return b->request.rate - a->request.rate;
    }
    if (a->slot_hops != b->slot_hops) {
        return b->slot_hops - a->slot_hops;
    }
    return a->request.arrival != b->request.arrival
               ? (a->request.arrival > b->request.arrival ? 1 : -1)
               : a->number - b->number;
}

static void remember(connection *own, eon_arena *arena) {
    own->before = own->lightpath ? own->lightpath->placement : (eon_placement){0};
    const int hops = own->before.path.hops;
    own->before.path.fibres =
        hops > 0 ? EON_COPY(arena, own->before.path.fibres, eon_padded_hops(hops)) : NULL;
    own->before.cores = own->before.cores ? EON_COPY(arena, own->before.cores, hops) : NULL;
}

/* Returns whether all fit. If not, those that were lit are put back. */
static bool repack(const repacker *self, eon_arena *scratch) {
    connection **live = EON_NEW(scratch, connection *, self->count);
    size_t count = 0;
    for (connection *own = self->connections; live && own < self->connections + self->count;
         own++) {
        if (own->is_live) {
            remember(live[count++] = own, scratch);
        }
    }
    if (!live || scratch->failed) {
        return false;
    }
    qsort(live, count, sizeof(connection *), hardest_first);
    for (size_t i = 0; i < count; i++) {
        darken(self, live[i]);
    }
    size_t placed = 0;
    while (placed < count && light(self, live[placed])) {
        placed++;
    }
    for (size_t i = 0; placed < count && i < placed; i++) {
        darken(self, live[i]);
    }
    for (size_t i = 0; placed < count && i < count; i++) {
        if (live[i]->before.slots > 0) {
            live[i]->lightpath = self->host->operations->light(self->host, &live[i]->before, 0);
        }
    }
    return placed == count;
}

static bool arrive(void *state, const eonsim_request *request, int number, bool *admitted) {
    repacker *self = state;
    const eon_bound_problem *problem = self->problem;
    const int pair = request->source * problem->nodes + request->target;
    if (!EON_RESERVE(self->arena, self->connections, self->capacity, number + 1)) {
        return eon_out_of_memory(self->error);
    }
    self->count = EON_MAX(self->count, (size_t)number + 1);
    connection *own = &self->connections[number];
    *own = (connection){*request,
                        problem->narrowest[pair * problem->rates + request->rate] *
                            problem->fewest_hops[pair],
                        number, .is_live = true};
    eon_arena scratch = {0};
    *admitted = own->is_live =
        light(self, own) || (!eon_has_failed(self->host) && repack(self, &scratch));
    const bool had_memory = !scratch.failed;
    eon_arena_free(&scratch);
    return (had_memory || eon_out_of_memory(self->error)) &&
           eon_run_is_well(self->run, self->error);
}

static void depart(void *state, int number) {
    const repacker *self = state;
    darken(self, &self->connections[number]);
    self->connections[number].is_live = false;
}

static void *take_host(eon_engine_host *host, const void *settings) {
    repacker *self = *(repacker *const *)settings;
    self->host = host;
    return self;
}

/* Fewer for a strategy that is slow on a large network. */
static int64_t most_requests(const eon_bound_problem *problem, const eon_strategy *strategy) {
    const int64_t pairs = (int64_t)problem->nodes * problem->nodes;
    return eon_router_of(strategy)->watched_paths > 0 ? EON_MAX(4000000 / pairs, 4000) : 100000;
}

bool eon_repack_estimate(eon_bound_problem *problem, double load, eon_bound *bound,
                         eon_error *error) {
    static const eon_extension HOST_TAKER = {.start = take_host};
    if (!eon_fit_now(problem->scenario, problem->strategy, problem->cpu, error)) {
        return false;
    }
    eon_arena arena = {0};
    repacker self = {problem, &arena, .error = error};
    repacker *address = &self;
    eon_strategy strategy = problem->scenario->strategies[problem->strategy];
    strategy.attachment_count = 0;
    eon_attach(&strategy, (eon_attachment){&HOST_TAKER, .settings = &address});
    eon_scenario scenario = *problem->scenario;
    scenario.strategies = &strategy;
    scenario.strategy_count = 1;
    scenario.precomputed += problem->strategy;
    self.run = eon_run_start(
        &(eon_run_settings){&scenario, 0, load, 1, .cpu = problem->cpu, .name = "repack"}, error);
    const bool is_done =
        self.run && eon_simulate_relaxed(problem, (eon_relaxed_network){&self, arrive, depart},
                                         load, most_requests(problem, &strategy), bound, error);
    eon_run_free(self.run);
    eon_arena_free(&arena);
    return is_done;
}
