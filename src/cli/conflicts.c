#include "input/sections/conflicts.h"
#include "cli/activity.h"
#include "cli/common.h"
#include "report/tables/conflict_tables.h"
#include "report/tables/print.h"
#include "store/catalogue.h"
#include "store/conflicts.h"

static void print_record(const char *scenario, eon_conflict_record *record, bool as_json,
                         bool is_first, eon_arena *arena) {
    if (as_json) {
        eon_table_add_column(&record->head, "scenario", eon_string(scenario));
        fputs(is_first ? "{" : ",\n{", stdout);
        eon_print_json_members(stdout, &record->head, 0);
        eon_print_json_list(stdout, "trials", &record->trials);
        fputc('}', stdout);
    } else {
        fputs(is_first ? "" : "\n\n", stdout);
        eon_print_conflicts(eon_terminal(arena), scenario, &record->head, 0, &record->trials);
    }
    fflush(stdout);
}

static void show_progress(const eon_conflict_job *job, const char *stage, double fraction) {
    (void)job;
    if (isnan(fraction)) {
        eon_activity_show("%s", stage);
    } else {
        eon_activity_show("%s, %.0f%%", stage, floor(100 * fraction));
    }
}

static bool analyse(const eon_jobs *jobs, eon_database *database,
                    const eon_conflict_options *options, bool as_json, eon_error *error) {
    const eon_conflict_job *job = jobs->job;
    eon_arena arena = {0};
    eon_conflict_record record;
    eon_activity_begin(job->description.name);
    bool done = eon_analyse_conflicts(job, options, &record, &arena, error);
    eon_activity_pause();
    if (done && record.head.row_count > 0) {
        eon_database_begin(database);
        const char *scenario = eon_catalogue_add_static(database, &job->description, "conflicts",
                                                        job->pairs.network, &arena);
        eon_conflicts_add(database, scenario,
                          eon_catalogue_add_study(database, &jobs->loader.provenance), &record);
        eon_database_commit(database);
        if (record.short_pairs > 0) {
            fprintf(stderr,
                    "eonsim: warning: %s: %d pairs have fewer than %d paths, and use their last "
                    "for the rest\n",
                    scenario, record.short_pairs, job->pairs.k);
        }
        if (eon_table_number(&record.head, 0, "proved") == 0) {
            fprintf(stderr,
                    "eonsim: warning: %s: the split is not proved optimal; a lower k can be\n",
                    scenario);
        }
        print_record(scenario, &record, as_json, jobs->held == 0, &arena);
        if (!as_json && jobs->held == jobs->count - 1) {
            eon_print_conflicts_legend(eon_terminal(&arena), record.trials.row_count > 0);
        }
        done = eon_database_check(database, error) && (!arena.failed || eon_out_of_memory(error));
    }
    if (done && record.head.row_count == 0 && as_json && jobs->count == 1) {
        fputs("null", stdout);
    }
    eon_arena_free(&arena);
    return done;
}

static bool analyse_all(eon_invocation *invocation, eon_jobs *jobs, eon_error *error) {
    eon_database *database = eon_database_open_to_write(eon_database_path_of(invocation), error);
    if (!database) {
        return false;
    }
    const bool as_json = eon_option_value(invocation, "json");
    const char *closing = !as_json ? "" : jobs->count > 1 ? "]\n" : "\n";
    const eon_conflict_options options = {
        eon_activity_start(eon_option_value(invocation, "quiet"),
                           as_json && jobs->count == 1 ? "null\n" : closing),
        show_progress};
    bool done = true;
    fputs(as_json && jobs->count > 1 ? "[" : "", stdout);
    for (int i = 0; done && i < jobs->count && *options.interruption == 0; i++) {
        done = eon_jobs_select(jobs, i, error) && analyse(jobs, database, &options, as_json, error);
    }
    fputs(closing, stdout);
    eon_database_close(database);
    invocation->signal = *options.interruption;
    return done && (invocation->signal == 0 ||
                    eon_fail(error, "interrupted; any finished splits are shown and stored"));
}

static bool conflicts(eon_invocation *invocation, eon_error *error) {
    const eon_study_source source = eon_source_of(invocation, NULL);
    eon_buffer warnings = {.arena = invocation->arena};
    eon_conflict_job job;
    eon_jobs jobs;
    bool done = eon_jobs_open(&jobs, &source, eon_read_conflict_job, &job, &warnings, error);
    for (int i = 0; done && i < jobs.count; i++) {
        done = eon_jobs_select(&jobs, i, error);
    }
    if (done) {
        eon_print_warnings(&warnings);
        done = analyse_all(invocation, &jobs, error);
    }
    eon_jobs_close(&jobs);
    return done;
}

const eon_command eon_conflicts_command = {
    .name = "conflicts",
    .operands = "CONFIG",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "find the split over k paths at which requests meet least often",
    .description =
        "Computes the conflict matrix of the config's network and traffic, and the split\n"
        "over the candidate paths with the least intersecting probability. Trials then\n"
        "draw requests, route them by each split, and measure the spectrum that they need.",
    .options = {EON_CONFIG_OPTIONS,
                {"json", 0, NULL, "print a JSON object, or for a sweep an array of them"}},
    .run = conflicts,
};
