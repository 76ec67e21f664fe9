#include "bounds/bounds.h"

#include "bounds/methods.h"
#include "milp/solve.h"
#include "sim/extension.h"

#include <math.h>

const char *const eon_bound_method_names[] = {"snapshot", "erlang", "cut-set", "repack", NULL};

const char *eon_method_obstacle(const eon_bound_problem *problem, eon_bound_method method) {
    eon_error error;
    if (method == EON_BOUND_SNAPSHOT && !eon_solver_check(&error)) {
        return eon_arena_print(problem->arena, "%s", error.message);
    }
    if (method == EON_BOUND_CUT_SET && problem->network->layers) {
        return "it counts the slots of one band and one core, the same on every link";
    }
    const eon_strategy *strategy = &problem->scenario->strategies[problem->strategy];
    bool does_more = strategy->rearrange;
    for (int i = 0; i < strategy->attachment_count; i++) {
        does_more = does_more || strategy->attachments[i].extension->complete;
    }
    return method == EON_BOUND_REPACK && does_more
               ? eon_arena_print(
                     problem->arena,
                     "%s moves or protects lightpaths itself; choose another with --strategy",
                     strategy->label)
               : NULL;
}

bool eon_find_bound(eon_bound_problem *problem, eon_bound_method method, double load,
                    eon_bound *bound, eon_error *error) {
    static eon_bound_finder *const FINDERS[EON_BOUND_METHODS] = {
        eon_snapshot_bound, eon_erlang_bound, eon_cut_set_estimate, eon_repack_estimate};
    *bound = (eon_bound){0};
    return FINDERS[method](problem, load, bound, error) && eon_check_interruption(problem, error) &&
           (!problem->arena->failed || eon_out_of_memory(error));
}

typedef struct {
    double load; /* 0 until there is one */
    double value, ci95;
} probe;

/* To four digits, so that stored loads read well. */
static double tidy(double load) {
    const double unit = pow(10, 3 - floor(log10(load)));
    return unit >= 1 ? round(load * unit) / unit : round(load * unit) * round(1 / unit);
}

static void interpolate(probe below, probe above, double target, eon_bound_load *found) {
    const double run = log(above.load / below.load);
    const double rise = log(above.value / below.value);
    found->obstacle =
        below.value > 0 && above.ci95 < above.value ? NULL : "the target is too rare to measure";
    if (!found->obstacle) {
        const double share = log(target / below.value) / rise;
        const double spread =
            (1 - share) * below.ci95 / below.value + share * above.ci95 / above.value;
        found->load = below.load * exp(share * run);
        found->ci95 = found->load * run * spread / rise;
    }
}

/* Steps grow until the target is bracketed. The bracket is then halved until the logarithm of the
 * bound is nearly straight across it. */
bool eon_find_bound_load(eon_bound_source *source, void *subject, eon_worth worth, double target,
                         double guess, eon_bound_load *found, eon_error *error) {
    probe below = {0};
    probe above = {0};
    double step = 1.15;
    *found = (eon_bound_load){NAN, NAN, false, "it blocks less than the target at every load"};
    for (double load = tidy(guess); load > 1e-5 && load < 1e6; load = tidy(load)) {
        eon_bound bound;
        if (!source(subject, load, &bound, error)) {
            return false;
        }
        *(bound.value[worth] < target ? &below : &above) =
            (probe){load, bound.value[worth], bound.ci95[worth]};
        found->is_proved = bound.is_proved;
        found->obstacle = below.load == 0
                              ? "it blocks more than the target even on an empty network"
                              : found->obstacle;
        if (below.load == 0 || above.load == 0) {
            load = below.load == 0 ? load / step : load * step;
            step = pow(step, 1.3);
            continue;
        }
        const double run = log(above.load / below.load);
        const double rise = log(above.value / below.value);
        if (rise < (bound.ci95[worth] > 0 ? 1.5 : 0.2) || run < 0.003) {
            interpolate(below, above, target, found);
            break;
        }
        load = below.load * exp(run / 2);
    }
    return true;
}
