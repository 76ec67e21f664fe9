#include "plan/conflicts/trial.h"

#include "base/order.h"
#include "base/random.h"
#include "plan/check.h"
#include "plan/crossings.h"
#include "plan/rsa/bounds.h"
#include "plan/rsa/mrsa.h"

static eon_problem draw_requests(const eon_trial_setting *setting, const double *split, int number,
                                 eon_arena *arena) {
    const eon_conflict_job *job = setting->job;
    eon_problem problem = job->pairs;
    eon_random pairs = eon_random_create(problem.seed, number, EON_STREAM_PAIRS);
    eon_random sizes = eon_random_create(problem.seed, number, EON_STREAM_RATES);
    eon_random ranks = eon_random_create(problem.seed, number, EON_STREAM_STRATEGY);
    eon_lightpath *requests = EON_NEW(arena, eon_lightpath, job->requests);
    for (int i = 0; requests && i < job->requests; i++) {
        const int pair = (int)eon_alias_draw(&setting->pairs, eon_random_next(&pairs));
        requests[i] =
            setting->paths
                .lightpaths[pair * problem.k + eon_random_choose(&ranks, split, problem.k)];
        requests[i].slots = (int)job->sizes[eon_random_index(&sizes, job->size_count)];
    }
    problem.demands = requests;
    problem.demand_count = requests ? job->requests : 0;
    return problem;
}

/* Section IV-B: each colour gets a band as wide as its widest member. */
static void allocate_by_colour(eon_plan *plan, const eon_colouring *colouring,
                               const eon_problem *problem) {
    for (int colour = 0, first_slot = 0; colour < colouring->count; colour++) {
        int widest = 0;
        for (int i = colouring->starts[colour]; i < colouring->starts[colour + 1]; i++) {
            eon_lightpath *member = &plan->lightpaths[colouring->order[i]];
            member->first_slot = first_slot;
            widest = EON_MAX(widest, member->slots);
        }
        first_slot += widest + problem->guard_slots;
    }
    eon_plan_measure(plan, problem);
}

/* Colours by falling degree, as Welsh and Powell do. */
static void study_conflict_graph(eon_plan *plan, const eon_problem *problem, eon_trial_means *means,
                                 eon_arena *arena) {
    const eon_crossings as_drawn = eon_crossings_create(plan, NULL, problem->network, arena);
    int64_t *degrees = eon_crossing_degrees(&as_drawn);
    if (arena->failed) {
        return;
    }
    double ends = 0;
    for (int i = 0; i < plan->count; i++) {
        ends += (double)degrees[i];
        degrees[i] = -degrees[i];
    }
    const eon_crossings by_degree = eon_crossings_create(
        plan, eon_order_by(degrees, plan->count, arena), problem->network, arena);
    const eon_colouring colouring = eon_colour_greedily(&by_degree);
    const int clique = eon_crossing_clique(&by_degree, eon_fibre_count(problem->network));
    allocate_by_colour(plan, &colouring, problem);
    eon_sample_add(&means->p, ends / ((double)plan->count * (plan->count - 1)));
    eon_sample_add(&means->colouring_mufi, plan->max_slot);
    eon_sample_add(&means->clique, clique);
    eon_sample_add(&means->colours, colouring.count);
    eon_sample_add(&means->lower_bound,
                   (double)eon_side_by_side(plan, clique, false, problem->guard_slots, arena));
    eon_sample_add(&means->upper_bound, (double)eon_side_by_side(plan, colouring.count, true,
                                                                 problem->guard_slots, arena));
}

bool eon_make_trial(const eon_trial_setting *setting, const double *split, int number,
                    eon_trial_means *means, eon_error *error) {
    eon_arena arena = {0};
    const eon_problem problem = draw_requests(setting, split, number, &arena);
    eon_plan by_mrsa = eon_plan_create(&problem, &arena);
    eon_plan by_colour = eon_plan_create(&problem, &arena);
    eon_allocate_mrsa(&by_mrsa, &problem, &arena);
    eon_sample_add(&means->mufi, by_mrsa.max_slot);
    study_conflict_graph(&by_colour, &problem, means, &arena);
    const bool sound = arena.failed ? eon_out_of_memory(error)
                                    : eon_check_plan(&by_mrsa, &problem, error) &&
                                          eon_check_plan(&by_colour, &problem, error);
    eon_arena_free(&arena);
    return sound;
}
