#include "bounds/relaxation.h"

#include "base/heap.h"
#include "base/statistics.h"

enum {
    REPLICATIONS = 5
};

typedef struct {
    const eon_bound_problem *problem;
    eon_relaxed_network network;
    eon_heap departures;
    eon_heap unused; /* numbers */
    double offered[EON_WORTHS], lost[EON_WORTHS];
} simulation;

/* Times that are not negative are in the order of their bits. */
static uint64_t key_of(double time) {
    uint64_t key = 0;
    memcpy(&key, &time, sizeof key);
    return key;
}

static void release_until(simulation *self, uint64_t key) {
    while (self->departures.count > 0 && self->departures.entries[0].key <= key) {
        const int connection = eon_heap_pop(&self->departures).item;
        self->network.depart(self->network.state, connection);
        eon_heap_push(&self->unused, 0, connection);
    }
}

static bool serve(simulation *self, const eonsim_request *request, double departure,
                  bool is_measured) {
    const eon_bound_problem *problem = self->problem;
    const int pair = request->source * problem->nodes + request->target;
    release_until(self, key_of(request->arrival));
    const bool is_reused = self->unused.count > 0;
    const int connection = is_reused ? self->unused.entries[0].item : (int)self->departures.count;
    bool admitted = false;
    if (problem->narrowest[pair * problem->rates + request->rate] > 0 &&
        !self->network.arrive(self->network.state, request, connection, &admitted)) {
        return false;
    }
    if (admitted) {
        if (is_reused) {
            eon_heap_pop(&self->unused);
        }
        eon_heap_push(&self->departures, key_of(departure), connection);
    }
    for (int worth = 0; is_measured && worth < EON_WORTHS; worth++) {
        self->offered[worth] += eon_worth_of(problem, request->rate, worth);
        self->lost[worth] += admitted ? 0 : eon_worth_of(problem, request->rate, worth);
    }
    return true;
}

static bool replicate(simulation *self, double load, int replication, int64_t requests,
                      eon_error *error) {
    const eon_scenario *scenario = self->problem->scenario;
    eon_generator generator;
    eon_generator_start(&generator, &scenario->mix, (eon_timing){load, scenario->holding, NULL},
                        scenario->seed, replication);
    bool going = true;
    for (int64_t next = -eon_scenario_warmup(scenario, load); going && next < requests;) {
        eonsim_request batch[EON_GENERATOR_BLOCK];
        double departures[EON_GENERATOR_BLOCK];
        eon_generator_draw(&generator, batch, departures, EON_GENERATOR_BLOCK);
        for (int i = 0; going && i < EON_GENERATOR_BLOCK && next < requests; i++, next++) {
            going = serve(self, &batch[i], departures[i], next >= 0) &&
                    eon_check_interruption(self->problem, error) &&
                    (!self->departures.arena->failed || eon_out_of_memory(error));
        }
    }
    release_until(self, going ? UINT64_MAX : 0);
    return going;
}

bool eon_simulate_relaxed(const eon_bound_problem *problem, eon_relaxed_network network,
                          double load, int64_t most_requests, eon_bound *bound, eon_error *error) {
    eon_arena arena = {0};
    eon_sample samples[EON_WORTHS] = {{0}};
    bool going = true;
    for (int replication = 1; going && replication <= REPLICATIONS; replication++) {
        simulation self = {problem, network, .departures.arena = &arena, .unused.arena = &arena};
        going = replicate(&self, load, replication,
                          EON_MIN(problem->scenario->requests, most_requests), error);
        for (int worth = 0; going && worth < EON_WORTHS; worth++) {
            eon_sample_add(&samples[worth], self.lost[worth] / self.offered[worth]);
            bound->value[worth] = samples[worth].mean;
            bound->ci95[worth] = eon_sample_ci95(&samples[worth]);
        }
    }
    eon_arena_free(&arena);
    return going;
}
