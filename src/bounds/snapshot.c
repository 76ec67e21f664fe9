/* What any policy carries at an instant is part of what would be live if nothing were blocked,
 * which is a Poisson population. So it loses at least what the best packing of that population
 * does, and by Little's law the mean of that over the mean worth offered is a bound on its
 * blocking. */
#include "base/statistics.h"
#include "bounds/methods.h"
#include "bounds/packing.h"

#include <math.h>
#include <stdlib.h>

/* Sampling ends after so many requests, or once the programmes have had so many groups. */
static const double MOST_REQUESTS = 6e6;
static const double MOST_GROUPS = 6e4;
static const double HEAVIEST_LOAD = 1e6;

enum {
    FEWEST_SAMPLES = 10,
    MOST_SAMPLES = 100000,
    SET_UP_GROUPS = 15, /* what starting a programme costs, in groups */
};

typedef struct {
    const eon_bound_problem *problem;
    eon_arena *arena;
    eon_alias classes; /* of pair and rate */
    int *drawn;
    size_t drawn_capacity;
    eon_request_group *groups;
    size_t capacity;
    int count;
} population;

static int compare_numbers(const void *a, const void *b) {
    return *(const int *)a - *(const int *)b;
}

/* The arrivals of one unit of time. With the same sample, a higher load has the same and more.
 * Those that no path can serve are left out. */
static void draw(population *self, double load, int sample) {
    const eon_bound_problem *problem = self->problem;
    eon_random random = eon_random_create(problem->scenario->seed, sample, EON_STREAM_SNAPSHOT);
    size_t count = 0;
    for (double time = 0;
         (time -= eon_logarithm(eon_random_unit(eon_random_next(&random)))) < load &&
         EON_RESERVE(self->arena, self->drawn, self->drawn_capacity, count + 1) &&
         EON_RESERVE(self->arena, self->groups, self->capacity, count + 1);) {
        self->drawn[count++] = (int)eon_alias_draw(&self->classes, eon_random_next(&random));
    }
    if (count > 0) {
        qsort(self->drawn, count, sizeof *self->drawn, compare_numbers);
    }
    self->count = 0;
    for (size_t i = 0; i < count; i++) {
        const int own = self->drawn[i];
        if (problem->narrowest[own] == 0) {
            continue;
        }
        if (i > 0 && own == self->drawn[i - 1]) {
            self->groups[self->count - 1].count++;
        } else {
            self->groups[self->count++] =
                (eon_request_group){own / problem->rates, own % problem->rates, 1};
        }
    }
}

bool eon_snapshot_bound(eon_bound_problem *problem, double load, eon_bound *bound,
                        eon_error *error) {
    load *= problem->real_share;
    if (load > HEAVIEST_LOAD) {
        return eon_reject(
            error, EON_NO_ORIGIN,
            "snapshot is for up to a million Erlang; choose other methods with --method");
    }
    eon_arena arena = {0};
    population live = {problem, .arena = &arena};
    eon_packer packer = eon_packer_create(problem, &arena);
    bool going = (eon_alias_build(&live.classes, problem->chances,
                                  problem->nodes * problem->nodes * problem->rates, &arena) &&
                  !arena.failed) ||
                 eon_out_of_memory(error);
    eon_sample samples[EON_WORTHS] = {{0}};
    double groups_solved = 0;
    for (int sample = 0; going && sample < MOST_SAMPLES &&
                         (sample < FEWEST_SAMPLES ||
                          (sample * load < MOST_REQUESTS && groups_solved < MOST_GROUPS));
         sample++) {
        double lost[EON_WORTHS] = {0};
        draw(&live, load, sample);
        if (!eon_all_fit(&packer, live.groups, live.count)) {
            going = eon_least_lost(&packer, live.groups, live.count, lost, error);
            groups_solved += live.count + SET_UP_GROUPS;
        }
        for (int worth = 0; worth < EON_WORTHS; worth++) {
            eon_sample_add(&samples[worth], lost[worth] / load);
        }
        going = going && eon_check_interruption(problem, error) &&
                (!arena.failed || eon_out_of_memory(error));
    }
    for (int worth = 0; worth < EON_WORTHS; worth++) {
        bound->value[worth] = problem->hopeless[worth] + samples[worth].mean;
        bound->ci95[worth] = eon_sample_ci95(&samples[worth]);
    }
    bound->is_proved = true;
    eon_arena_free(&arena);
    return going;
}
