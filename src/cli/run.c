#include "base/words.h"
#include "cli/common.h"
#include "cli/interruption.h"
#include "cli/progress.h"
#include "report/tables/format.h"
#include "report/tables/notes.h"
#include "report/tables/summary.h"
#include "store/own_metrics.h"
#include "store/summary.h"
#include "sweep/shard.h"

#include <inttypes.h>
#include <unistd.h>

static bool read_shard(const eon_invocation *invocation, eon_shard *shard, eon_error *error) {
    const char *text = eon_option_value(invocation, "shard");
    char **parts = NULL;
    double index = 1;
    double count = 1;
    if (text && (eon_split(text, '/', &parts, invocation->arena) != 2 ||
                 !eon_parse_number(parts[0], &index) || !eon_parse_number(parts[1], &count) ||
                 index != floor(index) || count != floor(count) || index < 1 || index > count ||
                 count > EON_MAX_SHARDS)) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "--shard cannot be '%s'; write I/N, with I from 1 to N and N up to %d",
                          text, EON_MAX_SHARDS);
    }
    *shard = (eon_shard){(int)index, (int)count};
    return true;
}

static void print_outline(const eon_outline *outline, eon_arena *arena) {
    eon_buffer loads = {.arena = arena};
    eon_buffer strategies = {.arena = arena};

    for (int i = 0; i < outline->load_count; i++) {
        eon_buffer_join(&loads, ", ", eon_numeral_of(outline->loads[i]).text);
    }
    for (int i = 0; i < outline->strategy_count; i++) {
        const eon_description *description = &outline->strategies[i].description;
        eon_buffer_print(&strategies, "\n    %s:", description->name);
        for (size_t j = 0; j < description->count; j++) {
            eon_buffer_print(&strategies, " %s=%s", description->settings[j].key,
                             description->settings[j].value);
        }
    }

    printf("%s: %d nodes, %s\n%s", outline->description.name, outline->nodes,
           eon_format_count(outline->links, "link", "links", arena),
           eon_outline_notes(outline, arena));
    for (size_t i = 0; i < outline->description.count; i++) {
        const eon_setting *setting = &outline->description.settings[i];
        printf("  %s = %s\n", setting->key, setting->value);
    }
    printf("  loads: %s\n  strategies:%s\n  replications: %d", eon_buffer_text(&loads),
           eon_buffer_text(&strategies), outline->replications.least);
    if (outline->replications.precision > 0) {
        printf(", and then up to %d for a precision of %g%%", outline->replications.most,
               100 * outline->replications.precision);
    }
    puts("\n");
}

static void print_workload(FILE *out, const eon_agenda *agenda, const char *path) {
    eon_arena *arena = agenda->arena;
    fprintf(out, "%s to make (%s requests) into %s",
            eon_format_count((double)agenda->task_count, "run", "runs", arena),
            eon_format_amount(agenda->requests, arena), path);
    if (agenda->task_count > 0 && agenda->points->outline->replications.precision > 0) {
        fputs(" before precision is judged", out);
    }
    if (agenda->stored_count > 0) {
        fprintf(out, "; %" PRId64 " are there already", agenda->stored_count);
    }
    fputs(".\n", out);
}

/* Prints the rows of the summary that are this study's. */
static bool print_results(const eon_agenda *agenda, eon_database *database, eon_error *error) {
    eon_table summary = {0};
    for (int i = 0; i < agenda->point_count; i++) {
        const eon_table row = eon_summary_row(database, agenda->points[i].key, agenda->arena);
        summary = i == 0 ? eon_table_create(row.columns, agenda->arena) : summary;
        if (row.row_count > 0) {
            eon_table_add(&summary, row.cells, row.column_count);
        }
    }
    summary.arena = agenda->arena;
    eon_own_metrics_join_summary(database, &summary);
    eon_print_summary(eon_terminal(agenda->arena), database, &summary, NULL);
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
        return eon_fail(error, "%s\n%s has %" PRId64 " of the %" PRId64 " runs; " EON_HOW_TO_RESUME,
                        completed ? "interrupted" : cause.message, path,
                        agenda->stored_count + progress->committed,
                        agenda->stored_count + progress->runs);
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

static bool dry_run(eon_study *study, eon_shard shard, const char *path, eon_arena *arena,
                    eon_error *error) {
    const bool exists = access(path, F_OK) == 0 && !eon_database_is_blank(path, false);
    eon_database *database = exists ? eon_database_inspect(path, error) : NULL;
    eon_agenda agenda;
    const bool drawn =
        (database || !exists) && eon_agenda_draw_up(&agenda, study, shard, database, arena, error);
    eon_database_close(database);
    if (drawn) {
        for (int i = 0; i < study->outline_count; i++) {
            print_outline(&study->outlines[i], arena);
        }
        print_workload(stdout, &agenda, path);
    }
    return drawn;
}

static bool run_study(eon_invocation *invocation, eon_study_job *job, eon_shard shard,
                      eon_error *error) {
    eon_database *database = eon_database_open_to_write(job->database_path, error);
    eon_agenda agenda;
    const bool done =
        database &&
        eon_agenda_draw_up(&agenda, &job->study, shard, database, invocation->arena, error) &&
        carry_out(invocation, &agenda, database, &job->options, error);
    eon_database_close(database);
    return done;
}

static bool run(eon_invocation *invocation, eon_error *error) {
    eon_watch_for_interruption();
    eon_study_job job;
    eon_shard shard;
    if (!read_shard(invocation, &shard, error) ||
        !eon_read_study_job(&job, invocation, NULL, error)) {
        return false;
    }
    const bool done = eon_option_value(invocation, "dry-run")
                          ? dry_run(&job.study, shard, job.database_path, invocation->arena, error)
                          : run_study(invocation, &job, shard, error);
    eon_study_free(&job.study);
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
            EON_STUDY_OPTIONS,
            {"shard", 0, "I/N", "make only the I-th of N even shares of the runs, for merge"},
            {"dry-run", 'n', NULL, "check the config and describe the work; write nothing"},
        },
    .run = run,
};
