#include "plan/conflicts/analysis.h"

#include "base/buffer.h"
#include "plan/conflicts/split.h"
#include "plan/conflicts/trial.h"
#include "plan/crossings.h"

/* Tells of the progress, and returns whether to go on. */
static bool goes_on(const eon_conflict_job *job, const eon_conflict_options *options,
                    const char *stage, double fraction) {
    if (options->on_progress) {
        options->on_progress(job, stage, fraction);
    }
    return !options->interruption || *options->interruption == 0;
}

/* θ: the chance that two requests meet, by the ranks of their paths. `all` has each pair's k paths
 * in turn. O((pairs × k)²). NULL after an interruption. */
static double *find_matrix(const eon_conflict_job *job, const eon_conflict_options *options,
                           const eon_plan *all, eon_arena *arena) {
    const int k = job->pairs.k;
    const int pairs = job->pairs.demand_count;
    double *theta = EON_NEW(arena, double, k *k);
    int *by_rank = EON_NEW(arena, int, all->count);
    for (int bit = 0; by_rank && bit < all->count; bit++) {
        by_rank[bit] = bit % pairs * k + bit / pairs;
    }
    const eon_crossings crossings = eon_crossings_create(all, by_rank, job->pairs.network, arena);
    for (int own = 0; !arena->failed && own < all->count; own++) {
        if (own % 256 == 0 &&
            !goes_on(job, options, "the conflict matrix", (double)own / all->count)) {
            return NULL;
        }
        const uint64_t *met = (const uint64_t *)eon_crossing(&crossings, all->lightpaths[own].path);
        for (int i = own % k, j = i; j < k; j++) {
            const int end = (j + 1) * pairs;
            double chance = 0;
            for (int bit = j * pairs; (bit = eon_slots_next(met, bit, end, true)) < end; bit++) {
                chance += job->chances[bit - j * pairs];
            }
            theta[i * k + j] += job->chances[own / k] * chance;
            theta[j * k + i] = theta[i * k + j];
        }
    }
    return theta;
}

static eon_plan list_all_paths(const eon_problem *pairs, int *short_pairs, eon_arena *arena) {
    eon_routes **routes = eon_candidate_routes(pairs, pairs->k, arena);
    eon_plan all = {.lightpaths = EON_NEW(arena, eon_lightpath, pairs->demand_count * pairs->k)};
    for (int pair = 0; !arena->failed && pair < pairs->demand_count; pair++) {
        *short_pairs += routes[pair]->count < pairs->k;
        for (int rank = 0; rank < pairs->k; rank++) {
            all.lightpaths[all.count] = pairs->demands[pair];
            all.lightpaths[all.count++].path =
                routes[pair]->paths[EON_MIN(rank, routes[pair]->count - 1)];
        }
    }
    return all;
}

static const char *json_array_of(const double *numbers, int count, eon_arena *arena) {
    eon_buffer text = {.arena = arena};
    for (int i = 0; i < count; i++) {
        eon_buffer_join(&text, ",", eon_numeral_of(numbers[i]).text);
    }
    return eon_arena_print(arena, "[%s]", eon_buffer_text(&text));
}

static eon_table tabulate_head(const double *theta, const eon_split_optimum *best, int k,
                               eon_arena *arena) {
    static const char *const COLUMNS[] = {"k", "theta", "split", "p_min", "proved", NULL};
    eon_buffer rows = {.arena = arena};
    for (int i = 0; i < k; i++) {
        eon_buffer_join(&rows, ",", json_array_of(theta + (ptrdiff_t)i * k, k, arena));
    }
    eon_table head = eon_table_create(COLUMNS, arena);
    eon_table_add(&head, EON_CELLS(eon_integer(k),
                                   eon_json(eon_arena_print(arena, "[%s]", eon_buffer_text(&rows))),
                                   eon_json(json_array_of(best->shares, k, arena)),
                                   eon_real(best->probability), eon_boolean(best->proved)));
    return head;
}

/* The other paths share the rest equally. Twelve digits keep 1 - 0.7 at 0.3. */
static const double *split_of(double first_share, int k, eon_arena *arena) {
    double *split = EON_NEW(arena, double, k);
    for (int i = 0; split && i < k; i++) {
        split[i] = i == 0 ? first_share : round(1e12 * (1 - first_share) / (k - 1)) / 1e12;
    }
    return split;
}

static void add_row(eon_table *trials, const eon_conflict_job *job, const double *split,
                    bool optimal, double p, const eon_trial_means *means) {
    const double n = job->requests;
    /* The chromatic number of a random graph. */
    const double if_random = 0.5 * log(1 / (1 - p)) * n / log(n);
    eon_table_add(
        trials,
        EON_CELLS(eon_json(json_array_of(split, job->pairs.k, trials->arena)), eon_boolean(optimal),
                  eon_real(p), eon_real(means->p.mean), eon_real(eon_sample_ci95(&means->p)),
                  eon_real(means->mufi.mean), eon_real(eon_sample_ci95(&means->mufi)),
                  eon_real(means->colouring_mufi.mean), eon_real(means->lower_bound.mean),
                  eon_real(means->upper_bound.mean), eon_real(means->clique.mean),
                  eon_real(means->colours.mean), eon_real(isfinite(if_random) ? if_random : NAN)));
}

bool eon_analyse_conflicts(const eon_conflict_job *job, const eon_conflict_options *options,
                           eon_conflict_record *record, eon_arena *arena, eon_error *error) {
    static const char *const COLUMNS[] = {
        "split",  "optimal",   "p_theory",          "p_measured",  "p_measured_ci95",
        "mufi",   "mufi_ci95", "colouring_mufi",    "lower_bound", "upper_bound",
        "clique", "colours",   "estimated_colours", NULL};
    const int k = job->pairs.k;
    *record = (eon_conflict_record){.trials = eon_table_create(COLUMNS, arena)};
    goes_on(job, options, "candidate paths", NAN);
    eon_trial_setting setting = {.job = job,
                                 .paths = list_all_paths(&job->pairs, &record->short_pairs, arena)};
    const double *theta = find_matrix(job, options, &setting.paths, arena);
    if (!theta || !goes_on(job, options, "the best split", NAN)) {
        return !arena->failed || eon_out_of_memory(error);
    }
    const eon_split_optimum best =
        arena->failed ? (eon_split_optimum){0} : eon_find_best_split(theta, k, arena);
    if (arena->failed ||
        !eon_alias_build(&setting.pairs, job->chances, job->pairs.demand_count, arena)) {
        return eon_out_of_memory(error);
    }
    record->head = tabulate_head(theta, &best, k, arena);
    for (int i = 0; job->trials > 0 && i <= job->share_count; i++) {
        const double *split =
            i < job->share_count ? split_of(job->first_path_shares[i], k, arena) : best.shares;
        eon_trial_means means = {0};
        for (int trial = 1; split && trial <= job->trials; trial++) {
            const double done = (i + (trial - 1.0) / job->trials) / (job->share_count + 1);
            if (!goes_on(job, options, "trials", done)) {
                return true;
            }
            if (!eon_make_trial(&setting, split, trial, &means, error)) {
                return false;
            }
        }
        if (split) {
            add_row(&record->trials, job, split, i == job->share_count,
                    eon_intersecting_probability(theta, split, k), &means);
        }
    }
    return !arena->failed || eon_out_of_memory(error);
}
