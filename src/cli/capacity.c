#include "sweep/capacity.h"
#include "base/words.h"
#include "cli/activity.h"
#include "cli/bounding.h"
#include "cli/interruption.h"
#include "cli/progress.h"
#include "report/tables/bound_tables.h"
#include "report/tables/format.h"
#include "report/tables/notes.h"
#include "report/tables/print.h"
#include "store/catalogue.h"

#include <string.h>

static eon_table tabulate(const eon_capacities *found, double target, bool for_people,
                          eon_arena *arena) {
    static const char *const READABLE[] = {"scenario", "strategy", "runs a load", "load (Erlang)",
                                           NULL};
    static const char *const EXPORTED[] = {"scenario",   "strategy",     "load",     "load_ci95",
                                           "target_bbp", "replications", "obstacle", NULL};
    eon_table table = eon_table_create(for_people ? READABLE : EXPORTED, arena);
    for (const eon_capacity *at = found->capacities; at < found->capacities + found->count; at++) {
        if (for_people) {
            const char *load = at->obstacle
                                   ? eon_arena_print(arena, "none: %s", at->obstacle)
                                   : eon_format_interval(at->point.load, at->load_ci95, arena);
            eon_table_add(&table,
                          EON_CELLS(eon_string(at->point.scenario), eon_string(at->point.strategy),
                                    eon_integer(at->replications), eon_string(load)));
        } else {
            eon_table_add(&table, EON_CELLS(EON_POINT_CELLS(at->point), eon_real(at->load_ci95),
                                            eon_real(target), eon_integer(at->replications),
                                            eon_string(at->obstacle)));
        }
    }
    return table;
}

static bool read_target(const eon_invocation *invocation, double *target, eon_error *error) {
    const char *text = eon_option_value(invocation, "bbp");
    return (text && eon_parse_fraction(text, target) && *target > 0 && *target < 1) ||
           eon_reject(
               error, EON_NO_ORIGIN,
               "capacity needs a target between 0 and 1; give one such as --bbp 0.01 or --bbp 1%%");
}

/* Whether the two differ only in what a run is for, and how long. */
static bool is_same_network(eon_database *database, const char *scenario, const char *other,
                            eon_arena *arena) {
    const eon_table differences = eon_results_differences(database, scenario, "", other, "", arena);
    bool is_same = eon_results_same_topology(database, scenario, other);
    for (int row = 0; row < differences.row_count; row++) {
        const char *key = eon_table_text(&differences, row, "key");
        is_same =
            is_same && (strcmp(key, "purpose") == 0 || strncmp(key, "run.", strlen("run.")) == 0);
    }
    return is_same;
}

/* The row of a stored bound by that method, for the scenario that this search is of; or -1. */
static int find_stored_bound(eon_database *database, const eon_table *stored,
                             const eon_outline *outline, eon_bound_method method) {
    const char *searched =
        eon_catalogue_find_scenario(database, &outline->description, stored->arena);
    for (int first = 0; searched && first < stored->row_count;) {
        const eon_table own = eon_table_group(stored, first, "scenario");
        const int row = eon_table_find(&own, "method", eon_bound_method_names[method]);
        if (row >= 0 && is_same_network(database, searched, eon_table_text(&own, 0, "scenario"),
                                        stored->arena)) {
            return first + row;
        }
        first += own.row_count;
    }
    return -1;
}

/* For each method that `eonsim bounds` has been run with. */
static bool search_bounds(const eon_invocation *invocation, const eon_study_job *job,
                          eon_database *database, double target, eon_table *loads,
                          eon_error *error) {
    const eon_table stored = eon_results_bounds(database, NULL, invocation->arena);
    eon_error obstacle;
    if (stored.row_count == 0 || eon_option_value(invocation, "no-bounds") ||
        !eon_bounding_check(&job->study, NULL, invocation->arena, &obstacle)) {
        return true;
    }
    eon_bounding bounding = {job, database,
                             eon_activity_start(eon_option_value(invocation, "quiet"), ""),
                             .arena = invocation->arena};
    bool going = true;
    for (int i = 0; going && i < job->study.outline_count * EON_BOUND_METHODS; i++) {
        const eon_outline *outline = &job->study.outlines[i / EON_BOUND_METHODS];
        const eon_bound_method method = (eon_bound_method)(i % EON_BOUND_METHODS);
        const int row = find_stored_bound(database, &stored, outline, method);
        if (row >= 0) {
            bounding.repacker = eon_table_text(&stored, row, "strategy");
            going = eon_bounding_open(&bounding, outline, error) &&
                    (eon_method_obstacle(&bounding.problem, method) ||
                     eon_bounding_find_load(&bounding, method, EON_WORTH_BANDWIDTH, target, loads,
                                            error));
            eon_bounding_close(&bounding);
        }
    }
    return going;
}

static void export_bounds(eon_table *table, const eon_table *loads) {
    for (int row = 0; row < loads->row_count; row++) {
        const char *label = eon_bound_label(loads, row, table->arena);
        eon_table_add(table, EON_CELLS(eon_table_cell(loads, row, "scenario"), eon_string(label),
                                       eon_table_cell(loads, row, "load"),
                                       eon_table_cell(loads, row, "load_ci95"),
                                       eon_table_cell(loads, row, "target"), eon_null(),
                                       eon_table_cell(loads, row, "obstacle")));
    }
}

static bool search(eon_invocation *invocation, eon_study_job *job, double target,
                   eon_error *error) {
    if (job->study.outlines->replications.precision > 0) {
        fputs("eonsim: warning: capacity ignores precision; for a narrower interval, raise "
              "run.requests or run.replications\n",
              stderr);
    }
    eon_progress_display display;
    eon_progress_attach(&display, eon_option_value(invocation, "quiet"), &job->options);
    eon_database *database = eon_database_open_to_write(job->database_path, error);
    eon_capacities found = {0};
    eon_table bounds = eon_bound_loads_table(invocation->arena);
    bool searched = database && eon_capacity_find(&job->study, target, database, &job->options,
                                                  &found, invocation->arena, error);
    eon_progress_clear(&display);
    searched = searched && (found.signal != 0 ||
                            search_bounds(invocation, job, database, target, &bounds, error));
    eon_database_close(database);
    invocation->signal = found.signal;
    if (!searched || found.signal != 0) {
        return searched &&
               eon_fail(error, "interrupted; finished runs are kept, so " EON_HOW_TO_RESUME);
    }
    const bool exporting = eon_wants_export(invocation);
    eon_table table = tabulate(&found, target, !exporting, invocation->arena);
    if (exporting) {
        export_bounds(&table, &bounds);
    } else {
        printf("The offered load at which BBP is %g, ± a 95%% confidence interval:\n\n", target);
        eon_print_aligned(stdout, &table);
        fputs(bounds.row_count > 0 ? "\n" : "", stdout);
        eon_print_bound_loads(eon_terminal(invocation->arena), &bounds);
    }
    for (int i = 0; i < job->study.outline_count; i++) {
        const eon_outline *outline = &job->study.outlines[i];
        const char *notes = eon_outline_notes(outline, invocation->arena);
        if (*notes) {
            fprintf(exporting ? stderr : stdout, "\n%s:\n%s", outline->description.name, notes);
        }
    }
    return (!exporting || eon_export(invocation, &table, error)) &&
           (display.failures == 0 || eon_fail(error, "some runs failed"));
}

static bool capacity(eon_invocation *invocation, eon_error *error) {
    eon_watch_for_interruption();
    double target = 0;
    eon_study_job job;
    if (!read_target(invocation, &target, error) ||
        !eon_read_study_job(&job, invocation, "capacity", error)) {
        return false;
    }
    const bool done =
        eon_capacity_check(&job.study, target, error) && search(invocation, &job, target, error);
    eon_study_free(&job.study);
    return done;
}

const eon_command eon_capacity_command = {
    .name = "capacity",
    .operands = "CONFIG --bbp TARGET",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "find the load that each strategy carries at a target blocking",
    .description =
        "Searches, for every strategy of the config, for the load at which BBP equals the\n"
        "target. The config's loads are only where the search starts. Its runs are stored\n"
        "as a scenario of their own, so a search that is interrupted resumes. If the\n"
        "database has the scenario's bounds, it finds the load that those allow too.",
    .options =
        {
            {"bbp", 0, "TARGET", "the bandwidth blocking probability, such as 0.01 or 1%"},
            {"no-bounds", 0, NULL, "leave out the bounds"},
            EON_STUDY_OPTIONS,
            EON_EXPORT_OPTIONS,
        },
    .run = capacity,
};
