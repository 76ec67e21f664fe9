#include "learning/fit.h"

#include "strategy/registry.h"

typedef struct {
    const eon_scenario *scenario;
    int strategy;
    const eon_fitted *fitted; /* or NULL, to make one */
    eon_cpu cpu;
    eon_error *error;
} adoption;

static const void *keep(const adoption *self, const eon_fitted *fitted, eon_arena *arena) {
    eon_fitted *copy = EON_COPY(arena, fitted, 1);
    double *habits = EON_COPY(arena, fitted->habits, eon_habit_count(&self->scenario->network));
    if (!copy || arena->failed) {
        (void)eon_out_of_memory(self->error);
        return NULL;
    }
    copy->habits = habits;
    return self->scenario->precomputed[self->strategy].fitted = copy;
}

static bool make_trial(eon_fit *fit, int *trial, eon_error *error) {
    const eon_run_settings settings = eon_fit_trial(fit, *trial);
    eon_arena arena = {0};
    eon_result result;
    eon_run *run = eon_run_start(&settings, error);
    const bool made = run && eon_run_advance(run, eon_run_remaining(run), error) &&
                      eon_run_finish(run, &result, &arena, error);
    eon_run_free(run);
    *trial = made && eon_fit_record(fit, *trial, &result) ? 0 : *trial + 1;
    eon_arena_free(&arena);
    return made;
}

static const void *adopt(const void *subject, eon_arena *arena) {
    const adoption *self = subject;
    if (self->fitted) {
        return keep(self, self->fitted, arena);
    }
    eon_fit *fit = eon_fit_start(self->scenario, self->strategy, self->cpu);
    bool going = fit || eon_out_of_memory(self->error);
    for (int trial = 0; going && eon_fit_round_size(fit) > 0;) {
        going = make_trial(fit, &trial, self->error);
    }
    const void *kept = going ? keep(self, eon_fit_result(fit), arena) : NULL;
    eon_fit_free(fit);
    return kept;
}

bool eon_adopt_fit(const eon_scenario *scenario, int strategy, const eon_fitted *fitted) {
    eon_error error;
    return eon_once_get(scenario->precomputed[strategy].adopted, adopt,
                        &(adoption){scenario, strategy, fitted, .error = &error});
}

bool eon_fit_now(const eon_scenario *scenario, int strategy, eon_cpu cpu, eon_error *error) {
    return !eon_router_of(&scenario->strategies[strategy])->uses_fit ||
           eon_once_get(scenario->precomputed[strategy].adopted, adopt,
                        &(adoption){scenario, strategy, NULL, cpu, error});
}
