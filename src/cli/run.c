#include "base/words.h"
#include "cli/command.h"
#include "cli/progress.h"
#include "input/study.h"
#include "input/topology.h"
#include "report/format.h"
#include "report/notes.h"
#include "report/print.h"
#include "report/summary.h"

#include <inttypes.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MAX_THREADS = 512
};

static int usable_processors(void) {
    cpu_set_t allowed;
    const long count = sched_getaffinity(0, sizeof allowed, &allowed) == 0
                           ? CPU_COUNT(&allowed)
                           : sysconf(_SC_NPROCESSORS_ONLN);
    return (int)EON_MAX(EON_MIN(count, MAX_THREADS), 1);
}

static bool read_options(const eon_invocation *invocation, eon_sweep_options *options,
                         eon_error *error) {
    *options = (eon_sweep_options){.threads = usable_processors(), .cpu = eon_cpu_best()};
    const char *cpu = getenv("EONSIM_CPU");
    if (cpu && *cpu) {
        const int limit = eon_find_word(cpu, eon_cpu_names);
        if (limit < 0) {
            return eon_reject(error, EON_NO_ORIGIN, "EONSIM_CPU cannot be '%s'; %s", cpu,
                              eon_suggest(cpu, eon_cpu_names, invocation->arena));
        }
        options->cpu = EON_MIN(options->cpu, (eon_cpu)limit);
    }
    return eon_option_integer(invocation, "jobs", 1, MAX_THREADS, &options->threads, error);
}

static bool load_study(const eon_invocation *invocation, eon_study *study, eon_error *error) {
    const eon_strings overrides = eon_option_values(invocation, "set");
    eon_buffer warnings = {.arena = invocation->arena};
    if (!eon_study_load(study, invocation->operands.items[0], overrides.items, overrides.count,
                        &warnings, error)) {
        return false;
    }
    for (const char *line = eon_buffer_text(&warnings); *line; line = strchr(line, '\n') + 1) {
        fprintf(stderr, "eonsim: warning: %.*s\n", (int)strcspn(line, "\n"), line);
    }
    return true;
}

static void print_experiment(const eon_experiment *experiment, eon_arena *arena) {
    const eon_scenario *scenario = &experiment->scenario;
    eon_buffer loads = {.arena = arena};
    eon_buffer strategies = {.arena = arena};
    eon_buffer notes = {.arena = arena};
    for (int i = 0; i < experiment->load_count; i++) {
        eon_buffer_join(&loads, ", ", eon_numeral_of(experiment->loads[i]).text);
    }
    for (int i = 0; i < scenario->strategy_count; i++) {
        eon_buffer_join(&strategies, ", ", scenario->strategies[i].label);
    }
    eon_note_traffic(&notes, (double)scenario->demand.left_out,
                     (double)scenario->demand.combinations,
                     scenario->holding == EON_HOLDING_TRUNCATED);
    printf("%s: %d nodes, %s\n%s", experiment->description.name,
           scenario->network.graph->node_count,
           eon_format_count(scenario->network.graph->link_count, "link", "links", arena),
           eon_buffer_text(&notes));
    for (size_t i = 0; i < experiment->description.count; i++) {
        const eon_setting *setting = &experiment->description.settings[i];
        printf("  %s = %s\n", setting->key, setting->value);
    }
    printf("  loads: %s\n  strategies: %s\n  replications: %d\n\n", eon_buffer_text(&loads),
           eon_buffer_text(&strategies), experiment->replications);
}

static void print_workload(FILE *out, const eon_agenda *agenda, const char *path) {
    eon_arena *arena = agenda->arena;
    fprintf(out, "%s to make (%s requests) into %s",
            eon_format_count((double)agenda->task_count, "run", "runs", arena),
            eon_format_amount(agenda->requests, arena), path);
    if (agenda->stored_count > 0) {
        fprintf(out, ", which has %" PRId64 " of this study's already", agenda->stored_count);
    }
    fputs(".\n", out);
}

/* Prints the rows of the summary that are this study's. */
static bool print_results(const eon_agenda *agenda, eon_database *database, eon_error *error) {
    eon_table summary = {0};
    for (int i = 0; i < agenda->point_count; i++) {
        const eon_table row = eon_runs_summary(database, agenda->points[i].key, agenda->arena);
        summary = i == 0 ? eon_table_create(row.columns, agenda->arena) : summary;
        if (row.row_count > 0) {
            eon_table_add(&summary, row.cells, row.column_count);
        }
    }
    eon_print_summary(stdout, database, &summary, agenda->arena);
    return eon_database_check(database, error);
}

static bool carry_out(eon_invocation *invocation, eon_agenda *agenda, eon_database *database,
                      eon_sweep_options *options, eon_error *error) {
    const char *path = eon_database_path(database);
    const bool quiet = eon_option_value(invocation, "quiet");
    eon_progress_display display;
    eon_progress_attach(&display, quiet, options);
    if (!quiet) {
        print_workload(stderr, agenda, path);
    }
    eon_sweep_outcome outcome;
    const bool completed = eon_sweep_run(agenda, database, options, &outcome, error);
    const eon_progress *progress = &outcome.progress;
    eon_progress_clear(&display);
    invocation->signal = outcome.signal;
    if (!completed || outcome.signal != 0) {
        const eon_error cause = *error;
        return eon_fail(
            error,
            "%s\n%s has %" PRId64 " of the %" PRId64 " runs; give the same command again to resume",
            completed ? "interrupted" : cause.message, path,
            agenda->stored_count + progress->committed, agenda->stored_count + progress->runs);
    }
    if (!quiet && progress->runs > 0) {
        fprintf(stderr, "Done in %s, at %s requests/s.\n\n",
                eon_format_duration(progress->elapsed_s, agenda->arena),
                eon_format_amount(progress->requests / progress->elapsed_s, agenda->arena));
    }
    return print_results(agenda, database, error) &&
           (progress->failed == 0 ||
            eon_fail(error, "%" PRId64 " of %" PRId64 " runs failed, and are not in the results",
                     progress->failed, progress->runs));
}

static bool dry_run(eon_study *study, const char *path, eon_arena *arena, eon_error *error) {
    struct stat status;
    const bool exists = stat(path, &status) == 0 && status.st_size > 0;
    eon_database *database = exists ? eon_database_open(path, error) : NULL;
    eon_agenda agenda;
    const bool drawn =
        (database || !exists) && eon_agenda_draw_up(&agenda, study, database, arena, error);
    eon_database_close(database);
    if (drawn) {
        for (int i = 0; i < study->experiment_count; i++) {
            print_experiment(&study->experiments[i], arena);
        }
        print_workload(stdout, &agenda, path);
    }
    return drawn;
}

static bool run(eon_invocation *invocation, eon_error *error) {
    eon_arena *arena = invocation->arena;
    eon_sweep_options options;
    eon_study study;
    if (!read_options(invocation, &options, error) || !load_study(invocation, &study, error)) {
        return false;
    }
    const char *path = eon_option_value(invocation, "output");
    if (!path) {
        path = eon_arena_print(arena, "results/%s.db", eon_file_stem(study.config_path, arena));
    }
    if (eon_option_value(invocation, "dry-run")) {
        return dry_run(&study, path, arena, error);
    }
    eon_database *database = eon_database_open_to_write(path, error);
    eon_agenda agenda;
    const bool done = database && eon_agenda_draw_up(&agenda, &study, database, arena, error) &&
                      carry_out(invocation, &agenda, database, &options, error);
    eon_database_close(database);
    return done;
}

const eon_command eon_run_command = {
    .name = "run",
    .operands = "CONFIG",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "simulate the study in an INI file, and store its results",
    .description = "Simulates every strategy of the config at every load, stores the runs in an\n"
                   "SQLite database and prints their summary. Runs that the database already has\n"
                   "are kept, and not made again.",
    .options =
        {
            {"output", 'o', "DB", "the database (default: results/NAME.db for NAME.ini)"},
            {"jobs", 'j', "N", "worker threads (default: one for each usable CPU)"},
            {"set", 0, "SECTION.KEY=VALUE", "override a key of the config; may be repeated"},
            {"dry-run", 'n', NULL, "check the config and describe the work; write nothing"},
            {"quiet", 'q', NULL, "show no progress"},
        },
    .run = run,
};
