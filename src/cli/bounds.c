#include "base/words.h"
#include "cli/activity.h"
#include "cli/bounding.h"
#include "report/tables/bound_tables.h"

typedef struct {
    bool is_named[EON_BOUND_METHODS];
    bool names_any;
    eon_worth worth;
    double target; /* 0 for the config's loads */
} question;

static bool read_target(const eon_invocation *invocation, question *asked, eon_error *error) {
    const char *rbp = eon_option_value(invocation, "rbp");
    const char *bbp = eon_option_value(invocation, "bbp");
    asked->worth = rbp ? EON_WORTH_REQUEST : EON_WORTH_BANDWIDTH;
    return (!rbp && !bbp) ||
           (!(rbp && bbp) && eon_parse_fraction(rbp ? rbp : bbp, &asked->target) &&
            asked->target > 0 && asked->target < 1) ||
           eon_reject(error, EON_NO_ORIGIN,
                      "give one target between 0 and 1, such as --rbp 0.001 or --bbp 1%%");
}

static bool read_methods(const eon_invocation *invocation, question *asked, eon_error *error) {
    const eon_strings names = eon_option_values(invocation, "method");
    for (int i = 0; i < names.count; i++) {
        const int method = eon_find_word(names.items[i], eon_bound_method_names);
        if (method < 0) {
            return eon_reject(
                error, EON_NO_ORIGIN, "there is no method '%.200s'; %s", names.items[i],
                eon_suggest(names.items[i], eon_bound_method_names, invocation->arena));
        }
        asked->names_any = asked->is_named[method] = true;
    }
    return true;
}

/* A method that does not apply is left out with a warning, unless it was asked for by name. */
static bool bound_scenario(eon_bounding *bounding, const question *asked, eon_table *rows,
                           eon_error *error) {
    bool wanted[EON_BOUND_METHODS];
    for (eon_bound_method method = 0; method < EON_BOUND_METHODS; method++) {
        const char *obstacle = eon_method_obstacle(&bounding->problem, method);
        wanted[method] = !obstacle && (asked->is_named[method] || !asked->names_any);
        if (obstacle && asked->is_named[method]) {
            return eon_reject(error, EON_NO_ORIGIN, "%s has no %s: %s", bounding->scenario,
                              eon_bound_method_names[method], obstacle);
        }
        if (obstacle && !asked->names_any) {
            fprintf(stderr, "eonsim: warning: %s has no %s: %s\n", bounding->scenario,
                    eon_bound_method_names[method], obstacle);
        }
    }
    for (eon_bound_method method = 0; asked->target > 0 && method < EON_BOUND_METHODS; method++) {
        if (wanted[method] &&
            !eon_bounding_find_load(bounding, method, asked->worth, asked->target, rows, error)) {
            return false;
        }
    }
    for (int i = 0; asked->target == 0 && i < bounding->outline->load_count * EON_BOUND_METHODS;
         i++) {
        const eon_bound_method method = (eon_bound_method)(i % EON_BOUND_METHODS);
        const double load = bounding->outline->loads[i / EON_BOUND_METHODS];
        eon_bound bound;
        if (wanted[method]) {
            if (!eon_bounding_get(bounding, method, load, &bound, error)) {
                return false;
            }
            eon_bounds_list(rows, eon_bounding_key(bounding, method, load), &bound);
        }
    }
    return true;
}

/* A network that is still filling blocks less than in the long run. */
static void warn_of_short_warmup(const eon_outline *outline) {
    const eon_scenario usual = {.warmup = EON_WARMUP_AUTO, .holding = outline->holding};
    const double load = outline->loads[outline->load_count - 1];
    if (outline->warmup != EON_WARMUP_AUTO &&
        outline->warmup < eon_scenario_warmup(&usual, load) / 4) {
        fprintf(stderr,
                "eonsim: warning: the bounds of %s are for the long run; after so short a warm-up, "
                "a run may block less\n",
                outline->description.name);
    }
}

static bool bound_study(eon_invocation *invocation, const eon_study_job *job, const question *asked,
                        eon_error *error) {
    eon_bounding bounding = {job, eon_database_open_to_write(job->database_path, error),
                             .repacker = eon_option_value(invocation, "strategy"),
                             .arena = invocation->arena};
    if (!bounding.database) {
        return false;
    }
    bounding.interruption = eon_activity_start(eon_option_value(invocation, "quiet"), "");
    eon_table rows =
        (asked->target > 0 ? eon_bound_loads_table : eon_bounds_table)(invocation->arena);
    bool done = true;
    for (int i = 0; done && i < job->study.outline_count; i++) {
        warn_of_short_warmup(&job->study.outlines[i]);
        done = eon_bounding_open(&bounding, &job->study.outlines[i], error) &&
               bound_scenario(&bounding, asked, &rows, error);
        eon_bounding_close(&bounding);
    }
    eon_database_close(bounding.database);
    invocation->signal = *bounding.interruption;
    if (!done || eon_wants_export(invocation)) {
        return done && eon_export(invocation, &rows, error);
    }
    (asked->target > 0 ? eon_print_bound_loads : eon_print_bounds)(eon_terminal(invocation->arena),
                                                                   &rows);
    return true;
}

static bool bounds(eon_invocation *invocation, eon_error *error) {
    question asked = {0};
    eon_study_job job;
    if (!read_methods(invocation, &asked, error) || !read_target(invocation, &asked, error) ||
        !eon_read_study_job(&job, invocation, NULL, error)) {
        return false;
    }
    const bool done = eon_bounding_check(&job.study, eon_option_value(invocation, "strategy"),
                                         invocation->arena, error) &&
                      bound_study(invocation, &job, &asked, error);
    eon_study_free(&job.study);
    return done;
}

const eon_command eon_bounds_command = {
    .name = "bounds",
    .operands = "CONFIG",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "find how little any strategy could block",
    .description = "Finds and stores these at each load of the config. show, plot, report and\n"
                   "capacity then give them beside the strategies.\n\n"
                   "  snapshot  proved: the best packing of all that would be live. Needs CBC.\n"
                   "  erlang    proved for exponential holding: Erlang B on the tightest cuts\n"
                   "  cut-set   the literature's estimate: first fit on the cuts alone\n"
                   "  repack    the literature's estimate: all is placed afresh before blocking",
    .options =
        {
            EON_CONFIG_OPTIONS,
            {"method", 0, "NAME", "only this method; may be repeated"},
            {"strategy", 0, "NAME", "the strategy that repacks (default: the first)"},
            {"rbp", 0, "TARGET", "find instead the load at which each has this request blocking"},
            {"bbp", 0, "TARGET", "the same for bandwidth blocking"},
            EON_EXPORT_OPTIONS,
        },
    .run = bounds,
};
